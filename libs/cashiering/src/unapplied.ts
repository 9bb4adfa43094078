import { heldIn, heldSum, makeRefundable } from '@courtroll/accounts';
import { defineCommand, id } from '@courtroll/kernel';
import { credit, draw, move } from '@courtroll/ledger';
import { z } from 'zod';
import { caseInCourt } from './pricing';
import { loadReceipt, whichReceipt } from './receipt';
import { bringInto } from './reversals';

export const assignMoney = defineCommand({
  name: 'assignMoney',
  description:
    'Gives a case the unapplied money of a receipt, or an overpayment that has not been refunded.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({ ...whichReceipt, ...heldSum, caseId: id.describe('The case it is for.') }),
  result: z.object({}),
  load: loadReceipt,
  async decide(input, file, tx) {
    const target = await caseInCourt(tx, file.profile, input.caseId);
    const { parcel, cents } = heldIn(file, file.profile, input);
    const { take, left } = draw([parcel], cents);
    move(file, {
      movement: 'TRANSFER',
      on: file.profile.today,
      reason: input.reason,
      take,
      put: left,
      against: [credit('TRANSFERS', cents)],
    });
    await bringInto(file, target, { ...parcel, cents }, input.reason);
    return {};
  },
});

export const refundUnapplied = defineCommand({
  name: 'refundUnapplied',
  description: 'Puts the unapplied money of a receipt in line to be paid back to its payer.',
  permission: 'PAY_OUT',
  input: z.object({ ...whichReceipt, ...heldSum }),
  result: z.object({}),
  load: loadReceipt,
  decide(input, file) {
    makeRefundable(file, file.profile, input);
    return {};
  },
});
