import { Divider, Kbd, Text } from '@mantine/core';
import { useSessionStorage, useWindowEvent } from '@mantine/hooks';
import { useRef, useState, type ReactNode } from 'react';
import type { CommandInput } from '../../api/graphql';
import { useRead } from '../../api/read';
import { onlyChosenWay } from '../../calendar/SettingFields';
import { isUndecided } from '../../case/charges/query';
import { CommandForm } from '../../forms/CommandForm';
import type { Draft } from '../../forms/values';
import { useCourt } from '../../session/session';
import { announce } from '../../ui/announce';
import { Loaded } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { BENCH_TABLES } from '../bench/query';
import { countAsKeyed, CountFields, OWN_TERMS } from './CountFields';
import classes from './EntryForm.module.css';
import { countsIn, proposalIn, signatureOf, type Heard } from './heard';
import { CONTINUE, MinutesFields, NextDateFields } from './ProceedingFields';

type Entry = Draft<CommandInput<'postBenchEntry'>>;

function CaseFields({ heard, at }: { heard: Heard; at: number }): ReactNode {
  const { record } = heard;
  const read = useRead(BENCH_TABLES, { court: useCourt().code, caseType: record.caseType.code });
  const counts = countsIn(heard);
  const first = at === 0 && (counts.find(isUndecided) ?? counts[0]);
  return (
    <>
      <Divider
        labelPosition="left"
        label={
          <Text fw={600} c="navy.8">
            {record.number}
          </Text>
        }
      />
      {counts.map((charge, place) => (
        <Loaded key={charge.id} read={read}>
          {({ court: tables }) =>
            tables && (
              <CountFields
                path={`cases.${at}.counts.${place}`}
                {...{ record, charge, tables }}
                takesFocus={charge === first}
              />
            )
          }
        </Loaded>
      ))}
    </>
  );
}

/** An entry that the judge sent back is offered again as it was keyed. */
function asReturned(all: readonly Heard[]): Entry {
  const next = all.map((heard) => proposalIn(heard)?.next).find(Boolean);
  const way = next?.sittingId ? { _way: 'DAY', _day: next.sittingId.slice(-10) } : { _way: 'OWN' };
  const cases = all.map((heard) => ({
    skipsNextDate: next && !proposalIn(heard)?.next,
    counts: countsIn(heard).map(({ id }) => {
      const keyed = proposalIn(heard)?.counts.find(({ chargeId }) => chargeId === id);
      return { ...keyed, _template: keyed?.sentence && OWN_TERMS };
    }),
  }));
  return {
    cases,
    notes: all[0] && proposalIn(all[0])?.notes,
    next: next && { ...next, ...way, type: next.type ?? CONTINUE },
  };
}

function asInput(all: readonly Heard[], { next, cases, ...values }: Entry): Entry {
  return {
    ...values,
    next: next?.type
      ? { ...onlyChosenWay(next), type: next.type === CONTINUE ? null : next.type }
      : null,
    cases: all.map((heard, at) => ({
      ...{ caseId: heard.record.id, seenRevision: heard.record.revision },
      ...{ hearingId: heard.hearing?.id, participantId: heard.participantId },
      skipsNextDate: cases?.[at]?.skipsNextDate,
      counts: countsIn(heard).map(({ id }, place) =>
        countAsKeyed(id, cases?.[at]?.counts?.[place]),
      ),
    })),
  };
}

interface EntryProps {
  readonly all: readonly [Heard, ...Heard[]];
}

function Fields({ all }: EntryProps): ReactNode {
  const [first] = all;
  const signature = signatureOf(all);
  // A case added at the end keeps what is typed. Any other change to the counts starts afresh.
  const [shown, setShown] = useState({ signature, serial: 0 });
  if (shown.signature !== signature)
    setShown({ signature, serial: shown.serial + (signature.startsWith(shown.signature) ? 0 : 1) });
  const [usual, setUsual] = useSessionStorage<Entry>({
    key: `courtroll.bench.${location.pathname}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const returned = proposalIn(first)?.returnedBecause;
  return (
    <CommandForm
      key={shown.serial}
      command="postBenchEntry"
      draftKey={`bench.${signature}`}
      initial={{ ...usual, ...asReturned(all) }}
      prepare={(values) => asInput(all, values)}
      enterSubmits={false}
      submitLabel="Post"
      buttons={
        <Text c="dimmed">
          <Kbd>Ctrl+Enter</Kbd>
        </Text>
      }
      onDone={({ awaitsApproval }, { presidedBy, recording }) => {
        setUsual({ presidedBy, recording });
        announce(awaitsApproval ? 'Sent to the judge.' : 'Posted.');
      }}
    >
      {returned && (
        <Notice tone="warning" role="alert">
          Sent back: {returned}
        </Notice>
      )}
      {all.map((heard, at) => (
        <CaseFields key={heard.record.id} heard={heard} at={at} />
      ))}
      <Divider />
      <NextDateFields all={all} />
      <MinutesFields
        hasHearing={first.hearing !== undefined}
        takesFocus={countsIn(first).length === 0}
      />
    </CommandForm>
  );
}

/** Ctrl+Enter also posts from beside the form, as after ticking someone present. */
export function EntryForm({ all }: EntryProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useWindowEvent('keydown', ({ key, ctrlKey, metaKey, target }) => {
    const isElsewhere = (target as Element).closest('form, textarea, [role=dialog]');
    if (key === 'Enter' && (ctrlKey || metaKey) && !isElsewhere)
      element.current?.querySelector('form')?.requestSubmit();
  });
  return (
    <div ref={element} className={classes.entry}>
      <Fields all={all} />
    </div>
  );
}
