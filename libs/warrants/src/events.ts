import {
  cents,
  choice,
  code,
  courtDay,
  defineEvent,
  id,
  instant,
  line,
  plainCode,
  timeOfDay,
} from '@courtroll/kernel';
import { z } from 'zod';

export const warrantStatus = choice('WarrantStatus', 'Where a warrant stands.', {
  ACTIVE: 'It is to be served. No other status allows an arrest.',
  HELD: 'It is not to be served until the court releases it.',
  SERVED: 'Its subject was arrested, or surrendered.',
  RETURNED: 'The agency gave it back unserved.',
  RECALLED: 'The court withdrew it.',
  QUASHED: 'The court set it aside as wrongly issued.',
});
export type WarrantStatus = z.output<typeof warrantStatus>;

export const WARRANT_CONDITIONS = {
  NIGHT_SERVICE: 'It may be served at night.',
  NO_OWN_RECOGNISANCE: 'No release on own recognizance.',
  CASH_ONLY: 'Bail must be posted in cash.',
  NO_BAIL: 'No release before a judge has seen them.',
};
export const warrantCondition = choice(
  'WarrantCondition',
  'A term of a warrant.',
  WARRANT_CONDITIONS,
);

export const WarrantIssued = defineEvent('WarrantIssued', {
  description: 'A warrant was issued for a participant, on the terms that its type then had.',
  clear: {
    number: z.int(),
    type: plainCode,
    participantId: id,
    on: courtDay,
    judge: code,
    agency: code.optional(),
    bailCents: cents.optional(),
    conditions: z.array(warrantCondition),
    makesInactive: z.boolean(),
    recalledOnPayment: z.boolean(),
    /** Money was owing, and no count of theirs awaited a disposition or a sentence. */
    isForDebt: z.boolean(),
  },
  fields: {
    typeName: z.string(),
    judgeName: z.string(),
    partyId: id,
    reason: z.string(),
    whereabouts: z.string().optional(),
  },
});

export const returnOfService = z
  .object({
    officer: line(200).describe('Who served it, with their agency.'),
    time: timeOfDay.optional().describe('When, on the courthouse clock.'),
    place: line(300).optional().describe('Where. It is not docketed.'),
  })
  .meta({ title: 'ReturnOfService', description: 'An officer’s account of serving a warrant.' });
export type ReturnOfService = z.output<typeof returnOfService>;

export const WarrantStatusChanged = defineEvent('WarrantStatusChanged', {
  description: 'A warrant was held, released, served, returned, recalled or quashed.',
  clear: { number: z.int(), status: warrantStatus, on: courtDay },
  fields: { reason: z.string(), service: returnOfService.optional() },
});

export const WarrantStepPlanned = defineEvent('WarrantStepPlanned', {
  description: 'A hold, release or recall was dated ahead. It holds from `at`, with no more said.',
  clear: { number: z.int(), status: warrantStatus, on: courtDay, at: instant },
  fields: { reason: z.string() },
});

export const WarrantPlanDropped = defineEvent('WarrantPlanDropped', {
  description: 'The steps of a warrant that were dated ahead were cancelled.',
  clear: { number: z.int() },
  fields: { reason: z.string() },
});

export const contactKind = choice('AgencyContactKind', 'How far word of a warrant has got.', {
  TOLD: 'The serving agency was told.',
  ACKNOWLEDGED: 'It said that its records now agree.',
});

export const AgencyContacted = defineEvent('AgencyContacted', {
  description: 'The serving agency was told a warrant’s status, or acknowledged it.',
  clear: { number: z.int(), kind: contactKind, status: warrantStatus, on: courtDay },
  fields: { note: z.string() },
});

export const PaidUnderWarrant = defineEvent('PaidUnderWarrant', {
  description: 'A case received money, and this warrant was still outstanding afterwards.',
  clear: { number: z.int(), on: courtDay, cents },
});

export const BondedUnderWarrant = defineEvent('BondedUnderWarrant', {
  description: 'A bond was posted for the subject of this warrant, which was still outstanding.',
  clear: { number: z.int(), on: courtDay, bond: z.int() },
});

export const WarrantPaymentReviewed = defineEvent('WarrantPaymentReviewed', {
  description:
    'Staff saw that money was received or a bond posted, and left the warrant as it was.',
  clear: { number: z.int() },
  fields: { reason: z.string() },
});

export const InactiveOnWarrant = defineEvent('InactiveOnWarrant', {
  description: 'The case has just been made inactive because of a warrant, and for no other cause.',
});

export const WarrantNumbered = defineEvent('WarrantNumbered', {
  description: 'A court gave out its next warrant number.',
  clear: { number: z.int() },
});

export const WarrantFiled = defineEvent('WarrantFiled', {
  description: 'The warrant that this stream is named for is in this case.',
  fields: { caseId: id },
});

export const WantedIn = defineEvent('WantedIn', {
  description: 'The cases that have an outstanding warrant for one party, restated whole.',
  fields: { caseIds: z.array(id) },
});
