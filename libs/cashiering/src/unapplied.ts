import { drawHeld, heldSum, makeRefundable, otherPayee } from '@courtroll/accounts';
import { defineCommand, id } from '@courtroll/kernel';
import { credit, move } from '@courtroll/ledger';
import { z } from 'zod';
import { reasonForCases } from './discretion';
import { caseInCourt } from './portions';
import { loadReceipt, whichReceipt } from './receipt';
import { bringInto } from './reversals/transferring';

export const assignMoney = defineCommand({
  name: 'assignMoney',
  description:
    'Gives a case the unapplied money of a receipt, or, with PAY_OUT, an overpayment that has not been refunded.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({ ...whichReceipt, ...heldSum, caseId: id.describe('The case it is for.') }),
  result: z.object({}),
  load: loadReceipt,
  async decide(input, file, tx) {
    const { reason } = input;
    const target = await caseInCourt(tx, file.profile, input.caseId);
    const { parcel, part, rest } = drawHeld(file, input);
    // A refund is known to be its payer's, so sending it elsewhere is as good as paying it out.
    if (parcel.purpose === 'REFUND') tx.authorise(file.scope, 'PAY_OUT');
    const against = [credit('TRANSFERS', part.cents)];
    move(file, { movement: 'TRANSFER', reason, take: [parcel], put: [rest], against });
    const told = await reasonForCases(file, { reason, toCaseId: target.id });
    await bringInto(target, part, { reason: told });
    return {};
  },
});

export const refundUnapplied = defineCommand({
  name: 'refundUnapplied',
  description: 'Puts the unapplied money of a receipt in line to be paid back to its payer.',
  permission: 'PAY_OUT',
  input: z.object({ ...whichReceipt, ...heldSum, payee: otherPayee }),
  result: z.object({}),
  load: loadReceipt,
  decide(input, file) {
    makeRefundable(file, input);
    return {};
  },
});
