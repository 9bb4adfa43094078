import { permits, visibleTo } from '@courtroll/access';
import {
  allOf,
  findPage,
  getOne,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import { refuse, type Actor, type Scope } from '@courtroll/kernel';
import { signed, unsent, waiting, type UnsentCopy, type WaitingOrder } from './documents';

const PACKET_ORDER = { by: ['packet', 'issuedOn'] };

/** Drafts and the mail are the court's work in hand, and no part of the record that others read. */
export function handlesPapers(actor: Actor, scope: Scope): boolean {
  return permits(actor, 'FILE_ENTRIES', scope) || permits(actor, 'SIGN_ORDERS', scope);
}

/** What one caller may ask of the trays. Nothing in a case they may not see is listed or counted. */
export class PaperQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  /** Narrowed to the grants under which they handle papers, which may cover fewer case types. */
  private inTrayOf(court: string): Filter {
    const { actor } = this;
    if (!handlesPapers(actor, { court }))
      refuse('FORBIDDEN', 'NOT_PERMITTED', 'Your roles do not let you handle this court’s papers.');
    const grants = actor.grants
      .filter((grant) => handlesPapers({ id: actor.id, grants: [grant] }, { court }))
      .map((grant) => ({ ...grant, permissions: ['VIEW_CASES', 'VIEW_NON_PUBLIC'] as const }));
    return allOf(
      { field: 'court', equals: court },
      visibleTo(actor),
      visibleTo({ ...actor, grants }),
    );
  }

  unsentCopies(court: string, isAddressed: boolean, page: PageRequest): Promise<Page<UnsentCopy>> {
    const where = allOf(this.inTrayOf(court), { field: 'isAddressed', equals: isAddressed });
    return findPage(this.reader, unsent, { where, order: PACKET_ORDER }, page);
  }

  /** Those that are still unsent, with each recipient's together. */
  batch(court: string, copyIds: readonly string[]): Promise<UnsentCopy[]> {
    const where = allOf(this.inTrayOf(court), { field: 'id', oneOf: copyIds });
    return this.reader.find(unsent, { where, order: PACKET_ORDER, limit: copyIds.length });
  }

  waitingOrders(
    court: string,
    judge: string | undefined,
    page: PageRequest,
  ): Promise<Page<WaitingOrder>> {
    const where = allOf(
      this.inTrayOf(court),
      judge && { field: 'judge', oneOf: [judge.toUpperCase(), ''] },
    );
    return findPage(this.reader, waiting, { where, order: { by: ['queuedOn', 'caseId'] } }, page);
  }

  /** It tells only where to look: the case decides whether the caller may. */
  signedAs(checkCode: string): Promise<{ caseId: string; paperId: string } | undefined> {
    return getOne(this.reader, signed, checkCode);
  }
}
