import { Box, Grid } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButtons } from '../case/actionLists';
import { Aside } from '../case/marks';
import { ReceiptLink } from '../cashier/receipts/links';
import { TakePaymentButton } from '../cashier/TakePaymentButton';
import { formatDay, withReadableDays } from '../format/days';
import { joined } from '../format/words';
import { ActionMenu } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { moneyColumn, useMoney } from '../ui/money';
import { Facts, Panel } from '../ui/Page';
import { actionsOn } from './actions';
import type { Bond } from './query';
import { BondStatus, CaseLinks, KINDS } from './words';

function History({ bond }: { bond: Bond }): ReactNode {
  return (
    <DataTable
      label={`History of bond ${bond.number}`}
      rows={bond.history.map((event, at) => ({ ...event, at }))}
      keyOf={({ at }) => at}
      empty="Nothing has happened since it was posted."
      columns={[
        { heading: 'Date', width: 104, nowrap: true, cell: ({ on }) => formatDay(on) },
        {
          heading: 'What happened',
          cell: ({ title, reason }) => (
            <>
              {title}
              <Aside>{reason && withReadableDays(reason)}</Aside>
            </>
          ),
        },
        { heading: 'By', cell: ({ recordedBy }) => recordedBy },
        moneyColumn('Amount', 'amountCents'),
      ]}
    />
  );
}

export function BondPanel({ bond }: { bond: Bond }): ReactNode {
  const money = useMoney();
  const some = (cents: number): string | false => cents > 0 && money(cents);
  const { kind, number, postedBy, isDefendants, needsConsent, receiptNumber, cases } = bond;
  const actions = actionsOn(bond, money);
  const consent =
    kind === 'CASH' && (needsConsent ? 'no consent to apply it' : 'consents to its being applied');
  return (
    <Panel
      title={`Bond ${number} · ${KINDS[kind]}`}
      actions={
        <>
          {bond.unpaidCents > 0 && <TakePaymentButton caseIds={[bond.case.id]} />}
          <ActionButtons actions={actions.slice(0, 2)} />
          <ActionMenu
            label={`Update bond ${number}`}
            size="compact-sm"
            actions={actions.slice(2)}
          />
        </>
      }
    >
      <Grid gap={0}>
        <Grid.Col span={{ base: 12, md: 5 }}>
          <Box p="sm">
            <Facts
              of={{
                Status: <BondStatus {...bond} />,
                For: bond.name,
                Covers: cases.length > 1 && <CaseLinks cases={cases} />,
                Posted: joined([formatDay(bond.postedOn), some(bond.amountCents)]),
                By: isDefendants ? 'The defendant' : joined([postedBy ?? 'Withheld', consent]),
                Receipt: receiptNumber && <ReceiptLink number={receiptNumber} />,
                [kind === 'PROPERTY' ? 'Property' : 'Power number']: bond.security,
                'Did not appear': formatDay(bond.defaultedOn),
                'Forfeiture due': formatDay(bond.forfeitureDueOn),
                'Still secures':
                  kind !== 'CASH' &&
                  bond.securedCents < bond.amountCents &&
                  some(bond.securedCents),
                Interest: some(bond.interestCents),
                Held: bond.heldCents > 0 && <b>{money(bond.heldCents)}</b>,
                Applied: some(bond.appliedCents),
                Forfeited: some(bond.forfeitedCents),
                Unpaid: bond.unpaidCents > 0 && <b>{money(bond.unpaidCents)}</b>,
                'Refund due': some(bond.refundDueCents),
                Refunded: some(bond.refundedCents),
                Reversed: some(bond.reversedCents),
              }}
            />
          </Box>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 7 }}>
          <History bond={bond} />
        </Grid.Col>
      </Grid>
    </Panel>
  );
}
