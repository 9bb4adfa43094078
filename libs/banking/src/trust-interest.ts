import { caseIds, type CaseFile } from '@courtroll/cases';
import { caseInCourt } from '@courtroll/cashiering';
import { apportion, defineCommand, refuse, someCents, withParts } from '@courtroll/kernel';
import {
  bankAccount,
  debit,
  move,
  parcelsSlice,
  plausible,
  repurposed,
  type Parcel,
} from '@courtroll/ledger';
import { z } from 'zod';
import { enterItem, loadBank, whichBank } from './bank';

export const creditTrustInterest = defineCommand({
  name: 'creditTrustInterest',
  description:
    'Shares interest that the bank paid among the trust deposits of these cases, in proportion to what each holds.',
  permission: 'KEEP_BOOKS',
  input: z.object({ ...whichBank, caseIds, amountCents: someCents.describe('The interest.') }),
  result: z.object({}),
  load: loadBank,
  async decide(input, bank, tx) {
    const { profile, account } = bank;
    const interestCents = plausible(profile, input.amountCents, 'amountCents');
    const deposits: { file: CaseFile; parcel: Parcel }[] = [];
    for (const caseId of input.caseIds) {
      const file = await caseInCourt(tx, profile, caseId, 'caseIds');
      const inTrust = file.state(parcelsSlice).filter(({ purpose }) => purpose === 'TRUST');
      deposits.push(...inTrust.map((parcel) => ({ file, parcel })));
    }
    if (deposits.length === 0) {
      refuse('BLOCKED', 'NOTHING_IN_TRUST', 'These cases hold nothing in trust.', 'caseIds');
    }
    const weights = deposits.map(({ parcel }) => parcel.cents);
    for (const { file, parcel, cents } of withParts(deposits, apportion(interestCents, weights))) {
      const { receiptNumber, ...interest } = repurposed(parcel, 'TRUST', cents);
      const put = [{ ...interest, receivedOn: profile.today }];
      move(file, { movement: 'INTEREST', put, against: [debit(bankAccount(account.code), cents)] });
    }
    enterItem(bank, { kind: 'INTEREST', cents: interestCents });
    return {};
  },
});
