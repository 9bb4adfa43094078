import {
  CaseOpened,
  CaseStatusChanged,
  EntryDocketed,
  findEntry,
  isStruck,
  registerSlice,
  type CaseFile,
} from '@courtroll/cases';
import { CitationFiled } from '@courtroll/citations';
import type { Row } from '@courtroll/courts';
import type { Trigger } from '@courtroll/deadlines';
import {
  courtDayOf,
  is,
  nearestInstantAt,
  type CourtDay,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import { ServiceRecorded } from '@courtroll/papers';
import { HearingHeld, HearingSet, hearingsSlice, type Hearing } from '@courtroll/scheduling';

export const TRIGGERING = [
  CaseOpened,
  CitationFiled,
  EntryDocketed,
  HearingSet,
  HearingHeld,
  ServiceRecorded,
  CaseStatusChanged,
] as const;

/** Something that happened in a case, from which a rule may count. */
export interface Occasion {
  readonly trigger: Trigger;
  readonly name: string;
  /** Of the entry or the hearing. */
  readonly code?: string;
  /** Whom it concerns, if only one. */
  readonly participantId?: string;
  readonly isByMail?: boolean;
  /** For service: of anything but a summons or other original process. */
  readonly isRoutine?: boolean;
}

/** With no time on the stamp, a paper keyed on its own day is taken to have come as it was keyed. */
function momentOf(
  { profile }: CaseFile,
  event: RecordedEvent,
  on: CourtDay,
  time?: string,
): { on: CourtDay; at?: Instant } {
  const { timeZone } = profile.settings;
  if (time) return { on, at: nearestInstantAt(on, time, timeZone) };
  return { on, at: courtDayOf(event.recordedAt, timeZone) === on ? event.recordedAt : undefined };
}

export function hearingIn(file: CaseFile, hearingId: string | undefined): Hearing | undefined {
  return file.state(hearingsSlice).find(({ id }) => id === hearingId);
}

export function atHearing(kind: 'HEARING_SET' | 'HEARING_HELD', hearing: Hearing): Occasion {
  const { id: hearingId, setting, type, typeName } = hearing;
  return {
    trigger: { kind, hearingId, on: setting.day, at: setting.startsAt },
    name: typeName,
    code: type,
  };
}

export function occasionOf(file: CaseFile, event: RecordedEvent): Occasion | undefined {
  if (is(event, CaseOpened)) {
    const moment = momentOf(file, event, event.data.filedOn, event.data.filedTime);
    return { trigger: { kind: 'FILING', ...moment }, name: 'Filing of the case' };
  }
  if (is(event, CitationFiled)) {
    const moment = momentOf(file, event, event.data.offenceOn, event.data.offenceTime);
    return { trigger: { kind: 'OFFENCE', ...moment }, name: 'The offense' };
  }
  if (is(event, EntryDocketed)) {
    const { number: entry, code, title, filedOn, filedTime, concerns } = event.data;
    const trigger = { kind: 'ENTRY', entry, ...momentOf(file, event, filedOn, filedTime) } as const;
    return {
      trigger,
      name: title,
      code,
      participantId: concerns.length === 1 ? concerns[0] : undefined,
    };
  }
  if (is(event, ServiceRecorded) && event.data.isServed) {
    const { entry, on, participantId, method, isProcess, servedEntry } = event.data;
    return {
      trigger: { kind: 'SERVICE', entry, ...momentOf(file, event, on) },
      ...{
        name: 'Service',
        participantId,
        isByMail: method.endsWith('MAIL'),
        isRoutine: !isProcess,
      },
      code: findEntry(file.stream, ({ number }) => number === servedEntry)?.code,
    };
  }
  if (is(event, HearingSet) || is(event, HearingHeld)) {
    const hearing = hearingIn(file, event.data.hearingId);
    return (
      hearing && atHearing(event.type === HearingSet.type ? 'HEARING_SET' : 'HEARING_HELD', hearing)
    );
  }
  if (is(event, CaseStatusChanged) && event.data.status === 'DISPOSED') {
    return {
      trigger: { kind: 'DISPOSAL', ...momentOf(file, event, event.data.on) },
      name: 'Disposal of the case',
    };
  }
  return undefined;
}

export type Rule = Row<'deadlineRules' | 'timeLimits'>;

export function starts({ trigger, code = '', isRoutine }: Occasion, rule: Rule): boolean {
  const ofHearing = trigger.hearingId ? rule.hearingTypes : [];
  const listed = trigger.entry ? rule.entryCodes : ofHearing;
  return (
    rule.startsWith === trigger.kind && (listed.length === 0 ? !isRoutine : listed.includes(code))
  );
}

export function isSameTrigger(one: Trigger | undefined, other: Trigger): boolean {
  if (one?.kind !== other.kind) return false;
  return one.hearingId || one.entry
    ? one.hearingId === other.hearingId && one.entry === other.entry
    : one.on === other.on;
}

/** Why the fact that time was counted from no longer stands, if it does not. */
export function whyFallen(file: CaseFile, { kind, entry, hearingId, on }: Trigger): string | false {
  if (entry) return isStruck(file.state(registerSlice), entry) && `Entry ${entry} was struck.`;
  if (hearingId)
    return hearingIn(file, hearingId)?.status === 'VACATED' && 'Its hearing was vacated.';
  if (kind !== 'DISPOSAL') return false;
  const last = file.case.statusHistory.findLast(
    ({ status }) => status === 'DISPOSED' || status === 'PENDING',
  );
  return (last?.status !== 'DISPOSED' || last.on !== on) && 'That disposal no longer stands.';
}
