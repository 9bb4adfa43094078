import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Aside } from '../../case/marks';
import { isOpen } from '../../case/record';
import { CaseLink, StatusTag } from '../../cases/summary';
import { ClockTag, DeadlineTag, dueInWords } from '../../deadlines/marks';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { useMay } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { Panel } from '../../ui/Page';
import { SmallButton } from '../../ui/SmallButton';
import { useQuick } from '../quick';
import { SetAsideDialog } from '../SetAsideDialog';
import type { BenchCase, BenchParty, Person } from './query';

interface Item {
  readonly key: string | number;
  readonly what: ReactNode;
  readonly detail?: string;
  readonly beside?: ReactNode;
}

/** An empty list takes one line, so that the judge sees that there is nothing. */
function Items({
  title,
  items,
  more,
}: {
  title: string;
  items: readonly Item[];
  more?: ReactNode;
}): ReactNode {
  return (
    <Panel
      title={title}
      actions={items.length === 0 ? <Text c="dimmed">None</Text> : more}
      padded={items.length > 0}
    >
      <Stack gap={6}>
        {items.map(({ key, what, detail, beside }) => (
          <Group key={key} justify="space-between" align="start" wrap="nowrap" gap="xs">
            <div>
              {what}
              <Aside>{detail}</Aside>
            </div>
            {beside}
          </Group>
        ))}
      </Stack>
    </Panel>
  );
}

const partOf = (shown: number, all: number): ReactNode =>
  all > shown && `The latest ${shown} of ${all}`;

interface PartyProps {
  readonly caseId: string;
  readonly party: BenchParty;
  /** What can be done with another of their cases here. */
  actionFor(caseId: string): ReactNode;
}

export function OtherCases({ caseId, party, actionFor }: PartyProps): ReactNode {
  const { nodes, totalCount } = party.all;
  const others = nodes
    .filter(({ id }) => id !== caseId)
    .map((one) => ({
      ...one,
      charges: one.charges.filter(
        ({ struck, severedOn, defendant }) =>
          !struck && !severedOn && defendant.party?.id === party.id,
      ),
    }));
  const driving = others
    .filter(({ kind }) => kind === 'TRAFFIC')
    .flatMap(({ charges }) => charges)
    .sort((a, b) => b.offenceOn.localeCompare(a.offenceOn));
  return (
    <>
      <Items
        title="Other cases"
        more={partOf(nodes.length, totalCount)}
        items={others
          .filter((one) => isOpen(one) || one.kind !== 'TRAFFIC')
          .map((one) => ({
            key: one.id,
            what: (
              <>
                <CaseLink {...one} /> <StatusTag status={one.status} />
              </>
            ),
            detail: one.charges
              .map(({ current, disposition }) =>
                joined([current.description, disposition?.name], ': '),
              )
              .join('; '),
            beside: actionFor(one.id),
          }))}
      />
      <Items
        title="Driving history in these courts"
        items={driving.map(({ id, current, offenceOn, disposition }) => ({
          ...{ key: id, what: current.description },
          detail: joined([formatDay(offenceOn), disposition?.name ?? 'Pending']),
        }))}
      />
    </>
  );
}

export function CaseBackground({
  record,
  person,
}: {
  record: BenchCase;
  person?: Person;
}): ReactNode {
  const may = useMay();
  const { send, refusal } = useQuick();
  const { nodes: documents, totalCount } = record.documents;
  const isTheirs = ({ participantId }: { participantId: string | null }): boolean =>
    !participantId || !person || participantId === person.id;
  const missed = record.failuresToAppear.filter(isTheirs);
  function photoButton({ id, mediaType, path }: (typeof documents)[number]): ReactNode {
    if (!person || !may('FILE_ENTRIES') || !/^image\/(jpeg|png)$/.test(mediaType)) return null;
    const isPhoto = path === person.photoPath;
    const choice = { caseId: record.id, participantId: person.id, documentId: isPhoto ? null : id };
    return (
      <SmallButton flex="none" onClick={() => void send('choosePhoto', choice)}>
        {isPhoto ? 'Not their photo' : 'Their photo'}
      </SmallButton>
    );
  }
  return (
    <>
      {missed.length > 0 && (
        <Items
          title="Failures to appear"
          items={missed.map((one) => ({
            ...{
              key: one.id,
              what: formatDay(one.on),
              detail: one.setAsideAt ? 'Set aside' : undefined,
            },
            beside: (
              <ActionButton
                action={{
                  label: 'Set aside',
                  needs: 'RECORD_OUTCOMES',
                  when: !one.setAsideAt,
                  dialog: <SetAsideDialog caseId={record.id} missed={one} />,
                }}
              />
            ),
          }))}
        />
      )}
      <Items
        title="Pending motions"
        items={record.undecidedMotions.map(({ entryNumber, title, filedOn, filer }) => ({
          ...{ key: entryNumber, what: title, detail: joined([formatDay(filedOn), filer]) },
        }))}
      />
      <Items
        title="Deadlines"
        items={[
          ...record.clocks
            .filter((one) => !one.endedOn && isTheirs(one))
            .map((clock) => ({
              ...{ key: clock.id, what: clock.name, beside: <ClockTag clock={clock} /> },
              detail: joined([
                `Day ${clock.elapsedDays} of ${clock.limitDays}`,
                formatDay(clock.lastDay),
              ]),
            })),
          ...record.deadlines
            .filter((one) => one.status === 'OPEN' && isTheirs(one))
            .map((deadline) => ({
              ...{ key: deadline.id, what: deadline.name, detail: dueInWords(deadline) },
              beside: <DeadlineTag deadline={deadline} />,
            })),
        ]}
      />
      <Items
        title="Documents"
        more={partOf(documents.length, totalCount)}
        items={documents
          .filter(({ struck }) => !struck)
          .map((one) => ({
            ...{ key: one.id, detail: formatDay(one.filedOn), beside: photoButton(one) },
            what: (
              <Anchor href={one.path} target="_blank">
                {one.title}
              </Anchor>
            ),
          }))}
      />
      {refusal}
    </>
  );
}
