import { participantsSlice } from '@courtroll/cases';
import { courtCode, paperPurpose } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { accessLevel, isPresent } from '@courtroll/kernel';
import {
  delivery,
  findCopy,
  language,
  papersSlice,
  serviceSlice,
  signatureMethod,
  unsentCopies,
  type Copy,
  type Paper,
  type Signature,
} from '@courtroll/papers';
import { PaperQueries } from '@courtroll/papers-projection';
import type { Page } from '@courtroll/document-store';
import { z } from 'zod';
import type { Context } from '../../context';
import { seesAt } from '../../papers/issued';
import { builder } from '../builder';
import { connection } from '../connection';
import { enumOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';

export type ShownCopy = InCase<Copy> & { readonly paper: Paper };

export const PaperRef = builder.objectRef<InCase<Paper>>('Paper');
export const CopyRef = builder.objectRef<ShownCopy>('PaperCopy');

export const trays = ({ reader, actor }: Context): PaperQueries => new PaperQueries(reader, actor);

export const pathOfPaper = (view: CaseView, paperId: string): string =>
  `/papers/cases/${view.id}/papers/${paperId}.pdf`;

/** A tray says what to show and the case shows it. A row that its case has left behind is dropped. */
export async function fromCases<Row extends { caseId: string }, Item>(
  page: Page<Row>,
  context: Context,
  find: (view: CaseView, row: Row) => Item | undefined,
): Promise<Page<Item>> {
  const items = await Promise.all(
    page.items.map(async ({ item: row, key }) => {
      const view = await context.case(row.caseId);
      const item = view && find(view, row);
      return item && { item, key };
    }),
  );
  return { ...page, items: items.filter(isPresent) as Page<Item>['items'] };
}

const SignatureType = builder.objectRef<Signature>('PaperSignature').implement({
  description: 'How an order or form was signed.',
  fields: (t) => ({
    method: t.expose('method', { type: enumOf(signatureMethod), description: 'How.' }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    signer: t.exposeString('signer', { nullable: true, description: 'By whom.' }),
    checkCode: t.exposeString('checkCode', {
      nullable: true,
      description: 'Printed on it, to give to `signedOrder`.',
    }),
  }),
});

CopyRef.implement({
  description: 'One recipient’s copy of a paper, as it was addressed on its day.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The copy.' }),
    paper: t.field({
      type: PaperRef,
      description: 'What it is a copy of.',
      resolve: ({ paper, view }) => ({ ...paper, view }),
    }),
    recipient: t.exposeString('name', { nullable: true, description: 'Null on the court’s own.' }),
    role: t.string({
      nullable: true,
      description: 'Their role, if they are a participant.',
      resolve: ({ view, participantId }) =>
        view.state(participantsSlice).find(({ id }) => id === participantId)?.roleName,
    }),
    partyId: t.exposeID('partyId', { nullable: true, description: 'Their master record.' }),
    address: t.exposeString('address', {
      nullable: true,
      description: 'As printed, which is never a protected one.',
    }),
    delivery: t.expose('delivery', { type: enumOf(delivery), description: 'How it is addressed.' }),
    language: t.expose('language', { type: enumOf(language), description: 'Its language.' }),
    level: t.expose('level', { type: enumOf(accessLevel), description: 'Its own level.' }),
    withdrawnFor: t.exposeString('withdrawnFor', {
      nullable: true,
      description: 'Why it is not to be sent, if it is not.',
    }),
    isUnsent: t.boolean({
      description: 'Whether it waits in the tray.',
      resolve: ({ id, paper, view }) =>
        unsentCopies(paper, view.state(serviceSlice)).some((copy) => copy.id === id),
    }),
    path: t.string({
      description: 'Where to GET its stored PDF, which is the same bytes every time.',
      resolve: ({ id, view }) => `/papers/cases/${view.id}/copies/${id}.pdf`,
    }),
  }),
});

PaperRef.implement({
  description: 'A notice, order or form, kept as it was issued.',
  fields: (t) => ({
    id: t.exposeID('paperId', { description: 'The paper.' }),
    case: t.expose('view', { type: CaseRef, description: 'Its case.' }),
    purpose: t.expose('purpose', { type: enumOf(paperPurpose), description: 'Its occasion.' }),
    title: t.exposeString('title', { description: 'Its title in English.' }),
    kind: t.exposeString('kind', { nullable: true, description: 'What sort of thing it is for.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'Which such thing.' }),
    issuedOn: t.expose('on', { type: 'Day', description: 'Its date.' }),
    entryNumber: t.exposeInt('entry', { description: 'Its docket entry.' }),
    struck: t.boolean({ description: 'Whether that is struck.', resolve: (one) => !!one.struck }),
    signature: t.expose('signature', {
      type: SignatureType,
      nullable: true,
      description: 'Null if the clerk issued it.',
    }),
    copies: t.field({
      type: [CopyRef],
      description: 'Those that the caller may see.',
      resolve: (paper, _, { context }) =>
        paper.copies
          .filter(({ level }) => seesAt(context.actor, paper.view, level))
          .map((copy) => ({ ...copy, paper, view: paper.view })),
    }),
    path: t.string({
      description: 'Where to GET those copies as one PDF, or with the ending `.docx` for Word.',
      resolve: ({ view, paperId }) => pathOfPaper(view, paperId),
    }),
  }),
});

export function papersShown(view: CaseView, { actor }: Context): InCase<Paper>[] {
  const isShown = ({ copies }: Paper): boolean =>
    copies.some(({ level }) => seesAt(actor, view, level));
  return inCase(view, view.state(papersSlice).filter(isShown));
}

builder.objectField(CaseRef, 'papers', (t) =>
  t.field({
    type: [PaperRef],
    description: 'The papers of which the caller may see a copy, oldest first.',
    resolve: (view, _, { context }) => papersShown(view, context),
  }),
);

builder.queryField('unsentCopies', (t) =>
  connection(t, {
    of: CopyRef,
    description: 'The tray: copies still to be sent, with each recipient’s together.',
    args: {
      court: courtCode,
      isAddressed: z
        .boolean()
        .default(true)
        .describe('False for those with a protected address or none, which need a clerk’s hand.'),
    },
    resolve: async (_, { court, isAddressed }, page, context) =>
      fromCases(
        await trays(context).unsentCopies(court, isAddressed, page),
        context,
        (view, row) => {
          const found = findCopy(view, row.id);
          return found && seesAt(context.actor, view, found.copy.level)
            ? { ...found.copy, paper: found.paper, view }
            : undefined;
        },
      ),
  }),
);
