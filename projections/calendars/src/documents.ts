import type { Audience } from '@courtroll/access';
import type { Collection } from '@courtroll/document-store';
import type { CourtDay, Instant } from '@courtroll/kernel';
import type { Hearing, HearingStatus, Leave, Sitting } from '@courtroll/scheduling';
import type { BenchWork, Unfinished } from './bench-work';

/** What the fold must remember of a case to write its hearings, and its unfinished bench work. */
export interface CalendaredCase {
  readonly id: string;
  readonly audience: Audience;
  readonly hearings: readonly Hearing[];
  readonly unfinished: Unfinished;
  /** Each kind of that, with the court. */
  readonly work: readonly string[];
  readonly changedAt: Instant;
}

export interface HearingDocument {
  readonly id: string;
  readonly caseId: string;
  readonly court: string;
  readonly audience: Audience;
  readonly hearing: Hearing;
  readonly status: HearingStatus;
  readonly type: string;
  readonly day: CourtDay;
  readonly startsAt: Instant;
  readonly priority: number;
  readonly bookedAt: string;
  /** In capitals, as codes are matched. */
  readonly judge: string;
  readonly room: string;
  /** Empty outside any sitting. */
  readonly sittingId: string;
  readonly isAddOn: boolean;
  readonly attendees: readonly string[];
}

/** Only for a sitting that has been booked or changed. */
export interface SittingDocument {
  readonly id: string;
  readonly court: string;
  readonly day: CourtDay;
  readonly usualDay: CourtDay;
  readonly sitting: Sitting;
}

export interface LeaveDocument extends Leave {
  readonly id: string;
}

export const DOCKET_ORDER = ['day', 'startsAt', 'priority', 'bookedAt'];

export const calendaredCases: Collection<CalendaredCase> = {
  name: 'calendared',
  indexes: [['changedAt']],
  listIndexes: ['work'],
};

export const hearingDocuments: Collection<HearingDocument> = {
  name: 'hearings',
  indexes: [
    ['court', ...DOCKET_ORDER],
    ['court', 'sittingId', ...DOCKET_ORDER],
  ],
  listIndexes: ['attendees'],
};

export const sittingDocuments: Collection<SittingDocument> = {
  name: 'sittings',
  indexes: [
    ['court', 'day'],
    ['court', 'usualDay'],
  ],
};

export const leaveDocuments: Collection<LeaveDocument> = {
  name: 'leave',
  indexes: [['court', 'to']],
};

export const attendeeTerm = (kind: string, key: string): string => `${kind}/${key.toUpperCase()}`;
export const workTerm = (court: string, work: BenchWork): string => `${court}/${work}`;
