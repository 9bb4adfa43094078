import {
  registerSlice,
  undecidedMotions,
  entryNumber,
  MAX_CASES_AT_ONCE,
  type UndecidedMotion,
} from '@courtroll/cases';
import { entryKind } from '@courtroll/courts';
import {
  CaseView,
  type Correction,
  type EntryDocument,
  type RegisterCriteria,
} from '@courtroll/dockets-projection';
import type { Page, PageRequest } from '@courtroll/document-store';
import { courtDay, courtDayOf, distinct, id, isPresent, refuse } from '@courtroll/kernel';
import { familyIds } from '@courtroll/parties-projection';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection, mapPage } from '../connection';
import { argumentsOf, enumOf } from '../derive';
import { CaseRef, PartyRef, type InCase } from '../refs';
import { participantsIn, ParticipantType } from './participants';

const CorrectionType = builder.objectRef<Correction>('EntryCorrection').implement({
  description: 'The striking of an entry, or its restoring.',
  fields: (t) => ({
    isStrike: t.exposeBoolean('isStrike', {
      description: 'True for a strike, false for a restoring.',
    }),
    reason: t.exposeString('reason', { description: 'The reason given.' }),
    at: t.expose('at', { type: 'Instant', description: 'When.' }),
    author: t.string({
      description: 'By whom.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

export const EntryType = builder.objectRef<InCase<EntryDocument>>('DocketEntry').implement({
  description: 'An entry in the register of actions, the official record of a case.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Unique across cases.' }),
    case: t.field({ type: CaseRef, description: 'Its case.', resolve: ({ view }) => view }),
    number: t.exposeInt('number', {
      description: 'Its number within the case, in order of entry and without gaps.',
    }),
    code: t.exposeString('code', {
      description: 'The entry code, or for an automatic entry the action’s own.',
    }),
    kind: t.expose('kind', {
      type: enumOf(entryKind),
      description: 'What sort of thing it records.',
    }),
    title: t.exposeString('title', { description: 'The code in words, as it read on the day.' }),
    text: t.exposeString('text', { nullable: true, description: 'The text, as entered.' }),
    result: t.exposeString('result', {
      nullable: true,
      description: 'The result, such as granted.',
    }),
    filedOn: t.expose('filedOn', {
      type: 'Day',
      description: 'The day it happened, which decides its place in the register.',
    }),
    filedTime: t.exposeString('filedTime', {
      nullable: true,
      description: 'The time on the file stamp, as HH:MM at the court.',
    }),
    enteredAt: t.expose('enteredAt', { type: 'Instant', description: 'When it was recorded.' }),
    enteredOn: t.field({
      type: 'Day',
      description:
        'The court day on which it was recorded. It differs from `filedOn` for a late entry.',
      resolve: async ({ view, enteredAt }, _, { context }) =>
        courtDayOf(enteredAt, (await context.profile(view.case.court)).settings.timeZone),
    }),
    author: t.string({
      description: 'Who recorded it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    filer: t.exposeString('filerName', { nullable: true, description: 'Who filed it.' }),
    concerns: t.field({
      type: [ParticipantType],
      description: 'The participants it concerns. Empty means all.',
      resolve: ({ view, concerns }, _, { context }) =>
        concerns.length > 0 ? participantsIn(view, context.actor, concerns) : [],
    }),
    answers: t.exposeInt('answers', {
      nullable: true,
      description: 'The entry number of the motion it responds to or rules on.',
    }),
    carriedFrom: t.string({
      nullable: true,
      description:
        'For an entry carried from a parent case: that case’s number and the entry’s number there.',
      resolve: ({ carriedFrom }) =>
        carriedFrom && `${carriedFrom.caseNumber}, entry ${carriedFrom.number}`,
    }),
    automatic: t.exposeBoolean('automatic', {
      description: 'Whether an action wrote it by itself.',
    }),
    electronic: t.exposeBoolean('electronic', {
      description: 'Whether it arrived electronically.',
    }),
    financial: t.exposeBoolean('financial', { description: 'Whether it concerns money.' }),
    strikable: t.exposeBoolean('strikable', {
      description: 'False where the action must be reversed by another action.',
    }),
    struck: t.exposeBoolean('struck', { description: 'Whether it is struck.' }),
    corrections: t.expose('corrections', {
      type: [CorrectionType],
      description: 'Every strike and restoring, oldest first.',
    }),
  }),
});

const MotionType = builder.objectRef<UndecidedMotion>('UndecidedMotion').implement({
  description: 'A motion with no ruling.',
  fields: (t) => ({
    entryNumber: t.exposeInt('number', { description: 'Its docket entry.' }),
    title: t.exposeString('title', { description: 'What it is.' }),
    filedOn: t.expose('filedOn', { type: 'Day', description: 'When it was filed.' }),
    filer: t.exposeString('filerName', { nullable: true, description: 'Who filed it.' }),
    answeredBy: t.intList({
      description: 'The entry numbers of its responses.',
      resolve: ({ answers }) => answers.map(({ number }) => number),
    }),
    underAdvisementSince: t.expose('underAdvisementSince', {
      type: 'Day',
      nullable: true,
      description: 'When the court took it under advisement.',
    }),
  }),
});

const registerArguments = {
  from: courtDay.optional().describe('The first filed date.'),
  to: courtDay.optional().describe('The last filed date.'),
  financialOnly: z.boolean().default(false).describe('Only entries that concern money.'),
  includeStruck: z.boolean().default(true).describe('False for the index of a record on appeal.'),
  newestFirst: z.boolean().default(false).describe('Reverse the order.'),
};

async function registerOf(
  views: readonly CaseView[],
  criteria: RegisterCriteria,
  page: PageRequest,
  context: Context,
): Promise<Page<InCase<EntryDocument>>> {
  const byId = new Map(views.map((view) => [view.id, view]));
  const entries = await context.dockets.register(views, criteria, page);
  return mapPage(entries, (entry) => ({ ...entry, view: byId.get(entry.caseId) as CaseView }));
}

const oneEntry = argumentsOf({ number: entryNumber });

builder.objectFields(CaseRef, (t) => ({
  docket: connection(t, {
    of: EntryType,
    description: 'The register of actions, by filed date and then entry number.',
    args: registerArguments,
    resolve: (view, criteria, page, context) => registerOf([view], criteria, page, context),
  }),
  entry: t.field({
    type: EntryType,
    nullable: true,
    description: 'One entry.',
    args: oneEntry.args,
    async resolve(view, given, { context }) {
      context.budget.spend(1);
      const entry = await context.dockets.entry(view, oneEntry.parse(given).number);
      return entry && { ...entry, view };
    },
  }),
  entryCount: t.int({
    description: 'How many entries the register holds.',
    resolve: (view) => view.state(registerSlice).lastNumber,
  }),
  undecidedMotions: t.field({
    type: [MotionType],
    description: 'The motions with no ruling.',
    resolve: (view) => undecidedMotions(view.state(registerSlice)),
  }),
}));

builder.objectField(PartyRef, 'docket', (t) =>
  connection(t, {
    of: EntryType,
    description: `One register across the party’s cases, of which there may be at most ${MAX_CASES_AT_ONCE}.`,
    args: registerArguments,
    async resolve(party, criteria, page, context) {
      const cases = await context.dockets.cases(
        { partyIds: familyIds(party) },
        { first: MAX_CASES_AT_ONCE },
      );
      context.budget.spend(cases.items.length);
      if (cases.hasMore)
        refuse(
          'INVALID',
          'TOO_MANY_CASES',
          `This party has more than ${MAX_CASES_AT_ONCE} cases. Open them one at a time.`,
        );
      return registerOf(
        cases.items.map(({ item }) => new CaseView(item)),
        criteria,
        page,
        context,
      );
    },
  }),
);

builder.queryField('docket', (t) =>
  connection(t, {
    of: EntryType,
    description: 'One register across a group of cases.',
    args: { caseIds: distinct(id, MAX_CASES_AT_ONCE).describe('The cases.'), ...registerArguments },
    async resolve(_, { caseIds, ...criteria }, page, context) {
      const views = await Promise.all(caseIds.map((caseId) => context.case(caseId)));
      return registerOf(views.filter(isPresent), criteria, page, context);
    },
  }),
);
