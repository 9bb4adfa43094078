import type { Audience } from '@courtroll/access';
import { accountSlice } from '@courtroll/accounts';
import { BAIL_SLICES } from '@courtroll/bail';
import { transfersSlice, type FilingDeclined, type Transfer } from '@courtroll/caseflow';
import {
  appealsSlice,
  caseSlice,
  counselSlice,
  linksSlice,
  participantsSlice,
  registerSlice,
  type Case,
  type CaseStatus,
  type Entry,
} from '@courtroll/cases';
import { chargesSlice } from '@courtroll/charges';
import { citationSlice } from '@courtroll/citations';
import { COMPLIANCE_SLICES } from '@courtroll/compliance';
import { COURTROOM_SLICES } from '@courtroll/courtroom';
import { DEADLINES_SLICES } from '@courtroll/deadlines';
import type { Collection } from '@courtroll/document-store';
import { exhibitsSlice } from '@courtroll/exhibits';
import { judgmentsSlice } from '@courtroll/judgments';
import type { CourtDay, DataOf, Folded, Instant, Slice } from '@courtroll/kernel';
import { parcelsSlice } from '@courtroll/ledger';
import { PAPERS_SLICES } from '@courtroll/papers';
import { proofsSlice, referralsSlice } from '@courtroll/programmes';
import { hearingsSlice, disqualificationsSlice } from '@courtroll/scheduling';
import { warrantsSlice } from '@courtroll/warrants';

/** A case's document is its slices, folded by the same code that commands decide on. */
export const CASE_SLICES: Readonly<Record<string, Slice<unknown>>> = {
  case: caseSlice,
  participants: participantsSlice,
  counsel: counselSlice,
  register: registerSlice,
  links: linksSlice,
  appeals: appealsSlice,
  charges: chargesSlice,
  judgments: judgmentsSlice,
  exhibits: exhibitsSlice,
  transfers: transfersSlice,
  citation: citationSlice,
  hearings: hearingsSlice,
  account: accountSlice,
  parcels: parcelsSlice,
  warrants: warrantsSlice,
  disqualifications: disqualificationsSlice,
  referrals: referralsSlice,
  proofs: proofsSlice,
  ...PAPERS_SLICES,
  ...BAIL_SLICES,
  ...DEADLINES_SLICES,
  ...COMPLIANCE_SLICES,
  ...COURTROOM_SLICES,
};

const SLICE_NAMES = new Map(Object.entries(CASE_SLICES).map(([name, slice]) => [slice, name]));

export interface CaseDocument {
  readonly id: string;
  readonly revision: number;
  /** Only those that an event has touched. */
  readonly slices: Readonly<Record<string, unknown>>;
  readonly audience: Audience;
  /** Who may learn who its confidential participants are. */
  readonly confidants: Audience;
  readonly court: string;
  readonly caseType: string;
  readonly status: CaseStatus;
  readonly filedOn: CourtDay;
  readonly number: string;
  readonly terms: readonly string[];
  /** The last day on which anything is set to happen. */
  readonly plannedThrough: CourtDay;
  readonly lastEntryOn: CourtDay;
  readonly continuances: number;
  /** Empty unless it is closed. */
  readonly closedOn: CourtDay | '';
}

/** A case's document, read through its slices. */
export class CaseView implements Folded {
  constructor(private readonly document: Pick<CaseDocument, 'id' | 'revision' | 'slices'>) {}

  get id(): string {
    return this.document.id;
  }

  get revision(): number {
    return this.document.revision;
  }

  get case(): Case {
    const state = this.state(caseSlice);
    if (!state) throw new Error(`Case ${this.id} has not been opened.`);
    return state;
  }

  state<State>(slice: Slice<State>): State {
    const name = SLICE_NAMES.get(slice);
    if (!name) throw new Error('The dockets projection does not fold this slice.');
    return (this.document.slices[name] as State | undefined) ?? slice.initial;
  }
}

export interface Correction {
  readonly isStrike: boolean;
  readonly reason: string;
  readonly at: Instant;
  readonly actorId: string;
}

/** A document of its own, because a docket has no upper size and a document has. */
export interface EntryDocument extends Entry {
  readonly id: string;
  readonly caseId: string;
  readonly enteredAt: Instant;
  readonly actorId: string;
  readonly struck: boolean;
  readonly corrections: readonly Correction[];
  /** Of every document attached, whoever may see it. */
  readonly documentIds?: readonly string[];
}

/** A transfer as the receiving court sees it, which cannot see the case itself. */
export interface IncomingTransfer extends Transfer {
  readonly caseId: string;
  readonly fromCourt: string;
  readonly audience: Audience;
}

export interface DeclinedFiling extends DataOf<typeof FilingDeclined> {
  readonly id: string;
  readonly court: string;
  readonly actorId: string;
  readonly audience: Audience;
}

export const caseDocuments: Collection<CaseDocument> = {
  name: 'cases',
  indexes: [
    ['filedOn', 'number'],
    ['status', 'filedOn', 'number'],
    ['caseType', 'filedOn', 'number'],
    ['status', 'plannedThrough'],
    ['status', 'lastEntryOn'],
    ['court', 'closedOn', 'number'],
  ],
  listIndexes: ['terms'],
};

export const entryDocuments: Collection<EntryDocument> = {
  name: 'entries',
  indexes: [['caseId', 'filedOn', 'number']],
};

export const incomingTransfers: Collection<IncomingTransfer> = {
  name: 'transfers',
  indexes: [['sentOn']],
};

export const declinedFilings: Collection<DeclinedFiling> = { name: 'declined', indexes: [['on']] };

export const entryId = (caseId: string, number: number): string => `${caseId}/${number}`;
