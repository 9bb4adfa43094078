import type { CaseFile, Participant } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  liveCharges,
  type Charge,
  type SentenceTerm,
} from '@courtroll/charges';
import { firstOpenDay, type FeeKind, type FeeTrigger, type Row } from '@courtroll/courts';
import { addDays, grouped, refuse, sumOf, totalOf, type CourtDay } from '@courtroll/kernel';
import { amountOf, feesOn, money, plausible, rulesOf, type Fee } from '@courtroll/ledger';
import { personOf, type Item } from './debts';

function scheduleOf(file: CaseFile, charge: Charge): Row<'fines'> | undefined {
  return file.profile.find('fines', currentVersion(charge).offence, charge.offenceOn);
}

/** The fine that can be paid without a hearing, if the schedule gives one. */
export function scheduledFine(file: CaseFile, charge: Charge): number | undefined {
  const schedule = scheduleOf(file, charge);
  if (!schedule?.bands.length) return schedule?.fineCents;
  const { name, bands, maxCents = Infinity } = schedule;
  const measure = schedule.measure === 'SPEED' ? 'speed' : 'weight';
  const { [measure]: alleged, [`${measure}Limit` as const]: limit } = charge.circumstances;
  const field = `circumstances.${measure}`;
  if (!alleged || !limit) {
    refuse('INVALID', 'MEASURE_REQUIRED', `${name} needs the ${measure} and the limit.`, field);
  }
  const over = alleged - limit;
  const band = bands.toSorted((a, b) => b.overBy - a.overBy).find(({ overBy }) => over >= overBy);
  if (!band) {
    const threshold = Math.min(...bands.map(({ overBy }) => overBy));
    refuse('INVALID', 'BELOW_THRESHOLD', `${name} begins at ${threshold} over the limit.`, field);
  }
  return Math.min(band.fineCents + band.perUnitCents * (over - band.overBy), maxCents);
}

/** Time to pay never ends on a day when the window is shut. */
export function dueAfter({ profile }: CaseFile, day: CourtDay): CourtDay {
  const { payInDays } = rulesOf(profile);
  return payInDays ? firstOpenDay(profile, addDays(day, payInDays)) : day;
}

export function countsOf(file: CaseFile, debtorId: string | undefined): Charge[] {
  const charges = liveCharges(file.state(chargesSlice));
  return charges.filter(({ participantId }) => participantId === debtorId);
}

/** Who is ordered to pay, for which count if for one, and by the law of which day. */
export interface Order {
  readonly file: CaseFile;
  readonly debtorId?: string;
  readonly charge?: Charge;
  readonly lawOf: CourtDay;
  readonly dueOn: CourtDay;
}

/** A fine on several counts together cannot exceed the sum of their maximums. */
export function checkMaximumFine(
  { file, debtorId, charge }: Pick<Order, 'file' | 'debtorId' | 'charge'>,
  fineCents: number,
  field: string,
): void {
  const counts = charge ? [charge] : countsOf(file, debtorId);
  const maxCents = sumOf(counts, (count) => scheduleOf(file, count)?.maxCents ?? Infinity);
  if (counts.length === 0 || fineCents <= maxCents) return;
  const message = `The fine cannot exceed the legal maximum of ${money(file.profile, maxCents)}.`;
  refuse('INVALID', 'FINE_ABOVE_MAXIMUM', message, field);
}

function checkMinimumFine({ file, charge }: Order, fineCents: number): void {
  const { minCents = 0, name } = (charge && scheduleOf(file, charge)) ?? {};
  if (fineCents === 0 || fineCents >= minCents) return;
  const message = `The fine for ${name} is at least ${money(file.profile, minCents)}.`;
  refuse('INVALID', 'FINE_BELOW_MINIMUM', message, 'terms');
}

function feesFor({ file, charge, lawOf }: Order, trigger: FeeTrigger): Fee[] {
  const { offence = '', severity = '' } = charge ? currentVersion(charge) : {};
  const admits = (codes: readonly string[], code: string): boolean =>
    codes.length === 0 || codes.some((listed) => listed.toUpperCase() === code.toUpperCase());
  return feesOn(file.profile, trigger, lawOf, file.case.caseType).filter(
    (fee) => admits(fee.offences, offence) && admits(fee.severities, severity),
  );
}

