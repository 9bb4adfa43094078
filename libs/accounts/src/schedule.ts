import type { CaseFile } from '@courtroll/cases';
import { currentVersion, type Charge, type SentenceTerm } from '@courtroll/charges';
import type { FeeKind, FeeTrigger, Row } from '@courtroll/courts';
import { addDays, refuse, type CourtDay } from '@courtroll/kernel';
import { amountOf, feesOn, money, plausible, rulesOf, type Fee } from '@courtroll/ledger';
import type { Item } from './debts';

function scheduleOf(file: CaseFile, charge: Charge): Row<'fines'> | undefined {
  return file.profile.find('fines', currentVersion(charge).offence, charge.offenceOn);
}

/** The fine that can be paid without a hearing, if the schedule gives one. */
export function scheduledFine(file: CaseFile, charge: Charge): number | undefined {
  const schedule = scheduleOf(file, charge);
  if (!schedule?.bands.length) return schedule?.fineCents;
  const { speed, speedLimit, weight, weightLimit } = charge.circumstances;
  const [what, alleged, limit] =
    schedule.measure === 'SPEED' ? ['speed', speed, speedLimit] : ['weight', weight, weightLimit];
  if (!alleged || !limit)
    refuse(
      'INVALID',
      'MEASURE_REQUIRED',
      `${schedule.name} needs the ${what} and the limit.`,
      `circumstances.${what}`,
    );
  const bands = schedule.bands.toSorted((a, b) => a.overBy - b.overBy);
  const band = bands.findLast(({ overBy }) => alleged - limit >= overBy);
  if (!band) {
    refuse(
      'INVALID',
      'BELOW_THRESHOLD',
      `${schedule.name} begins at ${bands[0]?.overBy} over the limit.`,
      `circumstances.${what}`,
    );
  }
  return Math.min(
    band.fineCents + band.perUnitCents * (alleged - limit - band.overBy),
    schedule.maxCents ?? Infinity,
  );
}

export function dueAfter(file: CaseFile, day: CourtDay): CourtDay {
  return addDays(day, rulesOf(file.profile).payInDays ?? 0);
}

/** Who is ordered to pay, for which count if for one, and by the law of which day. */
export interface Order {
  readonly file: CaseFile;
  readonly debtorId: string;
  readonly charge?: Charge;
  readonly lawOf: CourtDay;
  readonly dueOn: CourtDay;
}

function feesFor({ file, charge, lawOf }: Order, trigger: FeeTrigger): Fee[] {
  const { offence = '', severity = '' } = charge ? currentVersion(charge) : {};
  const admits = (codes: readonly string[], code: string): boolean =>
    codes.length === 0 || codes.some((listed) => listed.toUpperCase() === code.toUpperCase());
  return feesOn(file.profile, trigger, lawOf, file.case.caseType).filter(
    (fee) => admits(fee.offences, offence) && admits(fee.severities, severity),
  );
}

function itemOf(
  { debtorId, charge, dueOn }: Order,
  fee: Fee,
  cents: number,
  slot = fee.code,
): Item {
  return {
    fee,
    cents,
    slot,
    debtorId,
    dueOn,
    chargeId: charge?.id,
    offence: charge && currentVersion(charge).offence,
  };
}

/** Of several that fit, the one that names the offense or its class is meant. */
function sentenceFee(order: Order, kind: FeeKind): Fee {
  const narrowness = ({ offences, severities, caseTypes }: Fee): number =>
    4 * Math.sign(offences.length) + 2 * Math.sign(severities.length) + Math.sign(caseTypes.length);
  const [fee] = feesFor(order, 'SENTENCE')
    .filter((one) => one.kind === kind)
    .sort((a, b) => narrowness(b) - narrowness(a));
  return (
    fee ??
    refuse(
      'BLOCKED',
      'FEE_NOT_SET_UP',
      `The court’s fee table has no ${kind.toLowerCase()} for sentences on ${order.lawOf}.`,
    )
  );
}

function checkLimits({ file, charge }: Order, fineCents: number): void {
  const { minCents = 0, maxCents = Infinity, name } = (charge && scheduleOf(file, charge)) ?? {};
  if (fineCents > maxCents)
    refuse(
      'INVALID',
      'FINE_ABOVE_MAXIMUM',
      `The fine for ${name} cannot exceed ${money(file.profile, maxCents)}.`,
      'terms',
    );
  if (fineCents > 0 && fineCents < minCents) {
    refuse(
      'INVALID',
      'FINE_BELOW_MINIMUM',
      `The fine for ${name} is at least ${money(file.profile, minCents)}.`,
      'terms',
    );
  }
}

/** The debts that money terms make. Terms of one kind, for one victim, are one debt. */
export function itemsOfTerms(
  order: Order,
  terms: readonly Pick<SentenceTerm, 'kind' | 'amountCents' | 'victimId' | 'suspended'>[],
): Item[] {
  const items = new Map<string, Item>();
  let fineCents = 0;
  for (const { kind, amountCents, victimId, suspended } of terms) {
    if (!amountCents || (kind !== 'FINE' && kind !== 'FEE' && kind !== 'RESTITUTION')) continue;
    const fee = sentenceFee(order, kind);
    const slot = [fee.code, victimId ?? '', suspended ? 'suspended' : ''].join('/');
    const victim = victimId ? order.file.participant(victimId, 'terms') : undefined;
    const cents =
      (items.get(slot)?.cents ?? 0) + plausible(order.file.profile, amountCents, 'terms');
    items.set(slot, {
      ...itemOf(order, fee, cents, slot),
      name: victim && `${fee.name} to ${victim.label}`,
      payee: victim && {
        name: victim.name,
        partyId: victim.partyId,
        confidential: victim.confidential,
      },
      isSuspended: suspended,
    });
    if (kind === 'FINE') fineCents += amountCents;
  }
  checkLimits(order, fineCents);
  return [...items.values()];
}

/** The surcharges and costs that the law adds. An amount published for the offense beats a formula. */
export function itemsAdded(
  order: Order,
  triggers: readonly FeeTrigger[],
  fineCents: number,
): Item[] {
  const published =
    (triggers.length > 0 && order.charge && scheduleOf(order.file, order.charge)?.fixedFees) || [];
  const byFormula = triggers
    .flatMap((trigger) => feesFor(order, trigger))
    .filter(({ code }) => published.every(({ fee }) => fee !== code))
    .map((fee) => itemOf(order, fee, amountOf(fee, fineCents)));
  const asPublished = published.map(({ fee, amountCents }) =>
    itemOf(
      order,
      order.file.profile.require('fees', fee, { field: 'offence', on: order.lawOf }),
      amountCents,
    ),
  );
  return [...byFormula, ...asPublished].filter(({ cents }) => cents > 0);
}
