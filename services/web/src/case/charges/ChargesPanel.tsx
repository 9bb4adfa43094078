import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { inWords, joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { ActionButtons, actionsColumn } from '../actionLists';
import { Aside, Void } from '../marks';
import { nameOf } from '../participants/query';
import { useCase } from '../record';
import { chargeActions, chargesActions } from './actions';
import { hasSeveralDefendants, isLive, sentenceOn, termsInForce, type Charge } from './query';
import { Terms } from './terms';

function Offence({ charge }: { charge: Charge }): ReactNode {
  const { charges } = useCase();
  const { current, offenceOn, circumstances } = charge;
  return (
    <>
      <Void when={!isLive(charge)}>{current.description}</Void>{' '}
      {charge.isLead && charges.length > 1 && (
        <>
          <Tag tone="info">Lead</Tag>{' '}
        </>
      )}
      {current.stage !== 'FILED' && (
        <>
          <Tag>{current.stage === 'ARREST' ? 'On arrest' : inWords(current.stage)}</Tag>{' '}
        </>
      )}
      {circumstances.domesticViolence && (
        <>
          <Tag tone="warning">Domestic violence</Tag>{' '}
        </>
      )}
      {charge.struck && <Tag tone="critical">Struck</Tag>}
      {charge.severedOn && <Tag tone="warning">Severed {formatDay(charge.severedOn)}</Tag>}
      <Aside>{joined([current.statute, `offense of ${formatDay(offenceOn)}`])}</Aside>
    </>
  );
}

function Dated({ of }: { of: { name: string | null; on: string } | null }): ReactNode {
  return (
    of && (
      <>
        {of.name}
        <Text size="xs" c="dimmed">
          {formatDay(of.on)}
        </Text>
      </>
    )
  );
}

function SentenceCell({ charge }: { charge: Charge }): ReactNode {
  const record = useCase();
  const sentence = sentenceOn(record, charge);
  if (!sentence)
    return charge.disposition?.requiresSentence && <Tag tone="warning">Awaits sentence</Tag>;
  // A sentence on several counts is set out once, so that nobody adds it up.
  const [first = charge, ...others] = record.charges.filter(
    (one) => sentenceOn(record, one) === sentence,
  );
  if (first !== charge) return <Aside>Together with count {first.count}</Aside>;
  return (
    <>
      <Terms of={termsInForce(sentence)} />
      <Aside>
        {others.length > 0 &&
          `On counts ${[first, ...others].map(({ count }) => count).join(', ')} together`}
      </Aside>
    </>
  );
}

export function ChargesPanel(): ReactNode {
  const record = useCase();
  return (
    <Panel title="Charges" actions={<ActionButtons actions={chargesActions(record)} />}>
      <DataTable
        label="Charges"
        rows={record.charges}
        keyOf={({ id }) => id}
        empty="No count has been filed yet."
        columns={[
          { heading: 'Count', width: 48, align: 'right', cell: ({ count }) => count },
          hasSeveralDefendants(record) && {
            heading: 'Against',
            cell: ({ defendant }) => nameOf(defendant),
          },
          { heading: 'Offense', cell: (charge) => <Offence charge={charge} /> },
          { heading: 'Class', cell: ({ current }) => current.severity.name },
          { heading: 'Plea', cell: ({ plea }) => <Dated of={plea} /> },
          { heading: 'Disposition', cell: ({ disposition }) => <Dated of={disposition} /> },
          { heading: 'Sentence', cell: (charge) => <SentenceCell charge={charge} /> },
          actionsColumn<Charge>(
            ({ count }) => `count ${count}`,
            (charge) => chargeActions(record, charge),
          ),
        ]}
      />
    </Panel>
  );
}
