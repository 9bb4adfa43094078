import {
  cents,
  choice,
  confirmed,
  courtDay,
  distinct,
  id,
  plainCode,
  someCents,
} from '@courtroll/kernel';
import { cardless } from '@courtroll/ledger';
import { z } from 'zod';

export const channel = choice('Channel', 'How a payment reached the court.', {
  COUNTER: 'At the window.',
  MAIL: 'By mail or drop box.',
  PHONE: 'By telephone.',
});

const list = <Item extends z.ZodType>(
  item: Item,
  max: number,
  description: string,
): z.ZodDefault<z.ZodArray<Item>> => z.array(item).max(max).default([]).describe(description);

const amountCents = someCents.describe('The amount.');
const caseId = id.describe('The case.');

const tendered = z
  .object({
    tender: plainCode.describe('A code from the court’s tenders.'),
    amountCents: someCents.describe('What was handed over, before change.'),
    reference: cardless
      .line(60)
      .optional()
      .describe('The check number or card approval code. A card number is refused.'),
  })
  .meta({ title: 'Tendered', description: 'One form of payment in a transaction.' });

const casePayment = z
  .object({
    caseId,
    amountCents: someCents
      .optional()
      .describe('Absent: as much as is left, oldest case first, up to what is owing.'),
    debtorId: id.optional().describe('Pay only this participant’s debts.'),
    chargeIds: distinct(id, 500)
      .optional()
      .describe('Pay only these counts, and debts of the case as a whole.'),
    obligationIds: distinct(id, 500)
      .optional()
      .describe(
        'Pay only these debts. Passing over one of higher priority takes ADJUST_BALANCES and a note.',
      ),
  })
  .meta({ title: 'CasePayment', description: 'The part of a payment that is for one case.' });

const deposit = z
  .object({
    caseId,
    amountCents,
    inTrust: z
      .boolean()
      .default(false)
      .describe('Hold it in trust, as a bond. Otherwise it pays debts as they are assessed.'),
  })
  .meta({ title: 'CaseDeposit', description: 'Money that a case is to hold.' });

const awaited = z
  .object({
    number: cardless.line(60).describe('The number on the paper copy.'),
    caseType: plainCode.describe('The type of case it will be.'),
    amountCents,
  })
  .meta({
    title: 'AwaitedCitation',
    description:
      'Money for a citation that has not reached the court. A placeholder case holds it.',
  });

const sale = z
  .object({
    fee: plainCode.describe('A fee that is sold at the counter.'),
    quantity: z.int().min(1).max(10_000).default(1).describe('How many.'),
    amountCents: someCents.optional().describe('The whole amount, where the fee has none set.'),
  })
  .meta({ title: 'Sale', description: 'Copies or the like, with no case.' });

export const payment = z
  .object({
    tenders: z
      .array(tendered)
      .min(1, 'needs at least one tender')
      .max(10)
      .describe('How it is paid.'),
    cases: list(casePayment, 50, 'Debts to pay.'),
    deposits: list(deposit, 20, 'Money for cases to hold.'),
    awaitedCitations: list(awaited, 20, 'Money for citations that have not arrived.'),
    sales: list(sale, 20, 'Counter sales.'),
    unappliedCents: cents.default(0).describe('Money that cannot be identified yet.'),
    payer: z
      .object({
        name: cardless.line(200).describe('Their name.'),
        partyId: id.optional().describe('Their record, if they have one.'),
        address: cardless.line(300).optional().describe('Where a refund would go.'),
      })
      .meta({ title: 'Payer', description: 'Who pays.' })
      .optional()
      .describe('Absent: the first case’s debtor. Any refund goes to the payer.'),
    channel: channel.default('COUNTER').describe('How it arrived.'),
    receivedOn: courtDay
      .optional()
      .describe('For mail or a handwritten receipt: an earlier day in an open month.'),
    manualNumber: cardless
      .line(40)
      .optional()
      .describe('The number of a receipt handwritten during an outage.'),
    shortensPlan: z
      .boolean()
      .default(false)
      .describe('Money above the installment comes off the end of a plan, not off the next one.'),
    note: cardless.line(500).optional().describe('Anything more.'),
    confirmed,
  })
  .meta({ title: 'Payment', description: 'One transaction, which gets one receipt.' });
export type Payment = z.output<typeof payment>;
