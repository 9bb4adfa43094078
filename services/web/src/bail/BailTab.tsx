import { Box, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/read';
import { ActionButtons } from '../case/actionLists';
import { Aside } from '../case/marks';
import { isOpen, useCase } from '../case/record';
import { formatDay } from '../format/days';
import { sumOf } from '../format/money';
import { inWords, joined } from '../format/words';
import type { Action } from '../ui/actions';
import { Empty, Loaded } from '../ui/Loaded';
import { useMoney } from '../ui/money';
import { Tag } from '../ui/Notice';
import { Facts, Panel } from '../ui/Page';
import { BondPanel } from './BondPanel';
import { CustodyDialog, CustodyLine } from './custody';
import { OrderDialog } from './ordering';
import { CashDialog, PromiseDialog } from './posting';
import { CASE_BAIL, type BailOrder, type Defendant } from './query';
import { CaseLinks, KINDS } from './words';

function OrderLine({ order }: { order: BailOrder }): ReactNode {
  const money = useMoney();
  const { decision, amountCents, kinds, on, judge, reason } = order;
  const terms = joined([
    amountCents > 0 && money(amountCents),
    kinds.map((kind) => KINDS[kind]).join(' or '),
  ]);
  return (
    <div>
      {decision === 'SET' ? <b>{terms}</b> : <Tag tone="critical">{inWords(decision)}</Tag>}
      <Aside>{joined([formatDay(on), judge, reason])}</Aside>
    </div>
  );
}

function actionsFor(defendant: Defendant, isCaseOpen: boolean): Action[] {
  const { decision = 'SET', kinds = [] } = defendant.order ?? {};
  const mayPost = isCaseOpen && decision === 'SET';
  return [
    {
      label: defendant.order ? 'Change bail' : 'Order bail',
      needs: 'RECORD_OUTCOMES',
      when: isCaseOpen,
      dialog: <OrderDialog defendant={defendant} />,
    },
    {
      label: 'Take a cash bond',
      needs: 'TAKE_PAYMENTS',
      when: mayPost && (kinds.length === 0 || kinds.includes('CASH')),
      dialog: <CashDialog defendant={defendant} />,
    },
    {
      label: 'Record a bond',
      needs: 'FILE_ENTRIES',
      when: mayPost && (kinds.length === 0 || kinds.some((kind) => kind !== 'CASH')),
      dialog: <PromiseDialog defendant={defendant} />,
    },
    {
      label: 'Record custody',
      needs: 'UPDATE_WARRANTS',
      dialog: <CustodyDialog defendant={defendant} />,
    },
  ];
}

function DefendantPanel({
  defendant,
  earlier,
}: {
  defendant: Defendant;
  earlier: readonly BailOrder[];
}): ReactNode {
  const { name, label, custody, order } = defendant;
  const actions = actionsFor(defendant, isOpen(useCase()));
  return (
    <Panel title={`${name} (${label})`} actions={<ActionButtons actions={actions} />}>
      <Box p="sm">
        <Facts
          of={{
            Custody: custody ? <CustodyLine {...custody} /> : 'Not recorded',
            Bail: order ? <OrderLine order={order} /> : 'None ordered',
            'Also covers': Boolean(order?.otherCases.length) && (
              <CaseLinks cases={order?.otherCases ?? []} />
            ),
            Conditions:
              order && joined([...order.conditions.map((one) => one.name), order.terms], '; '),
            'Earlier orders':
              earlier.length > 0 && earlier.map((one) => <OrderLine key={one.id} order={one} />),
          }}
        />
      </Box>
    </Panel>
  );
}

export function BailTab(): ReactNode {
  const { id: caseId, warrants } = useCase();
  return (
    <Loaded read={useRead(CASE_BAIL, { id: caseId })}>
      {({ case: found }) => {
        const { participants = [], bailOrders = [], bonds = [] } = found ?? {};
        // Anyone wanted on a warrant, such as a witness, can be held and can post bail.
        const people = participants.filter(
          ({ id, party, standing }) =>
            party?.kind === 'PERSON' &&
            (standing === 'RESPONDENT' ||
              [...bailOrders, ...warrants].some((one) => one.participantId === id)),
        );
        if (people.length + bonds.length === 0)
          return <Empty>Nobody in this case can be released on bail.</Empty>;
        return (
          <Stack gap="sm">
            {people.map((person) => {
              const [order, ...earlier] = bailOrders
                .filter((one) => one.participantId === person.id)
                .reverse();
              const theirs = bonds.filter(
                (one) => one.participantId === person.id && one.status === 'POSTED',
              );
              const defendant = {
                ...person,
                order,
                postedCents: sumOf(theirs, (one) => one.securedCents),
              };
              return <DefendantPanel key={person.id} defendant={defendant} earlier={earlier} />;
            })}
            {bonds.toReversed().map((bond) => (
              <BondPanel key={bond.number} bond={bond} />
            ))}
          </Stack>
        );
      }}
    </Loaded>
  );
}
