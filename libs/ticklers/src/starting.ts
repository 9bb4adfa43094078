import {
  caseOf,
  CaseReclassified,
  CaseTracked,
  EntryDocketed,
  isClosed,
  isWithinReach,
  ParticipantAdded,
  type CaseFile,
} from '@courtroll/cases';
import type { Row } from '@courtroll/courts';
import {
  addDeadline,
  ClockStarted,
  clocksSlice,
  deadlinesSlice,
  reckon,
  type Filed,
} from '@courtroll/deadlines';
import { defineConsequence, is, latest, type RecordedEvent } from '@courtroll/kernel';
import {
  isSameTrigger,
  occasionOf,
  starts,
  TRIGGERING,
  whyFallen,
  type Occasion,
  type Rule,
} from './triggers';

function alreadyFiled(file: CaseFile, codes: readonly string[]): Filed[] {
  if (codes.length === 0) return [];
  return file.stream.eventsAfter(-1).flatMap((event) =>
    is(event, EntryDocketed) && codes.includes(event.data.code)
      ? {
          code: event.data.code,
          entry: event.data.number,
          on: event.data.filedOn,
          filerId: event.data.filerId,
        }
      : [],
  );
}

export function startDeadline(
  file: CaseFile,
  rule: Row<'deadlineRules'>,
  occasion: Occasion,
): void {
  const { trigger, participantId } = occasion;
  const isSet = file
    .state(deadlinesSlice)
    .some(
      (one) =>
        one.rule === rule.code &&
        one.participantId === participantId &&
        isSameTrigger(one.trigger, trigger),
    );
  if (isSet) return;
  const period = { ...rule, extraDays: occasion.isByMail ? rule.mailDays : 0 };
  addDeadline(file, {
    ...rule,
    ...{ rule: rule.code, trigger, period, participantId, startedBy: occasion.name },
    due: reckon(file.profile, trigger, period),
    filed: alreadyFiled(file, rule.metByEntries),
  });
}

/** A time limit runs once: a second demand, say, does not begin it afresh. */
function startClocks(file: CaseFile, rule: Row<'timeLimits'>, occasion: Occasion): void {
  const defendants = file.participants.filter(({ standing }) => standing === 'RESPONDENT');
  const concerned = defendants.filter(({ id }) => id === occasion.participantId);
  const holders = rule.isPerDefendant
    ? concerned.length > 0
      ? concerned
      : defendants
    : [undefined];
  for (const holder of holders) {
    const isRunning = file
      .state(clocksSlice)
      .some(
        (one) =>
          one.rule === rule.code &&
          one.participantId === holder?.id &&
          !whyFallen(file, one.trigger),
      );
    if (isRunning) continue;
    // Time cannot run for a defendant before they are in the case.
    const on =
      rule.startsWith === 'FILING' && holder
        ? latest(occasion.trigger.on, holder.on)
        : occasion.trigger.on;
    file.record(ClockStarted, {
      ...rule,
      ...{
        clockId: file.tx.newId(),
        rule: rule.code,
        limitDays: rule.days,
        participantId: holder?.id,
      },
      ...{ trigger: { ...occasion.trigger, on }, startedBy: occasion.name },
    });
  }
}

/** What an older system recorded was that system's to count from. */
function isConverted(file: CaseFile, event: RecordedEvent, { trigger }: Occasion): boolean {
  const isKeyed = is(event, EntryDocketed) && !event.data.automatic;
  return file.case.legacyKey !== undefined && !isKeyed && trigger.on < file.profile.today;
}

function startFrom(file: CaseFile, event: RecordedEvent): void {
  const occasion = occasionOf(file, event);
  if (!occasion || isClosed(file.case) || isConverted(file, event, occasion)) return;
  const applies = (rule: Rule): boolean =>
    starts(occasion, rule) && isWithinReach(file, rule) && !whyFallen(file, occasion.trigger);
  const { on } = occasion.trigger;
  for (const rule of file.profile.rows('deadlineRules', on).filter(applies))
    startDeadline(file, rule, occasion);
  for (const rule of file.profile.rows('timeLimits', on).filter(applies))
    startClocks(file, rule, occasion);
}

export const eventsStartTime = defineConsequence(TRIGGERING, async (event, tx) =>
  startFrom(await caseOf(tx, event), event),
);

/** Rules that apply only now are counted from what has already happened. */
export const newRulesLookBack = defineConsequence(
  [CaseTracked, CaseReclassified],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    for (const earlier of file.stream.eventsAfter(-1)) startFrom(file, earlier);
  },
);

export const laterDefendantsGetClocks = defineConsequence([ParticipantAdded], async (event, tx) => {
  const file = await caseOf(tx, event);
  const { participantId, standing, on } = event.data;
  if (standing !== 'RESPONDENT' || file.case.legacyKey) return;
  const occasion = {
    trigger: { kind: 'FILING', on },
    name: 'Filing of the case',
    participantId,
  } as const;
  for (const rule of file.profile.rows('timeLimits', on)) {
    if (rule.isPerDefendant && starts(occasion, rule) && isWithinReach(file, rule))
      startClocks(file, rule, occasion);
  }
});
