import { audienceOf } from '@courtroll/access';
import { CaseOpened, CaseReclassified } from '@courtroll/cases';
import { idIn, is, unique, type RecordedEvent } from '@courtroll/kernel';
import type { Documents, Projection } from '@courtroll/read-models';
import { hearingsSlice, leaveSlice, sittingSlice, type Hearing } from '@courtroll/scheduling';
import { benchWorkIn, withWork } from './bench-work';
import {
  attendeeTerm,
  calendaredCases,
  hearingDocuments,
  leaveDocuments,
  sittingDocuments,
  workTerm,
  type CalendaredCase,
  type HearingDocument,
} from './documents';

function documentOf(hearing: Hearing, within: CalendaredCase, court: string): HearingDocument {
  const { id, status, type, priority, history, attendees } = hearing;
  const { day, startsAt, judge, room, sittingId = '', isAddOn } = hearing.setting;
  return {
    ...{ id, court, caseId: within.id, audience: within.audience, hearing, status, type },
    ...{ day, startsAt, priority, room, sittingId, isAddOn, judge: judge.toUpperCase() },
    bookedAt: history.findLast(({ kind }) => kind === 'SET' || kind === 'CONTINUED')?.at ?? '',
    attendees: attendees.map(({ kind, key }) => attendeeTerm(kind, key)),
  };
}

const NO_HEARINGS: readonly Hearing[] = [];

async function foldCase(id: string, event: RecordedEvent, documents: Documents): Promise<void> {
  const { court } = event;
  const audience =
    is(event, CaseOpened) || is(event, CaseReclassified)
      ? audienceOf({ court, caseType: event.data.caseType, level: event.data.level })
      : undefined;
  const work = benchWorkIn(event);
  // A slice gives back the very state it was given unless the event is one of its own.
  if (!audience && !work && hearingsSlice.evolve(NO_HEARINGS, event) === NO_HEARINGS) return;

  const before = await documents.get(calendaredCases, id);
  const unfinished = work ? withWork(before?.unfinished ?? {}, work) : (before?.unfinished ?? {});
  const after = {
    ...{ id, unfinished, changedAt: event.recordedAt },
    work: unique(Object.values(unfinished)).map((kind) => workTerm(court, kind)),
    audience: audience ?? before?.audience ?? [],
    hearings: hearingsSlice.evolve(before?.hearings ?? NO_HEARINGS, event),
  };
  documents.put(calendaredCases, after);
  for (const hearing of after.hearings) {
    if (audience || !before?.hearings.includes(hearing)) {
      documents.put(hearingDocuments, documentOf(hearing, after, court));
    }
  }
}

async function foldSitting(id: string, event: RecordedEvent, documents: Documents): Promise<void> {
  const sitting = sittingSlice.evolve((await documents.get(sittingDocuments, id))?.sitting, event);
  if (!sitting) return;
  const { day, usualDay } = sitting;
  documents.put(sittingDocuments, { id, court: event.court, day, usualDay, sitting });
}

async function foldLeave(id: string, event: RecordedEvent, documents: Documents): Promise<void> {
  const leave = leaveSlice.evolve(await documents.get(leaveDocuments, id), event);
  if (leave) documents.put(leaveDocuments, { ...leave, id });
  else documents.remove(leaveDocuments, id);
}

const FOLDS = { case: foldCase, sitting: foldSitting, leave: foldLeave };

export const calendars: Projection = {
  name: 'calendars',
  version: 2,
  collections: [calendaredCases, hearingDocuments, sittingDocuments, leaveDocuments],
  streamKinds: Object.keys(FOLDS),
  async apply(event, documents) {
    for (const [kind, fold] of Object.entries(FOLDS)) {
      const id = idIn(event.stream, kind);
      if (id) await fold(id, event, documents);
    }
  },
};