function itemOf({ debtorId, charge, dueOn }: Order, fee: Fee, cents: number): Item {
  const offence = charge && currentVersion(charge).offence;
  return { fee, cents, slot: fee.code, debtorId, dueOn, chargeId: charge?.id, offence };
}

export function itemsAtSetFees(
  order: Order,
  fees: readonly { fee: string; cents: number }[],
): Item[] {
  const { file, lawOf: on } = order;
  return fees
    .filter(({ cents }) => cents > 0)
    .map(({ fee, cents }) =>
      itemOf(order, file.profile.require('fees', fee, { field: 'fee', on }), cents),
    );
}

/** Of several that fit, the one that names the offence, else its class, else the case type. */
function sentenceFee(order: Order, kind: FeeKind): Fee {
  const fitting = feesFor(order, 'SENTENCE').filter((fee) => fee.kind === kind);
  const [fee] = [
    ...fitting.filter(({ offences }) => offences.length > 0),
    ...fitting.filter(({ severities }) => severities.length > 0),
    ...fitting.filter(({ caseTypes }) => caseTypes.length > 0),
    ...fitting,
  ];
  const message = `The court’s fee table has no ${kind.toLowerCase()} for sentences on ${order.lawOf}.`;
  return fee ?? refuse('BLOCKED', 'FEE_NOT_SET_UP', message);
}

/** The debt's name gives the victim's label, so that it can be shown to anyone. */
export function owedToVictim(
  file: CaseFile,
  fee: Fee,
  victim: Participant,
): Pick<Item, 'name' | 'payee'> {
  return { name: `${fee.name} to ${victim.label}`, payee: personOf(file, victim) };
}

export type MoneyTerm = Pick<SentenceTerm, 'kind' | 'amountCents' | 'victimId' | 'suspended'>;

/** Terms of one kind, for one victim, are one debt. */
function itemsOfTerms(order: Order, terms: readonly MoneyTerm[]): Item[] {
  const { file } = order;
  const items = terms.flatMap(({ kind, amountCents, victimId, suspended }): Item[] => {
    if (!amountCents || (kind !== 'FINE' && kind !== 'FEE' && kind !== 'RESTITUTION')) return [];
    const fee = sentenceFee(order, kind);
    const item = itemOf(order, fee, plausible(file.profile, amountCents, 'terms'));
    const owedTo = victimId ? owedToVictim(file, fee, file.participant(victimId, 'terms')) : {};
    const slot = [fee.code, victimId ?? '', suspended ? 'suspended' : ''].join('/');
    return [{ ...item, ...owedTo, slot, isSuspended: suspended }];
  });
  return grouped(items, ({ slot }) => slot).map((same) => ({ ...same[0], cents: totalOf(same) }));
}

/** The surcharges and costs that the law adds. An amount published for the offence beats a formula. */
function itemsAdded(order: Order, triggers: readonly FeeTrigger[], fineCents: number): Item[] {
  if (triggers.length === 0) return [];
  const { file, charge, lawOf } = order;
  const { fixedFees = [] } = (charge && scheduleOf(file, charge)) ?? {};
  const byFormula = triggers
    .flatMap((trigger) => feesFor(order, trigger))
    .filter(({ code }) => fixedFees.every(({ fee }) => fee !== code))
    .map((fee) => itemOf(order, fee, amountOf(fee, fineCents)));
  const asPublished = fixedFees.map(({ fee, amountCents }) =>
    itemOf(order, file.profile.require('fees', fee, { field: 'offence', on: lawOf }), amountCents),
  );
  return [...byFormula, ...asPublished].filter(({ cents }) => cents > 0);
}

/** The debts that terms make, with their costs. A fine that is suspended bears no surcharge. */
export function itemsOf(
  order: Order,
  terms: readonly MoneyTerm[],
  costs: readonly FeeTrigger[],
): Item[] {
  const items = itemsOfTerms(order, terms);
  const fines = items.filter(({ fee }) => fee.kind === 'FINE');
  checkMaximumFine(order, totalOf(fines), 'terms');
  checkMinimumFine(order, totalOf(fines));
  const fineCents = totalOf(fines.filter(({ isSuspended }) => !isSuspended));
  return [
    ...items,
    ...itemsAdded(order, fineCents > 0 ? ['WITH_FINE', ...costs] : costs, fineCents),
  ];
}
