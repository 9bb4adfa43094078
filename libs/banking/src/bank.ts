import { courtCode, loadProfile, type Profile, type Row } from '@courtroll/courts';
import {
  choice,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  signedCents,
  type CourtDay,
  type DataOf,
  type Scope,
  type Stream,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { posting } from '@courtroll/ledger';
import { z } from 'zod';

export const bankStream = (court: string, bank: string): StreamRef => ({
  name: `bank-${court}.${bank}`,
});

export const bankItemKind = choice(
  'BankItemKind',
  'Something that should appear on a bank statement.',
  {
    DEPOSIT: 'A deposit of tills.',
    PAYOUT: 'A check or transfer.',
    CANCELLED_PAYOUT: 'A check that was stopped or voided. It and the check clear each other.',
    RETURNED_ITEM: 'A returned check or a chargeback.',
    INTEREST: 'Interest credited to trust money.',
    BANK_ENTRY: 'A charge or credit that the bank made.',
  },
);

export const BankItemEntered = defineEvent('BankItemEntered', {
  description:
    'The books expect this on a statement. Money in is positive. Another event holds its journal lines.',
  clear: {
    itemId: id,
    kind: bankItemKind,
    cents: signedCents,
    on: courtDay,
    chequeNumber: z.int().optional(),
    receiptNumber: z.int().optional(),
    cancels: id.optional(),
  },
});
export type BankItem = DataOf<typeof BankItemEntered>;

export const DepositMade = defineEvent('DepositMade', {
  description: 'Closed tills were reviewed and deposited, less their floats.',
  clear: {
    depositId: id,
    tillIds: z.array(id),
    tenders: z.array(z.object({ tender: plainCode, cents: signedCents })),
    overShortCents: signedCents,
    ...posting,
  },
});

export const BankEntryPosted = defineEvent('BankEntryPosted', {
  description: 'A charge or credit from a bank statement was put in the books.',
  clear: { itemId: id, ...posting },
  fields: { description: z.string() },
});

export const BankReconciled = defineEvent('BankReconciled', {
  description: 'A statement was compared with the books. Items not cleared are carried forward.',
  clear: {
    through: courtDay,
    statementCents: signedCents,
    bookCents: signedCents,
    clearedIds: z.array(id),
    outstandingCents: signedCents,
    /** The statement, with outstanding items, less the books. */
    discrepancyCents: signedCents,
  },
});

/** Holds only what has not cleared, so that it stays small however old the account is. */
export interface Bank {
  readonly lastCheque: number;
  readonly clearedCents: number;
  readonly outstanding: readonly BankItem[];
  readonly reconciledThrough?: CourtDay;
}

export const bankSlice = defineSlice<Bank>(
  { lastCheque: 0, clearedCents: 0, outstanding: [] },
  (on) => {
    on(BankItemEntered, (bank, item) => ({
      ...bank,
      lastCheque: Math.max(bank.lastCheque, item.chequeNumber ?? 0),
      outstanding: [...bank.outstanding, item],
    }));
    on(BankReconciled, (bank, { through, clearedIds, bookCents, outstandingCents }) => {
      const cleared = new Set(clearedIds);
      const outstanding = bank.outstanding.filter(({ itemId }) => !cleared.has(itemId));
      return {
        ...bank,
        outstanding,
        clearedCents: bookCents - outstandingCents,
        reconciledThrough: through,
      };
    });
  },
);

export const whichBank = {
  court: courtCode,
  bank: plainCode.optional().describe('A code from the court’s bank accounts. Absent: the first.'),
};

export interface BankFile {
  readonly tx: Transaction;
  readonly scope: Scope;
  readonly profile: Profile;
  readonly account: Row<'bankAccounts'>;
  readonly stream: Stream;
}

export async function loadBank(
  input: { court: string; bank?: string },
  tx: Transaction,
): Promise<BankFile> {
  const profile = await loadProfile(tx, input.court);
  tx.authorise(profile.scope);
  const code = input.bank ?? profile.rows('bankAccounts')[0]?.code ?? '';
  // An account that has been closed still has checks to stop and a last statement.
  const account =
    profile.versionsOf('bankAccounts', code).at(-1) ??
    profile.require('bankAccounts', code, { field: 'bank' });
  return {
    tx,
    profile,
    account,
    scope: profile.scope,
    stream: await tx.read(bankStream(profile.code, account.code)),
  };
}

export function enterItem(
  { tx, stream, profile }: BankFile,
  item: Omit<BankItem, 'on' | 'itemId'> & Partial<BankItem>,
): string {
  const entered = { itemId: tx.newId(), on: profile.today, ...item };
  stream.record(BankItemEntered, entered, { effectiveOn: entered.on });
  return entered.itemId;
}
