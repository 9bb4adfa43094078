import type { CaseFile } from '@courtroll/cases';
import {
  chargeIn,
  offenceOn,
  recordCharge,
  recordDisposition,
  recordVersion,
  type ChargedOffence,
  type ChargeStage,
  type DispositionType,
} from '@courtroll/charges';
import { identifierKey } from '@courtroll/courts';
import { refuse, within, type CourtDay } from '@courtroll/kernel';
import type { LegacyCase, LegacyCount, LegacyVersion } from './legacy-case';
import { UNDATED, type Oddities } from './oddities';

/** A count that is to go on the record, with where it stood in the input. */
export interface NewCount extends LegacyCount {
  readonly at: number;
  readonly number: number;
  readonly participantId: string;
}

interface Version {
  readonly stage: ChargeStage;
  readonly charged: ChargedOffence;
  readonly on: CourtDay;
  readonly reason?: string;
}

interface Step {
  readonly on: CourtDay;
  record(): void;
}

interface Context {
  readonly file: CaseFile;
  readonly legacy: LegacyCase;
  readonly oddities: Oddities;
}

const later = (a: CourtDay, b: CourtDay): CourtDay => (a > b ? a : b);

function isSameCharge(a: ChargedOffence, b: ChargedOffence): boolean {
  return a.offence === b.offence && identifierKey(a.description) === identifierKey(b.description);
}

/** A count begins as an arrest or a filing, and is filed only once. */
function stageAfter(earlier: readonly Version[], { stage }: LegacyVersion): ChargeStage {
  if (earlier.length === 0) return stage === 'ARREST' ? stage : 'FILED';
  return stage === 'FILED' && earlier.some((one) => one.stage === 'FILED') ? 'AMENDED' : stage;
}

/** The versions worth keeping: each that changes the charge, and the one that files it. */
function versionsOf({ file, legacy, oddities }: Context, count: NewCount): Version[] {
  const versions: Version[] = [];
  for (const [at, given] of count.versions.entries()) {
    within(`versions.${at}`, () => {
      const previous = versions.at(-1);
      const charged = offenceOn(file, given.offence, count.offenceOn, given.wording);
      const [stage, earliest] = [stageAfter(versions, given), previous?.on ?? file.case.filedOn];
      if (previous && stage !== 'FILED' && isSameCharge(previous.charged, charged)) return;
      const stated = given.on && file.profile.pastDay(given.on, 'on');
      // An arrest comes before the case as a rule. Its own day is kept with the circumstances.
      if (stated && stated < earliest && stage !== 'ARREST') {
        oddities.note('CHARGED_OUT_OF_ORDER', `count ${count.number}, ${stated}`);
      }
      // An amendment with no date had been made by the time the count was decided.
      const decidedOn = stage === 'AMENDED' || stage === 'REDUCED' ? count.disposedOn : undefined;
      const on = later(earliest, stated ?? decidedOn ?? earliest);
      if (stated && legacy.closedOn && stated > legacy.closedOn && !legacy.reopenedOn) {
        oddities.note('CHARGED_AFTER_CLOSING', `count ${count.number}`);
      }
      versions.push({ stage, charged, on, reason: stated ? undefined : UNDATED });
    });
  }
  return versions;
}

function dispositionOf(
  { file, legacy, oddities }: Context,
  count: NewCount,
): { type: DispositionType; on: CourtDay } | undefined {
  if (!count.disposition) return undefined;
  const on =
    count.disposedOn ??
    legacy.disposedOn ??
    legacy.closedOn ??
    refuse('INVALID', 'DATE_REQUIRED', 'The disposition needs a date.', 'disposedOn');
  const type = file.code('dispositions', count.disposition, 'disposition', on);
  const which = `count ${count.number}`;
  if (!count.disposedOn) oddities.note('DISPOSITION_UNDATED', which);
  if (type.requiresSentence) oddities.note('NO_SENTENCE', which);
  if (legacy.closedOn && on > legacy.closedOn && !legacy.reopenedOn) {
    oddities.note('DISPOSED_AFTER_CLOSING', which);
  }
  // A case that was closed was sentenced in the earlier system, and must not wait for it here.
  const requiresSentence = type.requiresSentence && !legacy.closedOn;
  return { type: { ...type, requiresSentence }, on };
}

function checkDays({ file, legacy, oddities }: Context, count: NewCount, first: Version): void {
  const { offenceOn: offenceDay, circumstances, disposedOn } = count;
  const which = `count ${count.number}`;
  file.profile.pastDay(offenceDay, 'offenceOn');
  file.profile.pastDay(circumstances.arrestedOn, 'circumstances.arrestedOn');
  file.profile.pastDay(disposedOn, 'disposedOn');
  if (offenceDay > first.on || offenceDay > (circumstances.arrestedOn ?? offenceDay)) {
    oddities.note('OFFENCE_AFTER_CHARGE', which);
  }
  if (offenceDay > (legacy.closedOn ?? offenceDay)) oddities.note('OFFENCE_AFTER_CLOSING', which);
  if (disposedOn && disposedOn < first.on) oddities.note('DISPOSED_BEFORE_CHARGE', which);
}

function stepsOf(context: Context, count: NewCount): Step[] {
  const { file } = context;
  const [first, ...others] = versionsOf(context, count) as [Version, ...Version[]];
  checkDays(context, count, first);
  const disposition = dispositionOf(context, count);
  const { participantId, offenceOn: offenceDay, circumstances, number } = count;
  const { stage, charged } = first;
  const filed = { participantId, offenceOn: offenceDay, circumstances, stage, charged };
  let chargeId = '';
  const charge = (): ReturnType<typeof chargeIn> => chargeIn(file, chargeId, 'number');
  const steps: Step[] = [
    {
      on: first.on,
      record: () => (chargeId = recordCharge(file, { ...filed, count: number }, first.on)),
    },
    ...others.map((one) => ({
      on: one.on,
      record: () => recordVersion(file, charge(), one, one.on),
    })),
  ];
  if (!disposition) return steps;
  const { type, on } = disposition;
  return steps.concat({
    on: later(on, (others.at(-1) ?? first).on),
    record: () => recordDisposition(file, { charge: charge() }, type, on),
  });
}

/** Records the counts' histories in order of date, so that the register reads as things happened. */
export function convertCounts(context: Context, counts: readonly NewCount[]): void {
  const steps = counts
    .toSorted((a, b) => a.number - b.number)
    .flatMap((count) => {
      const path = `counts.${count.at}`;
      return within(path, () => stepsOf(context, count)).map((step) => ({ ...step, path }));
    });
  for (const { path, record } of steps.sort((a, b) => a.on.localeCompare(b.on))) {
    within(path, record);
  }
}
