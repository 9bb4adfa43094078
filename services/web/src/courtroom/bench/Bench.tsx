import { Checkbox, Grid, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useRead } from '../../api/read';
import { describeCount } from '../../case/charges/query';
import { isOpen } from '../../case/record';
import { useCourt, useMay } from '../../session/session';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { SmallButton } from '../../ui/SmallButton';
import { EntryForm } from '../entry/EntryForm';
import { countsIn, type Heard } from '../entry/heard';
import { CaseBackground, OtherCases } from './Background';
import { Defendant } from './Defendant';
import { JudgeNotes } from './JudgeNotes';
import { BENCH_CASE, BENCH_PARTY, type BenchCase, type BenchParty } from './query';
import { isAwaiting, Result } from './Result';

export interface BenchProps extends Omit<Heard, 'record'> {
  readonly caseId: string;
  /** The hearings of their other cases that are on the same list, and have not been heard. */
  readonly alsoListed?: Readonly<Record<string, Heard['hearing']>>;
  readonly wasHeard?: boolean;
  /** Who is present. */
  readonly roll?: ReactNode;
  /** In place of the form, while no entry can be keyed. */
  readonly obstacle?: ReactNode;
  /** In a sitting: how another of their cases is put on the list, so as to be heard with this. */
  addOn?(other: { caseId: string; number: string; partyId: string }): ReactNode;
}

function othersOf(party: BenchParty | undefined, { caseId, alsoListed }: BenchProps): Heard[] {
  // The entry itself may have closed a case, whose result is still to be shown.
  return [...(party?.open.nodes ?? []), ...(party?.ended.nodes ?? [])].flatMap((record) => {
    const theirs = record.participants.find(
      (one) => one.standing === 'RESPONDENT' && one.party?.id === party?.id,
    );
    return theirs && record.id !== caseId
      ? { record, participantId: theirs.id, hearing: alsoListed?.[record.id] }
      : [];
  });
}

function WholeBench({
  record,
  party,
  ...props
}: BenchProps & { record: BenchCase; party?: BenchParty }): ReactNode {
  const { participantId, hearing, alsoListed = {}, addOn, obstacle } = props;
  const may = useMay();
  const first: Heard = { record, participantId, hearing };
  const theirs = record.minutes.filter((one) => (one.participantId ?? undefined) === participantId);
  // The form gives way to the result as soon as there is one, whoever posted it.
  const [keyedAfter, setKeyedAfter] = useState(
    props.wasHeard && theirs.length > 0 ? -1 : theirs.length,
  );
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const others = othersOf(party, props);
  const order = [...new Set([...Object.keys(alsoListed), ...Object.keys(choices)])];
  const together = order.flatMap(
    (id) =>
      others.find(
        (one) => one.record.id === id && (choices[id] ?? true) && (one.hearing ?? !addOn),
      ) ?? [],
  );
  const isKeying = keyedAfter === theirs.length && !isAwaiting(first);
  const person = record.people.find(({ id }) => id === participantId);

  function actionFor(caseId: string): ReactNode {
    const other = others.find((one) => one.record.id === caseId);
    if (!other || !party || !isKeying || !isOpen(other.record)) return null;
    if (addOn && !other.hearing)
      return addOn({ caseId, number: other.record.number, partyId: party.id });
    return (
      <Checkbox
        size="xs"
        label="Hear now"
        aria-label={`Hear now: ${other.record.number}`}
        className="nowrap"
        checked={together.includes(other)}
        onChange={({ target }) => setChoices({ ...choices, [caseId]: target.checked })}
      />
    );
  }
  const another = !isKeying && !isAwaiting(first) && may('RECORD_OUTCOMES') && (
    <SmallButton onClick={() => setKeyedAfter(theirs.length)}>Key another entry</SmallButton>
  );
  const form = may('RECORD_OUTCOMES') ? (
    <EntryForm all={[first, ...together]} />
  ) : (
    countsIn(first).map((charge) => <div key={charge.id}>{describeCount(charge)}</div>)
  );
  return (
    <Stack gap="sm">
      <Defendant {...{ record, person, party }}>{props.roll}</Defendant>
      <Grid gap="sm">
        <Grid.Col span={{ base: 12, md: 8.5 }}>
          <Panel title={isKeying ? 'Entry' : 'Result'} actions={another} padded>
            {obstacle ?? (isKeying ? form : <Result {...{ first, others }} />)}
          </Panel>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 3.5 }}>
          <Stack gap="xs">
            <JudgeNotes caseId={record.id} kept={record.myNotes} />
            {party && <OtherCases caseId={record.id} {...{ party, actionFor }} />}
            <CaseBackground {...{ record, person }} />
          </Stack>
        </Grid.Col>
      </Grid>
    </Stack>
  );
}

function WithParty({ record, ...props }: BenchProps & { record: BenchCase }): ReactNode {
  const id = record.people.find((one) => one.id === props.participantId)?.party?.id ?? '';
  const read = useRead(BENCH_PARTY, { id, court: useCourt().code }, { pause: !id });
  if (!id) return <WholeBench record={record} {...props} />;
  return (
    <Loaded read={read}>
      {({ party }) => <WholeBench record={record} party={party ?? undefined} {...props} />}
    </Loaded>
  );
}

/** One defendant, whole, and the form that records what happens to them. Give it a `key` for each. */
export function Bench(props: BenchProps): ReactNode {
  const read = useRead(BENCH_CASE, { id: props.caseId });
  return (
    <Loaded read={read}>
      {({ case: record }) => record && <WithParty record={record} {...props} />}
    </Loaded>
  );
}
