import { useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CommandForm } from '../../forms/CommandForm';
import { MoneyField, ProseField } from '../../forms/fields';
import { announce } from '../../ui/announce';
import { DataTable } from '../../ui/DataTable';
import { moneyColumn, useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import type { Tables } from '../tables';
import type { Tally, Till } from './query';

export function Difference({ overCents }: { overCents: number }): ReactNode {
  const money = useMoney();
  if (overCents === 0) return <Tag tone="good">Balances</Tag>;
  return (
    <Tag tone="warning">
      {money(Math.abs(overCents))} {overCents > 0 ? 'over' : 'short'}
    </Tag>
  );
}

type Line = Omit<Tally, 'countedCents'> & { readonly at: number };

/** Every tender is offered, since a check keyed as cash is found only by counting. */
function linesOf({ tallies, floatCents }: Till, tenders: Tables['tenders']['nodes']): Line[] {
  const untaken = tenders
    .filter(({ code }) => tallies.every(({ tender }) => tender.code !== code))
    .map(({ kind, ...tender }) => ({ tender, kind, takenCents: 0 }));
  const lines = [...tallies, ...untaken];
  const cash = lines.find(({ kind }) => kind === 'CASH');
  return lines
    .map((line) => ({ ...line, expectedCents: line.takenCents + (line === cash ? floatCents : 0) }))
    .toSorted((a, b) => placeOf(a.tender.code, tenders) - placeOf(b.tender.code, tenders))
    .toSorted((a, b) => Number(b.kind === 'CASH') - Number(a.kind === 'CASH'))
    .map((line, at) => ({ ...line, at }));
}

function placeOf(code: string, tenders: Tables['tenders']['nodes']): number {
  return tenders.findIndex((tender) => tender.code === code);
}

function CountedField({ at, tender, kind, expectedCents }: Line): ReactNode {
  return (
    <MoneyField
      path={`counts.${at}.amountCents`}
      label={`${tender.name} counted`}
      required={kind === 'CASH' || expectedCents !== 0}
      autoFocus={at === 0}
      labelProps={{ className: 'visually-hidden' }}
      size="xs"
      my={-3}
    />
  );
}

function DifferenceSoFar({ at, expectedCents }: Line): ReactNode {
  const counted: unknown = useWatch({ name: `counts.${at}.amountCents` });
  return typeof counted === 'number' && <Difference overCents={counted - expectedCents} />;
}

export function Count({ till, tables }: { till: Till; tables: Tables }): ReactNode {
  const lines = linesOf(till, tables.tenders.nodes);
  const [initial] = useState({ counts: lines.map(({ tender }) => ({ tender: tender.code })) });
  return (
    <Panel title="Count the drawer" padded>
      <CommandForm
        command="closeTill"
        fixed={{ tillId: till.id, seenRevision: till.revision }}
        initial={initial}
        prepare={(keyed) => ({
          ...keyed,
          counts: keyed.counts?.map((count) => ({ ...count, amountCents: count.amountCents ?? 0 })),
        })}
        enterSubmits={false}
        submitLabel="Close till"
        onDone={() => announce('The till is closed.')}
      >
        <DataTable
          label="Count"
          rows={lines}
          keyOf={({ tender }) => tender.code}
          empty="The court takes no tenders."
          columns={[
            {
              heading: 'Tender',
              cell: ({ tender, expectedCents, takenCents }) =>
                expectedCents === takenCents ? tender.name : `${tender.name}, with starting cash`,
            },
            moneyColumn('Receipted', 'takenCents', { totalled: true }),
            moneyColumn('Expected', 'expectedCents', { totalled: true }),
            { heading: 'Counted', width: 160, cell: (line) => <CountedField {...line} /> },
            { heading: 'Difference', width: 160, cell: (line) => <DifferenceSoFar {...line} /> },
          ]}
        />
        <ProseField path="note" label="What is known of any difference" />
      </CommandForm>
    </Panel>
  );
}
