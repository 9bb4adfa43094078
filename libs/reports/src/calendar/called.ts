import {
  hearingDocuments,
  DOCKET_ORDER,
  type HearingDocument,
} from '@courtroll/calendars-projection';
import { counselSlice, participantsSlice, type Participant } from '@courtroll/cases';
import { chargesSlice, currentVersion, liveCharges, type Charge } from '@courtroll/charges';
import type { CaseView } from '@courtroll/dockets-projection';
import { allOf, type Filter } from '@courtroll/document-store';
import { joined, refuse, unique } from '@courtroll/kernel';
import { CASE, day, text } from '../columns';
import type { Disclosure } from '../lookups';
import { codeParameter } from '../parameters';
import { onCases, type Run } from '../report';
import { among, between, equal } from '../rows';

/** These lists are sorted by what only the case knows, so each is made whole. */
const MAX_HEARINGS = 5000;

export const COURT_DAY = { ...onCases('Court day'), period: 'DAYS' } as const;

export const SITTING = {
  judge: codeParameter('Judge', 'Only this judge’s hearings.', 'judges'),
  room: codeParameter('Room', 'Only those in this room.', 'rooms'),
};

export const WHEN = {
  day: day('Day'),
  time: text('Time'),
  room: text('Room'),
  hearing: text('Hearing'),
  ...CASE,
};

/** A hearing with its case, as the reader may see them. */
export interface Called {
  readonly document: HearingDocument;
  readonly view: CaseView;
  readonly about: Disclosure;
  /** For the `WHEN` columns, and the judge's name. */
  readonly cells: Record<
    'day' | 'time' | 'room' | 'hearing' | 'judge' | 'caseNumber' | 'caseId',
    string
  >;
}

/** In docket order. */
export async function calledIn(
  run: Run,
  given: { judge?: string; room?: string },
  ...more: Filter[]
): Promise<Called[]> {
  const { profile, reader, lookups } = run;
  const where = allOf(
    ...[
      equal('court', profile.code),
      between('day', run),
      among('status', 'SET', 'HELD'),
      run.visible,
    ],
    given.judge && equal('judge', given.judge.toUpperCase()),
    given.room && equal('room', given.room),
    ...more,
  );
  const documents = await reader.find(hearingDocuments, {
    where,
    order: { by: DOCKET_ORDER },
    limit: MAX_HEARINGS + 1,
  });
  if (documents.length > MAX_HEARINGS) {
    const message = `This list holds at most ${MAX_HEARINGS.toLocaleString('en-US')} hearings. Choose fewer days, or one judge.`;
    refuse('INVALID', 'TOO_MANY_HEARINGS', message, 'to');
  }
  const called = documents.map(async (document) => {
    const about = await lookups.about(document.caseId);
    const { view } = about;
    const { setting, typeName } = document.hearing;
    if (!view) return [];
    const cells = {
      ...{
        day: setting.day,
        time: setting.time,
        hearing: typeName,
        caseId: view.id,
        caseNumber: view.case.number,
      },
      ...{
        room: profile.nameOf('rooms', setting.room),
        judge: profile.nameOf('judges', setting.judge),
      },
    };
    return [{ document, view, about, cells }];
  });
  return (await Promise.all(called)).flat();
}

export function presentIn(view: CaseView): Participant[] {
  return view.state(participantsSlice).filter(({ removed }) => !removed);
}

export function defendantsIn(view: CaseView): Participant[] {
  return presentIn(view).filter(({ standing }) => standing === 'RESPONDENT');
}

export function namesOf({ view, about }: Pick<Called, 'view' | 'about'>): string {
  return unique(defendantsIn(view).map((one) => about.name(one))).join('; ') || view.case.caption;
}

export function countsIn(view: CaseView): Charge[] {
  return liveCharges(view.state(chargesSlice));
}

export function violationsIn(view: CaseView): string {
  return unique(countsIn(view).map((charge) => currentVersion(charge).description)).join('; ');
}

export function speedsIn(view: CaseView): string {
  return joined(
    countsIn(view).map(
      ({ circumstances: { speed, speedLimit } }) =>
        speed !== undefined && `${speed} in ${speedLimit}`,
    ),
    '; ',
  );
}

export function counselIn(view: CaseView, side: 'PROSECUTION' | 'DEFENCE'): string {
  const defendants = defendantsIn(view).map(({ id }) => id);
  const acting = view
    .state(counselSlice)
    .filter(
      ({ ended, kind, participantId = '' }) =>
        !ended &&
        (side === 'PROSECUTION' ? kind === 'PROSECUTOR' : defendants.includes(participantId)),
    );
  return unique(acting.flatMap(({ attorneyName }) => attorneyName ?? [])).join('; ');
}
