import { BondQueries, type WarrantDocument } from '@courtroll/bonds-projection';
import { courtCode } from '@courtroll/courts';
import type { Page } from '@courtroll/document-store';
import { line, refuse, unique } from '@courtroll/kernel';
import { streamed } from '@courtroll/reports';
import { numbersIn, UnreadableTable } from '@courtroll/tables';
import { warrantAt, warrantStatus, type Warrant } from '@courtroll/warrants';
import { z } from 'zod';
import type { Context } from '../../context';
import { MAX_PAGE, REPORT_COST } from '../../limits';
import { builder } from '../builder';
import { connection } from '../connection';
import { argumentsOf, enumOf } from '../derive';
import { CaseRef } from '../refs';
import { warrantShown, WarrantType, type ShownWarrant } from '../warrants';
import { nameOfParticipant } from './orders';
import { registerOf } from './register';

/** The read model finds them, and the log says how each stands. */
async function fromLog(page: Page<WarrantDocument>, context: Context): Promise<Page<ShownWarrant>> {
  const items = page.items.map(async ({ key, item }) => {
    const shown = await warrantShown(item.court, item.number, context);
    return shown ? [{ key, item: shown }] : [];
  });
  return { ...page, items: (await Promise.all(items)).flat() };
}

type Mismatch = Warrant & { readonly caseId: string };

interface Reconciliation {
  readonly listed: number;
  readonly agreed: number;
  readonly notActiveHere: readonly Mismatch[];
  readonly notListed: readonly Mismatch[];
  readonly unknown: readonly number[];
}

const MismatchType = builder.objectRef<Mismatch>('WarrantMismatch').implement({
  description: 'A warrant on which the court and an outside list disagree.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its number.' }),
    status: t.expose('status', {
      type: enumOf(warrantStatus),
      description: 'Where it stands here.',
    }),
    statusSince: t.expose('statusSince', { type: 'Day', description: 'Since when.' }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'Its case.',
      resolve: ({ caseId }, _, { context }) => context.case(caseId),
    }),
    name: t.string({
      nullable: true,
      description: 'Whom it is for.',
      async resolve({ caseId, participantId }, _, { context }) {
        const view = await context.case(caseId);
        return view && nameOfParticipant(view, participantId, context);
      },
    }),
  }),
});

const first = <Item>(items: readonly Item[]): Item[] => items.slice(0, MAX_PAGE);

const ReconciliationType = builder.objectRef<Reconciliation>('WarrantReconciliation').implement({
  description: `An outside list against the warrants that the caller may see. Each list holds its first ${MAX_PAGE}.`,
  fields: (t) => ({
    listed: t.exposeInt('listed', { description: 'How many different numbers the list has.' }),
    agreed: t.exposeInt('agreed', { description: 'How many of them are active here.' }),
    differences: t.int({
      description: 'How many warrants and numbers are in the three lists below, uncut.',
      resolve: (one) => one.notActiveHere.length + one.notListed.length + one.unknown.length,
    }),
    notActiveHere: t.field({
      type: [MismatchType],
      description: 'Listed, but held or ended here. Someone could be wrongly arrested on these.',
      resolve: ({ notActiveHere }) => first(notActiveHere),
    }),
    notListed: t.field({
      type: [MismatchType],
      description: 'Active here, and missing from the list.',
      resolve: ({ notListed }) => first(notListed),
    }),
    unknown: t.intList({
      description: 'Listed numbers that are no warrant that the caller may see.',
      resolve: ({ unknown }) => first(unknown),
    }),
  }),
});

const MAX_LISTED = 50_000;
const HEADINGS = ['Warrant number', 'Warrant no', 'Warrant no.', 'Warrant #', 'Warrant', 'Number'];

