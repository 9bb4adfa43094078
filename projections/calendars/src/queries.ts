import { permits, visibleTo } from '@courtroll/access';
import type { Profile } from '@courtroll/courts';
import {
  allOf,
  findEvery,
  findPage,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import { refuse, type Actor, type CourtDay } from '@courtroll/kernel';
import {
  daysFrom,
  underPresentRules,
  usualSittings,
  type HearingStatus,
  type Sitting,
} from '@courtroll/scheduling';
import type { BenchWork } from './bench-work';
import {
  attendeeTerm,
  calendaredCases,
  DOCKET_ORDER,
  hearingDocuments,
  leaveDocuments,
  sittingDocuments,
  workTerm,
  type CalendaredCase,
  type HearingDocument,
  type LeaveDocument,
} from './documents';

export interface Period {
  readonly from?: CourtDay;
  readonly to?: CourtDay;
}

export interface HearingCriteria extends Period {
  readonly judge?: string;
  readonly room?: string;
  readonly type?: string;
  readonly attorneyId?: string;
  readonly officer?: string;
  readonly sittingId?: string;
  readonly outsideSittings?: boolean;
  readonly addOnsOnly?: boolean;
  /** Absent: all but those vacated. */
  readonly statuses?: readonly HearingStatus[];
}

function within(field: string, { from, to }: Period): Filter {
  return allOf(from && { field, compare: '>=', to: from }, to && { field, compare: '<=', to });
}

const attending = (kind: string, key: string): Filter => ({
  field: 'attendees',
  hasAny: [attendeeTerm(kind, key)],
});

/** What one caller may ask of the calendars. No hearing in a case they may not see is returned. */
export class CalendarQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  /** Sittings and leave belong to no case, so they are for all who see any of the court's. */
  requireAccess(court: string): Filter {
    if (!permits(this.actor, 'VIEW_CASES', { court })) {
      refuse('FORBIDDEN', 'NOT_PERMITTED', 'Your roles do not let you see this court’s calendar.');
    }
    return { field: 'court', equals: court };
  }

  private hearingsWhere(court: string, criteria: HearingCriteria): Filter {
    const { judge, room, type, attorneyId, officer, sittingId } = criteria;
    return allOf(
      { field: 'court', equals: court },
      within('day', criteria),
      { field: 'status', oneOf: criteria.statuses ?? ['SET', 'HELD'] },
      judge && { field: 'judge', equals: judge.toUpperCase() },
      room && { field: 'room', equals: room },
      type && { field: 'type', equals: type },
      attorneyId && attending('ATTORNEY', attorneyId),
      officer && attending('OFFICER', officer),
      sittingId && { field: 'sittingId', equals: sittingId },
      criteria.outsideSittings && { field: 'sittingId', equals: '' },
      criteria.addOnsOnly && { field: 'isAddOn', equals: true },
      visibleTo(this.actor),
    );
  }

  hearings(
    court: string,
    criteria: HearingCriteria,
    page: PageRequest,
  ): Promise<Page<HearingDocument>> {
    const query = { where: this.hearingsWhere(court, criteria), order: { by: DOCKET_ORDER } };
    return findPage(this.reader, hearingDocuments, query, page);
  }

  countHearings(court: string, criteria: HearingCriteria): Promise<number> {
    return this.reader.count(hearingDocuments, this.hearingsWhere(court, criteria));
  }

  /** Those that the tables give the period, less any moved out of it and with any moved in. */
  async sittings(profile: Profile, period: Required<Period>): Promise<Sitting[]> {
    const { from, to } = period;
    const where = allOf(this.requireAccess(profile.code), {
      any: [within('day', period), within('usualDay', period)],
    });
    const opened = (await findEvery(this.reader, sittingDocuments, where)).map(({ sitting }) =>
      underPresentRules(profile, sitting),
    );
    const usual = daysFrom(from, to).flatMap((day) => usualSittings(profile, day));
    const orderOf = ({ day, time, room, id }: Sitting): string => [day, time, room, id].join(' ');
    return [...new Map([...usual, ...opened].map((one) => [one.id, one])).values()]
      .filter(({ day }) => day >= from && day <= to)
      .sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
  }

  /** Cases with unfinished work of one kind, those longest untouched first. */
  withBenchWork(court: string, work: BenchWork, page: PageRequest): Promise<Page<CalendaredCase>> {
    const where = allOf({ field: 'work', hasAny: [workTerm(court, work)] }, visibleTo(this.actor));
    return findPage(this.reader, calendaredCases, { where, order: { by: ['changedAt'] } }, page);
  }

  /** Leave that touches the period. */
  leave(court: string, { from, to }: Period, page: PageRequest): Promise<Page<LeaveDocument>> {
    const where = allOf(this.requireAccess(court), within('to', { from }), within('from', { to }));
    return findPage(this.reader, leaveDocuments, { where, order: { by: ['from'] } }, page);
  }
}
