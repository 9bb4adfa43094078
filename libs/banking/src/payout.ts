import {
  amend,
  cents,
  choice,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  month,
  plainCode,
  type CourtDay,
  type DataOf,
  type StreamRef,
} from '@courtroll/kernel';
import { person, post, posting, type Line } from '@courtroll/ledger';
import { z } from 'zod';
import { bankSlice, enterItem, type BankFile } from './bank';

export const payoutStream = (payoutId: string): StreamRef => ({ name: `payout-${payoutId}` });

export const payoutMethod = choice('PayoutMethod', 'How money leaves the court.', {
  CHEQUE: 'By the next numbered check.',
  TRANSFER: 'By a transfer made at the bank.',
});

export const payoutStep = choice(
  'PayoutStep',
  'Something that happens to a check after it is issued.',
  {
    MAILED: 'It was mailed.',
    RETURNED: 'It came back undelivered. It is still outstanding.',
    STOPPED: 'The bank was told not to pay it. The money is payable again.',
    VOIDED: 'It was spoiled or taken back. The money is payable again.',
    CLEARED: 'It appeared on a bank statement.',
  },
);

const item = z.object({
  cents,
  label: z.string(),
  caseId: id.optional(),
  receiptNumber: z.int().optional(),
});

export const PayoutIssued = defineEvent('PayoutIssued', {
  description:
    'A check or transfer was issued. A remittance has its journal lines here; other money has them where it was held.',
  clear: {
    bank: plainCode,
    method: payoutMethod,
    chequeNumber: z.int().optional(),
    cents,
    remits: z.object({ fund: plainCode, month }).optional(),
    ...posting,
  },
  fields: { payee: person, items: z.array(item) },
});

export const PayoutAdvanced = defineEvent('PayoutAdvanced', {
  description: 'A payout was mailed, returned, stopped, voided or cleared.',
  clear: { step: payoutStep, on: courtDay, ...posting },
  fields: { reason: z.string().optional() },
});

type Issued = Omit<DataOf<typeof PayoutIssued>, 'lines' | 'postedOn'>;

export interface Payout extends Issued {
  readonly court: string;
  readonly issuedOn: CourtDay;
  readonly steps: readonly Pick<DataOf<typeof PayoutAdvanced>, 'step' | 'on' | 'reason'>[];
}

export const payoutSlice = defineSlice<Payout | undefined>(undefined, (on) => {
  on(PayoutIssued, (_, { lines, postedOn, ...issued }, { court }) => ({
    ...issued,
    court,
    issuedOn: postedOn,
    steps: [],
  }));
  on(
    PayoutAdvanced,
    amend(({ steps }, { step, on: day, reason }) => ({
      steps: [...steps, { step, on: day, reason }],
    })),
  );
});

export function isOutstanding({ steps }: Payout): boolean {
  return steps.every(({ step }) => step === 'MAILED' || step === 'RETURNED');
}

export async function issuePayout(
  bank: BankFile,
  payout: Omit<Issued, 'bank' | 'chequeNumber'>,
  lines: readonly Line[] = [],
): Promise<string> {
  const { tx, account, profile } = bank;
  const chequeNumber =
    payout.method === 'CHEQUE'
      ? Math.max(account.firstChequeNumber, bank.stream.state(bankSlice).lastCheque + 1)
      : undefined;
  const payoutId = enterItem(bank, { kind: 'PAYOUT', cents: -payout.cents, chequeNumber });
  (await tx.read(payoutStream(payoutId))).record(PayoutIssued, {
    ...payout,
    bank: account.code,
    chequeNumber,
    ...post(profile.today, lines),
  });
  return payoutId;
}
