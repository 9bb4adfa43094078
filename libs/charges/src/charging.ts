import {
  corrects,
  defineCaseCommand,
  happenedOn,
  mention,
  participantId,
  type CaseFile,
} from '@courtroll/cases';
import type { Standing } from '@courtroll/courts';
import {
  code,
  courtDay,
  distinct,
  id,
  joined,
  line,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import { chargesSlice, currentVersion, dispositionOf, liveCharges, type Charge } from './charges';
import { ChargeAmended, ChargeFiled, chargeStage, type ChargeStage } from './events';
import { circumstances, offenceOn, type ChargedOffence, type Circumstances } from './offence';
import { refuseIfPosted } from './posted';

export const MAX_COUNTS = 500;

export const chargeId = id.describe('The count.');
export const chargeIds = distinct(id, MAX_COUNTS)
  .min(1, 'needs at least one count')
  .describe('The counts.');

const offence = code.describe(
  'A code from the offence table. The version in force on the offence date applies.',
);
const wording = line(300)
  .optional()
  .describe('The charge as worded, where that differs from the table.');

export const allegation = {
  offence,
  wording,
  offenceOn: courtDay.describe('The day of the offence.'),
  stage: chargeStage
    .default('FILED')
    .describe('ARREST if no prosecutor has filed it yet; otherwise FILED.'),
  circumstances: circumstances.default({}).describe('The incident.'),
};
export type Allegation = z.output<z.ZodObject<typeof allegation>>;

export function chargeIn(file: CaseFile, wanted: string, field: string): Charge {
  return (
    liveCharges(file.state(chargesSlice)).find((charge) => charge.id === wanted) ??
    refuse('NOT_FOUND', 'UNKNOWN_CHARGE', 'This case has no such count.', field)
  );
}

/** A count that is still to be decided, and the day on which something happens to it. */
export function undecidedCharge(
  file: CaseFile,
  wanted: string,
  field: string,
  on: CourtDay,
): Charge {
  const charge = chargeIn(file, wanted, field);
  if (dispositionOf(file.state(chargesSlice), charge.id)) {
    refuse(
      'BLOCKED',
      'CHARGE_IS_DISPOSED',
      `Count ${charge.count} is disposed. Vacate that first.`,
      field,
    );
  }
  const [{ on: filedOn }] = charge.versions;
  if (on < filedOn)
    refuse(
      'INVALID',
      'DATE_OUT_OF_ORDER',
      `Count ${charge.count} was only filed on ${filedOn}.`,
      'on',
    );
  return charge;
}

/** Refuses a form if any of the counts it showed has been amended, pleaded to or decided since. */
export function refuseIfChargesChanged(
  file: CaseFile,
  seen: number | undefined,
  ids: readonly string[],
): void {
  const { charges, dispositions } = file.state(chargesSlice);
  const facts = [
    ...charges
      .filter((charge) => ids.includes(charge.id))
      .flatMap(({ versions, pleas, verdicts }) => [...versions, ...pleas, ...verdicts]),
    ...dispositions.filter((disposition) => ids.includes(disposition.chargeId ?? '')),
  ];
  refuseIfStale(
    file.stream,
    seen,
    ids.length > 1 ? 'one of these counts' : 'this count',
    (event) =>
      ids.includes((event.data as { chargeId?: string }).chargeId ?? '') || corrects(event, facts),
  );
}

const cite = ({ statute, description }: ChargedOffence): string => `${description}, ${statute}`;

export function countOf(charge: Charge): string {
  return `Count ${charge.count} (${cite(currentVersion(charge))})`;
}

export function mayBeCharged({ standing }: { standing: Standing }): boolean {
  return standing === 'RESPONDENT' || standing === 'VEHICLE';
}

export interface Count {
  readonly participantId: string;
  readonly offenceOn: CourtDay;
  readonly circumstances: Circumstances;
  readonly stage: ChargeStage;
  readonly charged: ChargedOffence;
  /** Absent: the next. */
  readonly count?: number;
}

/** Puts a count on the record as given, as when it comes from another case or system. */
export function recordCharge(file: CaseFile, { charged, ...given }: Count, on: CourtDay): string {
  const defendant = file.participant(given.participantId, 'participantId');
  if (!mayBeCharged(defendant)) {
    refuse(
      'INVALID',
      'CANNOT_BE_CHARGED',
      `A ${defendant.roleName.toLowerCase()} cannot be charged.`,
      'participantId',
    );
  }
  const { charges } = file.state(chargesSlice);
  if (charges.length >= MAX_COUNTS)
    refuse('INVALID', 'TOO_MANY_COUNTS', `A case holds at most ${MAX_COUNTS} counts.`);
  const count = given.count ?? Math.max(0, ...charges.map((charge) => charge.count)) + 1;
  const entry = file.docket({
    code: 'CHARGE_FILED',
    title: given.stage === 'ARREST' ? 'Charged on arrest' : 'Charge filed',
    text: `Count ${count} against ${mention(defendant)}: ${cite(charged)}.`,
    on,
    concerns: [defendant.id],
    strikable: true,
  });
  const newId = file.tx.newId();
  file.record(ChargeFiled, { ...given, ...charged, chargeId: newId, count, on, entry }, on);
  return newId;
}

export function bringCharge(
  file: CaseFile,
  defendantId: string,
  alleged: Allegation,
  on: CourtDay,
): string {
  if (alleged.offenceOn > on) {
    refuse(
      'INVALID',
      'DATE_OUT_OF_ORDER',
      `The offense cannot be later than the charge, filed on ${on}.`,
      'offenceOn',
    );
  }
  const { arrestedOn } = alleged.circumstances;
  if (
    arrestedOn &&
    file.profile.pastDay(arrestedOn, 'circumstances.arrestedOn') < alleged.offenceOn
  ) {
    refuse(
      'INVALID',
      'DATE_OUT_OF_ORDER',
      'The arrest cannot be before the offense.',
      'circumstances.arrestedOn',
    );
  }
  if (alleged.stage !== 'ARREST' && alleged.stage !== 'FILED') {
    refuse('INVALID', 'WRONG_STAGE', 'A new count is either charged on arrest or filed.', 'stage');
  }
  const charged = offenceOn(file, alleged.offence, alleged.offenceOn, alleged.wording);
  return recordCharge(file, { ...alleged, participantId: defendantId, charged }, on);
}

export const addCharge = defineCaseCommand({
  name: 'addCharge',
  description: 'Adds a count, or a juvenile allegation, against one defendant.',
  permission: 'RECORD_OUTCOMES',
  input: { participantId: participantId.describe('The defendant.'), ...allegation, on: happenedOn },
  result: { chargeId },
  decide: (input, file) => ({
    chargeId: bringCharge(file, input.participantId, input, file.day(input.on)),
  }),
});

const VERSION_TITLES = {
  FILED: 'Charge filed',
  AMENDED: 'Charge amended',
  REDUCED: 'Charge reduced',
};

export function recordVersion(
  file: CaseFile,
  charge: Charge,
  { charged, stage, reason: why }: { charged: ChargedOffence; stage: ChargeStage; reason?: string },
  on: CourtDay,
): void {
  if (stage === 'ARREST')
    refuse('INVALID', 'WRONG_STAGE', 'Only a count’s first version is the arrest charge.', 'stage');
  const isAsCharged = stage === 'FILED' && cite(charged) === cite(currentVersion(charge));
  const change = isAsCharged ? 'is filed as charged' : `is now ${cite(charged)}`;
  const text = joined([`${countOf(charge)} ${change}.`, why]);
  const concerns = [charge.participantId];
  const entry = file.docket({
    code: 'CHARGE_AMENDED',
    title: VERSION_TITLES[stage],
    text,
    on,
    concerns,
    strikable: true,
  });
  file.record(
    ChargeAmended,
    { ...charged, chargeId: charge.id, stage, reason: why, on, entry },
    on,
  );
}

export const amendCharge = defineCaseCommand({
  name: 'amendCharge',
  description:
    'Gives a count a new version, keeping the earlier ones. It may follow sentence, as when a felony is later reduced.',
  permission: 'RECORD_OUTCOMES',
  input: {
    chargeId,
    offence,
    wording,
    stage: chargeStage.default('AMENDED').describe('FILED, AMENDED or REDUCED.'),
    reason,
    on: happenedOn,
    seenRevision,
  },
  decide(input, file) {
    refuseIfChargesChanged(file, input.seenRevision, [input.chargeId]);
    const charge = chargeIn(file, input.chargeId, 'chargeId');
    refuseIfPosted(file, charge.id);
    const [was, on] = [currentVersion(charge), file.day(input.on)];
    if (on < was.on)
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `The present version dates from ${was.on}.`, 'on');
    const charged = offenceOn(file, input.offence, charge.offenceOn, input.wording);
    if (input.stage === 'REDUCED' && charged.rank > was.rank) {
      refuse(
        'INVALID',
        'NOT_A_REDUCTION',
        `${charged.description} is graver than the present charge.`,
        'offence',
      );
    }
    recordVersion(file, charge, { ...input, charged }, on);
  },
});
