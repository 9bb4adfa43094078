import type { Chance } from './chance';
import { appealAffirmed, appealAwaitingTranscript } from './stories/appeals';
import * as arrears from './stories/arrears';
import { lawsuit, smallClaim } from './stories/civil';
import { consolidatedSuits, longLawsuit, severedSuit, stayedSuit } from './stories/complex';
import * as corrections from './stories/corrections';
import * as counter from './stories/counter';
import { felony, misdemeanour } from './stories/criminal';
import { divorce, estate, reopenedDivorce } from './stories/family';
import { changedName, duplicates, singleName } from './stories/identities';
import { delinquency } from './stories/juvenile';
import { BAIL_STORIES } from './stories/bail';
import { DEADLINE_STORIES } from './stories/deadlines';
import { COMPLIANCE_STORIES } from './stories/compliance';
import { COURTROOM_STORIES } from './stories/courtroom';
import { PAPER_STORIES } from './stories/notices';
import { scannedSuit } from './stories/papers';
import { coDefendants, juryTrial, vacatedPlea } from './stories/prosecutions';
import { parkingTicket, trafficTicket } from './stories/tickets';
import { transferIn, transferOut } from './stories/transfers';
import { ignoredTicket, missedCourt } from './stories/warrants';
import type { Billing, Story } from './story';

/** About two years. */
export const WORKING_DAYS = 510;

/** The daily work of the court, and how many times each story is told. */
const ROUTINE: readonly (readonly [Story, number])[] = [
  [trafficTicket, 118],
  [parkingTicket, 48],
  [misdemeanour, 46],
  [felony, 14],
  [lawsuit, 22],
  [smallClaim, 30],
  [divorce, 14],
  [delinquency, 14],
  [estate, 10],
  [corrections.declinedFiling, 5],
  [counter.copies, 25],
];

/** Stories that each show something rarer, and how many working days ago they begin. */
const FEATURED: readonly (readonly [Story, number])[] = [
  [longLawsuit, 480],
  [appealAffirmed, 440],
  [reopenedDivorce, 330],
  [changedName, 320],
  [juryTrial, 300],
  [duplicates({ merged: true }), 260],
  [appealAwaitingTranscript, 210],
  [transferOut('ACCEPTED'), 190],
  [stayedSuit, 170],
  [transferIn('ACCEPTED'), 150],
  [vacatedPlea, 130],
  [severedSuit, 110],
  [duplicates({ merged: false }), 90],
  [consolidatedSuits, 80],
  [corrections.wrongType, 60],
  [scannedSuit, 55],
  [singleName, 45],
  [coDefendants, 35],
  [corrections.misfiledPaper, 25],
  [transferOut('RETURNED'), 22],
  [transferOut('WAITING'), 14],
  [transferIn('WAITING'), 9],
  [transferIn('WAITING'), 6],
  [corrections.skeleton, 2],
  [missedCourt('SERVED'), 160],
  [ignoredTicket({ paid: true }), 140],
  [ignoredTicket({ paid: false }), 95],
  [missedCourt('ACTIVE'), 70],
  [missedCourt('HELD'), 44],
  [counter.cashBond, 200],
  [counter.paidOnWrongCase({ approved: true }), 120],
  [counter.jointRestitution, 115],
  [counter.feeWaiver, 50],
  [counter.bouncedCheque, 30],
  [counter.cashBond, 28],
  [counter.voidedReceipt, 16],
  [counter.paidOnWrongCase({ approved: false }), 9],
  [counter.earlyMoney, 1],
  [arrears.writtenOff, 175],
  [arrears.restitutionWithInterest, 150],
  [arrears.lapsedPlan({ delinquent: true }), 95],
  [arrears.lapsedPlan({ delinquent: false }), 56],
];

export function programme(chance: Chance): Billing[] {
  // Squaring leans toward the present, so that the work lists have something on them.
  const someDay = (): number =>
    Math.floor(WORKING_DAYS * (chance.between(0, 999) / 1000) ** (chance.percent(40) ? 2 : 1));
  return [
    ...FEATURED.map(([story, startsAgo]) => ({ story, startsAgo })),
    ...PAPER_STORIES,
    ...BAIL_STORIES,
    ...DEADLINE_STORIES,
    ...COMPLIANCE_STORIES,
    ...COURTROOM_STORIES,
    ...ROUTINE.flatMap(([story, times]) =>
      Array.from({ length: times }, () => ({ story, startsAgo: someDay() })),
    ),
  ];
}
