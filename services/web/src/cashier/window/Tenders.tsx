import { Box, CloseButton, Group, Stack } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { ChoiceField, MoneyField, TextField } from '../../forms/fields';
import { Money } from '../../ui/money';
import { SmallButton } from '../../ui/SmallButton';
import { choicesFrom, feesOn, useDesk, type Tables } from '../tables';
import { billOf, type Bill, type KeyedPayment } from './bill';
import { cardFeeOn } from './cardFee';
import { AMOUNT_TENDERED, focusOn, useKeyed, useList } from './lines';
import type { PayableCase } from './query';
import classes from './Window.module.css';

const REFERENCES = {
  CHEQUE: 'Check number',
  MONEY_ORDER: 'Serial number',
  CARD: 'Approval code',
  TRANSFER: 'Reference',
};

function kindOf(
  code: string | null | undefined,
  { tenders }: Tables,
): Tables['tenders']['nodes'][number]['kind'] {
  return tenders.nodes.find((tender) => tender.code === code)?.kind ?? 'CASH';
}

/** What one tender must be to settle the bill, with the fee if it is a card. */
function exactFor(
  at: number,
  keyed: KeyedPayment,
  found: readonly PayableCase[],
  tables: Tables,
): number | null {
  const others = keyed.tenders?.filter((_, place) => place !== at);
  const { shortCents } = billOf({ ...keyed, tenders: others }, found, tables);
  const isCard = kindOf(keyed.tenders?.[at]?.tender, tables) === 'CARD';
  return shortCents + (isCard ? cardFeeOn(shortCents, feesOn(tables, 'CARD_PAYMENT')) : 0) || null;
}

function TenderFields({ at, found }: { at: number; found: readonly PayableCase[] }): ReactNode {
  const [{ tables }, { getValues, setValue }] = [useDesk(), useFormContext()];
  const path = `tenders.${at}`;
  const kind = kindOf(useKeyed().tenders?.[at]?.tender, tables);

  /** Cash is typed as it is handed over. Anything else is usually made out for the exact amount. */
  function fillIn(): void {
    const isCash = kindOf(getValues(`${path}.tender`) as string, tables) === 'CASH';
    setValue(`${path}.amountCents`, isCash ? null : exactFor(at, getValues(), found, tables));
    setValue(`${path}.reference`, null);
  }

  return (
    <>
      <Box onChange={fillIn}>
        <ChoiceField
          path={`${path}.tender`}
          label="Paid by"
          required
          choices={choicesFrom(tables.tenders.nodes)}
          w={135}
        />
      </Box>
      <MoneyField path={`${path}.amountCents`} label="Amount tendered" required w={135} />
      {kind !== 'CASH' && <TextField path={`${path}.reference`} label={REFERENCES[kind]} w={125} />}
    </>
  );
}

function Sums({ bill }: { bill: Bill }): ReactNode {
  const { cardFeeCents, totalCents, tenderedCents, shortCents, isPartPayment } = bill;
  const afterTendering = {
    [isPartPayment ? 'Left owing' : 'Not enough by']: shortCents,
    'To be refunded': bill.overCents,
    Change: bill.changeCents,
  };
  const sums = { 'Of which card fee': cardFeeCents, ...(tenderedCents > 0 && afterTendering) };
  return (
    <dl className={classes.sums} aria-live="polite">
      <dt>Total</dt>
      <dd className={classes.large}>
        <Money cents={totalCents} />
      </dd>
      {Object.entries(sums)
        .filter(([, cents]) => cents > 0)
        .map(([label, cents]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>
              <Money cents={cents} />
            </dd>
          </Fragment>
        ))}
    </dl>
  );
}

export function Tenders({ bill, found }: { bill: Bill; found: readonly PayableCase[] }): ReactNode {
  const { tables } = useDesk();
  const tenders = useList('tenders');
  function split(): void {
    const tender = tables.tenders.nodes.find(({ kind }) => kind === 'CASH')?.code;
    tenders.add({ tender, amountCents: null, reference: null });
    focusOn(`tenders.${tenders.keys.length}.tender`);
  }
  return (
    <div className={classes.settling}>
      <Stack gap={6} align="start">
        {tenders.keys.map((key, at) => (
          <Group key={key} role="group" aria-label={`Tender ${at + 1}`} align="start" gap="sm">
            <TenderFields at={at} found={found} />
            {tenders.keys.length > 1 && (
              <CloseButton
                mt={25}
                aria-label={`Remove tender ${at + 1}`}
                onClick={() => (tenders.remove(at), focusOn(AMOUNT_TENDERED))}
              />
            )}
          </Group>
        ))}
        <SmallButton ml={-8} onClick={split}>
          Add another tender
        </SmallButton>
      </Stack>
      <Sums bill={bill} />
    </div>
  );
}
