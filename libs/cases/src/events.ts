import { caseKind } from '@courtroll/courts';
import {
  accessLevel,
  choice,
  code,
  courtDay,
  defineEvent,
  id,
  plainCode,
  timeOfDay,
  type StreamRef,
} from '@courtroll/kernel';
import { z } from 'zod';

export const caseStream = (caseId: string): StreamRef => ({ name: `case-${caseId}` });

export const caseOrigin = choice('CaseOrigin', 'How a case came to the court.', {
  NEW: 'A new filing.',
  TRANSFERRED_IN: 'Transferred or bound over from another court.',
  REOPENED: 'A matter that had ended, brought again under a new number.',
  REMANDED: 'Sent back by a higher court.',
  SEVERED: 'Split from another case.',
  COUNTERCLAIM: 'A counterclaim, docketed separately.',
  CROSS_CLAIM: 'A cross-claim, docketed separately.',
  DE_NOVO_APPEAL: 'An appeal that is tried afresh.',
});
export type CaseOrigin = z.output<typeof caseOrigin>;

export const caseStatus = choice('CaseStatus', 'Where a case stands.', {
  PENDING: 'Something is still to be decided.',
  INACTIVE: 'Undecided, and the court cannot proceed for now.',
  DISPOSED: 'Everything is decided, but the file is open.',
  CLOSED: 'The court’s work is over. Money may still be owed.',
  COMPLETED: 'Closed, with nothing left owing.',
});
export type CaseStatus = z.output<typeof caseStatus>;

/** What the case type demanded on the day, so that a later profile cannot change a past case. */
const classification = z.object({
  caseType: plainCode,
  kind: caseKind,
  level: accessLevel,
  category: plainCode.optional(),
  location: plainCode.optional(),
  requiredRoles: z.array(plainCode),
  requiresCharge: z.boolean(),
});
export type Classification = z.output<typeof classification>;

export const CaseOpened = defineEvent('CaseOpened', {
  description: 'A filing was accepted and given its number.',
  clear: { ...classification.shape, origin: caseOrigin, filedOn: courtDay },
  fields: { number: z.string(), filedTime: timeOfDay.optional(), legacyKey: z.string().optional() },
});

export const CaseReclassified = defineEvent('CaseReclassified', {
  description: 'A case’s type, category or location changed.',
  clear: classification.shape,
  fields: { reason: z.string() },
});

export const CaseRenumbered = defineEvent('CaseRenumbered', {
  description: 'A case’s number was corrected. The earlier one still finds it.',
  fields: { number: z.string(), reason: z.string() },
});

export const CaseCaptioned = defineEvent('CaseCaptioned', {
  description: 'A case’s caption was built from its parties, or set by a clerk.',
  fields: { caption: z.string(), isManual: z.boolean(), longTitle: z.string().optional() },
});

export const CaseStatusChanged = defineEvent('CaseStatusChanged', {
  description: 'A case entered a status.',
  clear: {
    status: caseStatus,
    on: courtDay,
    closureReason: plainCode.optional(),
    /** The status before it was a mistake, so statistics do not count this as a reopening. */
    isCorrection: z.boolean().optional(),
  },
  fields: { reason: z.string().optional() },
});

export const JudgeAssigned = defineEvent('JudgeAssigned', {
  description: 'A case was assigned to a judge.',
  clear: { judge: code, on: courtDay },
  fields: { name: z.string(), reason: z.string().optional() },
});

export const CaseIdentifierAdded = defineEvent('CaseIdentifierAdded', {
  description: 'A number that another body uses was attached to a case.',
  fields: { identifierId: id, type: plainCode, typeName: z.string(), value: z.string() },
});

export const CaseIdentifierRemoved = defineEvent('CaseIdentifierRemoved', {
  description: 'An outside number was taken off a case.',
  fields: { identifierId: id, reason: z.string() },
});

export const NumberIssued = defineEvent('NumberIssued', {
  description: 'A series of case numbers has been used up to here.',
  clear: { sequence: z.int() },
});
