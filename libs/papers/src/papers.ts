import { EntryRestored, EntryStruck, marked, type Docketed } from '@courtroll/cases';
import { DocumentCorrected } from '@courtroll/documents';
import {
  choice,
  defineSlice,
  is,
  updated,
  type DataOf,
  type Folded,
  type ReadStream,
} from '@courtroll/kernel';
import type { z } from 'zod';
import {
  CopyRestricted,
  CopyStored,
  CopyWithdrawn,
  FormAcknowledged,
  NoticeChoiceMade,
  OrderDeclined,
  OrderQueued,
  OrderRevised,
  OrderWithdrawn,
  PaperIssued,
  PaperLanguageSet,
  ServiceRecorded,
  type IssuedCopy,
} from './events';
import type { Language, Wording } from './vocabulary';

export type Issue = DataOf<typeof PaperIssued>;

export interface Copy extends IssuedCopy {
  readonly documentId?: string;
  readonly withdrawnFor?: string;
}

export interface Paper extends Docketed, Omit<Issue, 'entry' | 'wordings' | 'heading' | 'copies'> {
  readonly title: string;
  readonly copies: readonly Copy[];
}

export const orderStatus = choice('OrderStatus', 'Where a drafted order stands.', {
  WAITING: 'It waits for a judge.',
  ISSUED: 'It was signed, or filed as unsigned.',
  DECLINED: 'A judge declined it.',
  WITHDRAWN: 'It was taken back.',
});

export interface Order extends Omit<DataOf<typeof OrderQueued>, 'wordings'> {
  readonly title: string;
  readonly status: z.output<typeof orderStatus>;
  readonly draftedBy: string;
  readonly reason?: string;
  readonly acknowledgement?: Issue['acknowledgement'];
}

export type Service = DataOf<typeof ServiceRecorded> & Docketed;

const titleOf = ([english]: readonly Wording[]): string => english?.title ?? '';

function withCopy(all: readonly Paper[], copyId: string, change: Partial<Copy>): Paper[] {
  const isIt = ({ id }: Copy): boolean => id === copyId;
  return updated(
    all,
    ({ copies }) => copies.some(isIt),
    ({ copies }) => ({ copies: updated(copies, isIt, change) }),
  );
}

const struck = <Fact extends Docketed>(
  all: readonly Fact[],
  entry: number,
  isStruck: boolean,
): readonly Fact[] => (all.length > 0 ? marked(all, entry, isStruck) : all);

/** The words stay in the log, so that a case's document does not grow by a page with each notice. */
export const papersSlice = defineSlice<readonly Paper[]>([], (on) => {
  on(PaperIssued, (all, { wordings, heading, ...paper }) => [
    ...all,
    { ...paper, title: titleOf(wordings) },
  ]);
  on(CopyStored, (all, { copyId, documentId }) => withCopy(all, copyId, { documentId }));
  on(CopyRestricted, (all, { copyId }) => withCopy(all, copyId, { level: 'NON_PUBLIC' }));
  // Whatever way a copy is read or printed, it is as closed as a clerk has made its file.
  on(DocumentCorrected, (all, { documentId, level }) => {
    const copy = all.flatMap(({ copies }) => copies).find((one) => one.documentId === documentId);
    return copy ? withCopy(all, copy.id, { level }) : all;
  });
  on(CopyWithdrawn, (all, { copyId, reason }) => withCopy(all, copyId, { withdrawnFor: reason }));
  on(EntryStruck, (all, { number }) => struck(all, number, true));
  on(EntryRestored, (all, { number }) => struck(all, number, false));
});

export const ordersSlice = defineSlice<readonly Order[]>([], (on) => {
  const changed = (all: readonly Order[], id: string, change: Partial<Order>): readonly Order[] =>
    all.length > 0 ? updated(all, ({ paperId }) => paperId === id, change) : all;
  on(OrderQueued, (all, { wordings, ...order }, { actorId }) => [
    ...all,
    { ...order, title: titleOf(wordings), status: 'WAITING', draftedBy: actorId },
  ]);
  // A signature is to the words that were there when it was given.
  on(OrderRevised, (all, { paperId, wordings }) =>
    changed(all, paperId, { title: titleOf(wordings), acknowledgement: undefined }),
  );
  on(FormAcknowledged, (all, { paperId, ...acknowledgement }) =>
    changed(all, paperId, { acknowledgement }),
  );
  on(PaperIssued, (all, { paperId }) => changed(all, paperId, { status: 'ISSUED' }));
  on(OrderDeclined, (all, { paperId, reason }) =>
    changed(all, paperId, { status: 'DECLINED', reason }),
  );
  on(OrderWithdrawn, (all, { paperId, reason }) =>
    changed(all, paperId, { status: 'WITHDRAWN', reason }),
  );
});

export const serviceSlice = defineSlice<readonly Service[]>([], (on) => {
  on(ServiceRecorded, (all, service) => [...all, service]);
  on(EntryStruck, (all, { number }) => struck(all, number, true));
  on(EntryRestored, (all, { number }) => struck(all, number, false));
});

/** By the id of a participant, or of an attorney's party record. */
export const noticeChoicesSlice = defineSlice<Readonly<Record<string, boolean>>>({}, (on) =>
  on(NoticeChoiceMade, (choices, { participantId, partyId, isNoticed }) => ({
    ...choices,
    [participantId ?? partyId ?? '']: isNoticed,
  })),
);

export const languageSlice = defineSlice<Language | undefined>(undefined, (on) =>
  on(PaperLanguageSet, (_, { language }) => language),
);

export function findCopy(file: Folded, copyId: string): { paper: Paper; copy: Copy } | undefined {
  for (const paper of file.state(papersSlice)) {
    const copy = paper.copies.find(({ id }) => id === copyId);
    if (copy) return { paper, copy };
  }
  return undefined;
}

/** Those that are still to be sent: nobody has tried to serve them, and nothing took them back. */
export function unsentCopies(paper: Paper, service: readonly Service[]): Copy[] {
  return (paper.struck ? [] : paper.copies).filter(
    ({ id, delivery, withdrawnFor }) =>
      delivery !== 'FILE' &&
      !withdrawnFor &&
      !service.some(({ copyId, struck }) => copyId === id && !struck),
  );
}

export function issueOf(stream: ReadStream, paperId: string): Issue | undefined {
  const issued = stream.eventsAfter(-1).filter((event) => is(event, PaperIssued));
  return issued.find(({ data }) => data.paperId === paperId)?.data;
}

/** What a draft says now. */
export function draftWordings(stream: ReadStream, paperId: string): Wording[] {
  const versions = stream
    .eventsAfter(-1)
    .flatMap((event) => (is(event, OrderQueued) || is(event, OrderRevised) ? event.data : []));
  return versions.findLast((version) => version.paperId === paperId)?.wordings ?? [];
}
