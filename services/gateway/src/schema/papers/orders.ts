import { scopeOf } from '@courtroll/cases';
import { courtCode, paperPurpose } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { code, line } from '@courtroll/kernel';
import {
  draftWordings,
  issueOf,
  ordersSlice,
  orderStatus,
  wordingInput,
  type Order,
} from '@courtroll/papers';
import { handlesPapers } from '@courtroll/papers-projection';
import type { Context } from '../../context';
import { fileFor, seesAt } from '../../papers/issued';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType } from '../courts';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';
import { CopyRef, fromCases, PaperRef, papersShown, pathOfPaper, trays } from './papers';

/** What reading a case from the log costs, in records. */
export const LOG_COST = 4;

const OrderType = builder.objectRef<InCase<Order>>('DraftOrder').implement({
  description: 'An order or form that was drafted for a judge to sign.',
  fields: (t) => ({
    id: t.exposeID('paperId', { description: 'The draft, and the paper that it becomes.' }),
    case: t.expose('view', { type: CaseRef, description: 'Its case.' }),
    purpose: t.expose('purpose', { type: enumOf(paperPurpose), description: 'Its occasion.' }),
    title: t.exposeString('title', { description: 'Its title in English.' }),
    kind: t.exposeString('kind', { nullable: true, description: 'What sort of thing it is for.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'Which such thing.' }),
    status: t.expose('status', { type: enumOf(orderStatus), description: 'Where it stands.' }),
    reason: t.exposeString('reason', {
      nullable: true,
      description: 'Why it was declined or withdrawn.',
    }),
    judge: t.field({
      type: CodedType,
      nullable: true,
      description: 'Whom it is for. Any judge may sign it.',
      resolve: ({ judge, view }, _, { context }) =>
        judge ? coded(context, view.case.court, 'judges', judge) : undefined,
    }),
    draftedOn: t.expose('on', { type: 'Day', description: 'When it was drafted.' }),
    draftedBy: t.string({
      description: 'By whom.',
      resolve: ({ draftedBy }, _, { context }) => context.authorName(draftedBy),
    }),
    isFiledAtDaysEnd: t.exposeBoolean('filedUnsigned', {
      description: 'Whether it is filed as unsigned if its day ends first.',
    }),
    acknowledgedBy: t.string({
      nullable: true,
      description: 'The name that its subject signed it with.',
      resolve: ({ acknowledgement }) => acknowledgement?.name,
    }),
    recipientCount: t.int({ description: 'How many it goes to.', resolve: ({ to }) => to.length }),
    wordings: t.field({
      type: [outputOf(wordingInput)],
      description: 'What it says now, in English and then any Spanish.',
      async resolve({ view, paperId }, _, { context }) {
        context.budget.spend(LOG_COST);
        return draftWordings((await fileFor(context, view.id)).stream, paperId);
      },
    }),
    path: t.string({
      description: 'Where to GET it as a PDF, to sign on paper.',
      resolve: ({ view, paperId }) => pathOfPaper(view, paperId),
    }),
  }),
});

function ordersShown(view: CaseView, { actor }: Context): InCase<Order>[] {
  const all = handlesPapers(actor, scopeOf(view.case)) ? view.state(ordersSlice) : [];
  return inCase(
    view,
    all.filter(({ level }) => seesAt(actor, view, level)),
  );
}

builder.objectField(CaseRef, 'draftOrders', (t) =>
  t.field({
    type: [OrderType],
    description: 'Every draft, oldest first. Empty for those who neither file entries nor sign.',
    resolve: (view, _, { context }) => ordersShown(view, context),
  }),
);

builder.objectField(PaperRef, 'wordings', (t) =>
  t.field({
    type: [outputOf(wordingInput)],
    description: 'What it says, in English and then any Spanish.',
    async resolve({ view, paperId }, _, { context }) {
      context.budget.spend(LOG_COST);
      return issueOf((await fileFor(context, view.id)).stream, paperId)?.wordings ?? [];
    },
  }),
);

builder.objectField(CopyRef, 'sha256', (t) =>
  t.string({
    nullable: true,
    description: 'The SHA-256 of its stored PDF. Null until that is stored.',
    async resolve({ documentId }, _, { context }) {
      context.budget.spend(1);
      return documentId && (await context.dockets.attachment(documentId))?.sha256;
    },
  }),
);

const byCode = argumentsOf({ checkCode: line(40).describe('The code printed on it.') });

/** As someone would type it from paper: in any case, with or without its hyphens. */
function asPrinted(typed: string): string {
  const plain = typed.toUpperCase().replaceAll('O', '0').replace(/[IL]/g, '1');
  return plain.replace(/[^0-9A-Z]/g, '').replace(/(.{4})(?=.)/g, '$1-');
}

builder.queryFields((t) => ({
  ordersToSign: connection(t, {
    of: OrderType,
    description: 'Drafts that wait for a judge, oldest first.',
    args: {
      court: courtCode,
      judge: code.optional().describe('Only those for this judge, or for none in particular.'),
    },
    resolve: async (_, { court, judge }, page, context) =>
      fromCases(await trays(context).waitingOrders(court, judge, page), context, (view, { id }) =>
        ordersShown(view, context).find(({ paperId }) => paperId === id),
      ),
  }),
  signedOrder: t.field({
    type: PaperRef,
    nullable: true,
    description: 'The order that bears a code. Null alike if there is none and if it is hidden.',
    args: byCode.args,
    async resolve(_, given, { context }) {
      const found = await trays(context).signedAs(asPrinted(byCode.parse(given).checkCode));
      const view = found && (await context.case(found.caseId));
      return view && papersShown(view, context).find(({ paperId }) => paperId === found.paperId);
    },
  }),
}));
