import type { Audience } from '@courtroll/access';
import type { Collection } from '@courtroll/document-store';
import type { CourtDay, Scope } from '@courtroll/kernel';
import type { Order, Paper, Service } from '@courtroll/papers';

/** What the lists of one case are worked out from. It is never served. */
export interface Folder {
  readonly id: string;
  readonly scope: Scope;
  readonly papers: readonly Paper[];
  readonly orders: readonly Order[];
  readonly service: readonly Service[];
}

interface Listed {
  readonly id: string;
  readonly caseId: string;
  readonly paperId: string;
  readonly court: string;
  readonly audience: Audience;
}

export interface UnsentCopy extends Listed {
  /** The same for all that can go in one envelope. It begins with the name, to sort by. */
  readonly packet: string;
  readonly issuedOn: CourtDay;
  readonly isAddressed: boolean;
}

export interface WaitingOrder extends Listed {
  /** Empty if any judge may sign. */
  readonly judge: string;
  readonly queuedOn: CourtDay;
}

export const folders: Collection<Folder> = { name: 'folders' };

export const unsent: Collection<UnsentCopy> = {
  name: 'unsent',
  indexes: [['court', 'isAddressed', 'packet', 'issuedOn']],
};

export const waiting: Collection<WaitingOrder> = {
  name: 'waiting',
  indexes: [['court', 'queuedOn', 'caseId']],
};

/** By the code printed on each. */
export const signed: Collection<Pick<Listed, 'id' | 'caseId' | 'paperId'>> = { name: 'signed' };