const reconciling = argumentsOf({
  court: courtCode,
  text: z
    .string()
    .optional()
    .describe('The list: a number on each line, or CSV. Give this or `file`.'),
  file: z.base64().optional().describe('The same as a file in any usual encoding, in Base64.'),
  column: line(100)
    .optional()
    .describe('The heading of the numbers. Absent: “Warrant number” or the like.'),
});

async function listedIn({
  text,
  file,
  column,
}: ReturnType<typeof reconciling.parse>): Promise<number[]> {
  const field = file === undefined ? 'text' : 'file';
  if (text !== undefined && file !== undefined)
    refuse('INVALID', 'UNREADABLE_LIST', 'Give the list as text or as a file, not both.', field);
  const bytes = file === undefined ? Buffer.from(text ?? '') : Buffer.from(file, 'base64');
  const numbers = await numbersIn(bytes, column ? [column] : HEADINGS).catch((error: unknown) => {
    if (!(error instanceof UnreadableTable)) throw error;
    return refuse('INVALID', 'UNREADABLE_LIST', error.message, field);
  });
  if (numbers.length === 0) refuse('INVALID', 'UNREADABLE_LIST', 'The list has no numbers.', field);
  if (numbers.length > MAX_LISTED)
    refuse('INVALID', 'LIST_TOO_LONG', 'The list has more than 50,000 numbers.', field);
  return unique(numbers).sort((a, b) => a - b);
}

async function reconcile(
  court: string,
  numbers: number[],
  context: Context,
): Promise<Reconciliation> {
  const { readModels, installation } = context.services;
  // A read model that has missed a recall would report that all is well.
  const register = new BondQueries(
    readModels.view(await installation.journal.log.head()),
    context.actor,
  );
  const { today } = await context.profile(court);
  const asNow = ({ warrant, caseId }: WarrantDocument): Mismatch => ({
    ...warrantAt(warrant, context.log.now),
    caseId,
  });
  const [listed, known] = [new Set(numbers), new Set<number>()];
  const notListed: Mismatch[] = [];
  const notActiveHere: Mismatch[] = [];
  for (let at = 0; at < numbers.length; at += MAX_PAGE) {
    const found = (await register.warrantsNumbered(court, numbers.slice(at, at + MAX_PAGE))).map(
      asNow,
    );
    for (const { number } of found) known.add(number);
    notActiveHere.push(...found.filter(({ status }) => status !== 'ACTIVE'));
  }
  for await (const page of streamed({
    page: (request) => register.outstanding(court, today, request),
  }))
    notListed.push(
      ...page.map(asNow).filter((one) => one.status === 'ACTIVE' && !listed.has(one.number)),
    );
  return {
    ...{ listed: listed.size, agreed: known.size - notActiveHere.length, notListed },
    notActiveHere: notActiveHere.sort((a, b) => a.number - b.number),
    unknown: numbers.filter((number) => !known.has(number)),
  };
}

builder.queryFields((t) => ({
  unacknowledgedWarrants: connection(t, {
    of: WarrantType,
    description:
      'Warrants held, recalled or quashed, whose agency has not acknowledged it, oldest first.',
    args: { court: courtCode },
    async resolve(_, { court }, page, context) {
      const { today } = await context.profile(court);
      return fromLog(await registerOf(context).unacknowledged(court, today, page), context);
    },
  }),
  warrantsPaidOn: connection(t, {
    of: WarrantType,
    description: 'Outstanding warrants with a payment or a bond that nobody has reviewed.',
    args: { court: courtCode },
    resolve: async (_, { court }, page, context) =>
      fromLog(await registerOf(context).paidOn(court, page), context),
  }),
  reconcileWarrants: t.field({
    type: ReconciliationType,
    description:
      'Compares the court’s active warrants with an outside list of its numbers. It records nothing.',
    args: reconciling.args,
    async resolve(_, given, { context }) {
      const asked = reconciling.parse(given);
      context.budget.spend(10 * REPORT_COST);
      return reconcile(asked.court, await listedIn(asked), context);
    },
  }),
}));
