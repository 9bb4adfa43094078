import { choice } from '@courtroll/kernel';
import type { z } from 'zod';

/* The fixed meanings that a court's own codes map onto. Rules look at these, never at a code. */

export const caseKind = choice('CaseKind', 'The family of law that a case type belongs to.', {
  CRIMINAL: 'A prosecution for a crime or an ordinance offence.',
  TRAFFIC: 'A moving or equipment violation.',
  PARKING: 'A ticket against a vehicle, whose owner may be unknown.',
  CIVIL: 'A claim between parties.',
  SMALL_CLAIMS: 'A civil claim under the simplified procedure.',
  FAMILY: 'Divorce, custody, support and protection.',
  JUVENILE: 'Delinquency or dependency of a child.',
  PROBATE: 'Estates and guardianships.',
});
export type CaseKind = z.output<typeof caseKind>;

export const caseUnit = choice('CaseUnit', 'What gets a case number of its own.', {
  INCIDENT: 'One case for the whole incident, whoever is charged.',
  OFFENCE: 'One case for each offence, shared by all who are charged with it.',
  DEFENDANT: 'One case for each defendant, or each child.',
  DEFENDANT_OFFENCE: 'One case for each count against each defendant.',
});
export type CaseUnit = z.output<typeof caseUnit>;

export const caseField = choice('CaseField', 'A field that a court may require at filing.', {
  CATEGORY: 'The category of the case.',
  LOCATION: 'The courthouse or division.',
  JUDGE: 'The assigned judge.',
  BIRTH_DATE: 'The birth date of each person the case is against.',
  ADDRESS: 'An address for each party the case is against.',
});
export type CaseField = z.output<typeof caseField>;

export const standing = choice('Standing', 'What a role is to the case.', {
  CLAIMANT: 'Brings the case, as a plaintiff or petitioner does.',
  RESPONDENT: 'The case is against or about them: a defendant, respondent or child.',
  OTHER_PARTY: 'Any other party.',
  NON_PARTY: 'Attached without being a party: a witness, guardian, mediator, surety or agency.',
  VICTIM: 'A victim, whose part in the case is always confidential.',
  VEHICLE: 'The vehicle involved. A parking ticket is charged against it.',
});
export type Standing = z.output<typeof standing>;

export const entryKind = choice('EntryKind', 'What sort of thing a docket entry records.', {
  FILING: 'A pleading or other paper.',
  MOTION: 'A request that stays undecided until a ruling answers it.',
  RESPONSE: 'An answer to a motion.',
  ADVISEMENT: 'The court takes a motion under advisement.',
  RULING: 'Decides a motion, or records its withdrawal.',
  ORDER: 'An order that answers no motion.',
  MINUTE: 'A note of something that happened.',
});
export type EntryKind = z.output<typeof entryKind>;

export const outcome = choice('Outcome', 'What a disposition amounts to.', {
  CONVICTED: 'Guilty, responsible or adjudicated.',
  WITHHELD: 'Adjudication withheld or deferred.',
  ACQUITTED: 'Found not guilty.',
  DISMISSED: 'Dismissed, dropped or withdrawn.',
  DIVERTED: 'Sent to a diversion programme.',
  JUDGMENT: 'Decided by a civil judgment or decree.',
  SETTLED: 'Ended by agreement.',
  TRANSFERRED: 'Transferred or bound over to another court.',
  CONSOLIDATED: 'Carried on in another case.',
  BAIL_FORFEITED: 'Ended by forfeiture of bail.',
  OTHER: 'Ended in some other way.',
});
export type Outcome = z.output<typeof outcome>;

export const manner = choice('Manner', 'How a disposition was reached.', {
  JURY_TRIAL: 'By a jury.',
  BENCH_TRIAL: 'By a judge, at trial.',
  PLEA: 'By a plea or admission.',
  DEFAULT: 'By default.',
  OTHER: 'Without trial, plea or default, or not known.',
});

export const appearance = choice('Appearance', 'What an offence demands of the defendant.', {
  PAYABLE: 'May be settled by paying.',
  MUST_APPEAR: 'The defendant must come to court.',
  CRIMINAL: 'Is prosecuted as a crime.',
});
