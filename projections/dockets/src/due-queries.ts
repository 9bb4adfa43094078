import { visibleTo } from '@courtroll/access';
import type { Profile, Row } from '@courtroll/courts';
import {
  allOf,
  findPage,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import { addDays, choice, type Actor, type CourtDay } from '@courtroll/kernel';
import type { z } from 'zod';
import { caseDocuments, type CaseDocument } from './documents';
import { dueItems, outOfTimeSettings, type DueItem, type OutOfTimeDocument } from './due';

export const concern = choice('CaseConcern', 'Why a pending case needs attention.', {
  NO_NEXT_EVENT: 'No hearing or deadline is to come.',
  IDLE: 'Nothing has been docketed for a long time.',
  CONTINUANCES: 'It is one continuance short of the limit, or has reached it.',
});
export type Concern = z.output<typeof concern>;

export interface DueCriteria {
  readonly through?: CourtDay;
  /** Only what is overdue or within its days of warning on this day. */
  readonly pressingOn?: CourtDay;
  readonly staffRole?: string;
  readonly judge?: string;
}

const SORTED_BY: Record<Concern, keyof CaseDocument> = {
  NO_NEXT_EVENT: 'plannedThrough',
  IDLE: 'lastEntryOn',
  CONTINUANCES: 'filedOn',
};

function raising(why: Concern, watch: Row<'caseWatches'>, today: CourtDay): Filter | undefined {
  const { needsNextEvent, idleDays, continuanceLimit } = watch;
  switch (why) {
    case 'NO_NEXT_EVENT':
      return needsNextEvent ? { field: 'plannedThrough', compare: '<', to: today } : undefined;
    case 'IDLE':
      return idleDays
        ? { field: 'lastEntryOn', compare: '<=', to: addDays(today, -idleDays) }
        : undefined;
    case 'CONTINUANCES':
      return continuanceLimit
        ? { field: 'continuances', compare: '>=', to: Math.max(1, continuanceLimit - 1) }
        : undefined;
  }
}

/** What one caller may ask about what is due. Nothing of a case they may not see is returned or counted. */
export class DueQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  private within(court: string): Filter {
    return allOf({ field: 'court', equals: court }, visibleTo(this.actor));
  }

  due(court: string, criteria: DueCriteria, page: PageRequest): Promise<Page<DueItem>> {
    const { through, pressingOn, staffRole, judge } = criteria;
    const where = allOf(
      this.within(court),
      through && { field: 'dueOn', compare: '<=', to: through },
      pressingOn && { field: 'warnFrom', compare: '<=', to: pressingOn },
      staffRole && { field: 'staffRole', equals: staffRole },
      judge && { field: 'judge', equals: judge.toUpperCase() },
    );
    return findPage(this.reader, dueItems, { where, order: { by: ['dueOn'] } }, page);
  }

  outOfTime(court: string, page: PageRequest): Promise<Page<OutOfTimeDocument>> {
    const query = { where: this.within(court), order: { by: ['day'], descending: true } };
    return findPage(this.reader, outOfTimeSettings, query, page);
  }

  needingAttention(profile: Profile, why: Concern, page: PageRequest): Promise<Page<CaseDocument>> {
    const watched = profile.rows('caseWatches').flatMap((watch) => {
      const raised = raising(why, watch, profile.today);
      const { caseTypes } = watch;
      return raised
        ? allOf(raised, caseTypes.length > 0 && { field: 'caseType', oneOf: caseTypes })
        : [];
    });
    const where = allOf({ field: 'status', equals: 'PENDING' }, this.within(profile.code), {
      any: watched,
    });
    return findPage(this.reader, caseDocuments, { where, order: { by: [SORTED_BY[why]] } }, page);
  }
}
