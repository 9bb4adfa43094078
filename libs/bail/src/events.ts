import {
  cents,
  choice,
  code,
  courtDay,
  defineEvent,
  id,
  plainCode,
  signedCents,
} from '@courtroll/kernel';
import { movement, person } from '@courtroll/ledger';
import { z } from 'zod';

export const BOND_KINDS = {
  CASH: 'Cash bond',
  SURETY: 'Surety bond',
  PROPERTY: 'Property bond',
  OWN_RECOGNISANCE: 'Own recognizance',
};
export const bondKind = choice('BondKind', 'What secures a bond.', {
  CASH: 'Money that the court holds in trust.',
  SURETY: 'The promise of a bondsman or another person.',
  PROPERTY: 'A pledge of property.',
  OWN_RECOGNISANCE: 'The defendant’s own promise.',
});
export type BondKind = z.output<typeof bondKind>;

export const bailDecision = choice('BailDecision', 'What a court ordered about bail.', {
  SET: 'They may be released, on these terms.',
  DENIED: 'They are to be held without bail.',
  REVOKED: 'Their bail was withdrawn, and they are to be held.',
});
export type BailDecision = z.output<typeof bailDecision>;

export const BailOrdered = defineEvent('BailOrdered', {
  description: 'Bail was set, changed, denied or revoked. Each case that the order covers has it.',
  clear: {
    orderId: id,
    participantId: id,
    decision: bailDecision,
    on: courtDay,
    judge: code,
    /** For all its cases together. */
    amountCents: cents,
    /** Empty means any. */
    kinds: z.array(bondKind),
  },
  fields: {
    judgeName: z.string(),
    conditions: z.array(z.object({ code: plainCode, name: z.string() })),
    terms: z.string().optional(),
    reason: z.string().optional(),
    caseIds: z.array(id),
  },
});

export const BondPosted = defineEvent('BondPosted', {
  description: 'A bond was posted. This case keeps it and its money, whichever others it covers.',
  clear: {
    number: z.int(),
    kind: bondKind,
    participantId: id,
    on: courtDay,
    amountCents: cents,
    depositId: id.optional(),
    receiptNumber: z.int().optional(),
    bondsman: plainCode.optional(),
    /** The participant who owes a forfeiture, where that is not the defendant. */
    suretyId: id.optional(),
    isDefendants: z.boolean(),
  },
  fields: {
    postedBy: person,
    /** The number of the power of attorney, or what property is pledged. */
    security: z.string().optional(),
    alsoCovers: z.array(z.object({ caseId: id, participantId: id })),
  },
});

export const BondExtended = defineEvent('BondExtended', {
  description: 'A bond that another case keeps covers a participant in this one.',
  clear: { number: z.int(), participantId: id },
  fields: { caseId: id },
});

export const BOND_STEPS = {
  NON_APPEARANCE: 'Bond forfeiture started',
  FORFEITURE_DUE: 'Bond due for forfeiture',
  FORFEITED: 'Bond forfeited',
  REMITTED: 'Bond forfeiture remitted',
  REINSTATED: 'Bond reinstated',
  SURRENDERED: 'Defendant surrendered on bond',
  REDUCED: 'Bond exonerated in part',
  EXONERATED: 'Bond exonerated',
  VOIDED: 'Bond void',
  CONSENTED: 'Depositor’s consent filed',
  RELEASE_DUE: 'Bond due for release',
  RELEASE_NOT_DUE: 'Bond no longer due for release',
};
export const bondStep = choice('BondStep', 'Something that happened to a bond.', BOND_STEPS);
export type BondStep = z.output<typeof bondStep>;

export const BondAdvanced = defineEvent('BondAdvanced', {
  description: 'Something happened to a bond, other than its money moving.',
  clear: {
    number: z.int(),
    step: bondStep,
    on: courtDay,
    cents: cents.optional(),
    /** The debt that a forfeiture raised, where the court held no cash. */
    obligationId: id.optional(),
  },
  fields: { reason: z.string() },
});

export const bondMoney = z.object({
  heldCents: signedCents,
  appliedCents: signedCents,
  forfeitedCents: signedCents,
  refundDueCents: signedCents,
  refundedCents: signedCents,
});
export type BondMoney = z.output<typeof bondMoney>;

export const BondMoneyMoved = defineEvent('BondMoneyMoved', {
  description:
    'What one movement in the ledger, in any case, did to a cash bond. It posts nothing itself.',
  clear: { number: z.int(), movement, on: courtDay, change: bondMoney },
  fields: { reason: z.string().optional() },
});

export const BondNumbered = defineEvent('BondNumbered', {
  description: 'A court gave out its next bond number.',
  clear: { number: z.int() },
});

export const BondsmanRecorded = defineEvent('BondsmanRecorded', {
  description: 'The bondsman that this stream is named for takes part in cases as this party.',
  fields: { partyId: id },
});
