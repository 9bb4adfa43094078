import {
  transferContents,
  transferKind,
  transferOutcome,
  transfersSlice,
  type Transfer,
} from '@courtroll/caseflow';
import { courtCode } from '@courtroll/courts';
import type { DeclinedFiling } from '@courtroll/dockets-projection';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType, CourtType } from '../courts';
import { enumOf, outputOf } from '../derive';
import { CaseRef } from '../refs';

const TransferType = builder
  .objectRef<Transfer & { caseId: string; fromCourt: string }>('Transfer')
  .implement({
    description: 'The sending of a case to another court.',
    fields: (t) => ({
      id: t.exposeID('id', { description: 'The transfer.' }),
      caseId: t.exposeID('caseId', { description: 'The case in the sending court.' }),
      kind: t.expose('kind', { type: enumOf(transferKind), description: 'Why it goes.' }),
      from: t.field({
        type: CourtType,
        description: 'The sending court.',
        resolve: ({ fromCourt }, _, { context }) => context.profile(fromCourt),
      }),
      to: t.field({
        type: CourtType,
        description: 'The receiving court.',
        resolve: ({ toCourt }, _, { context }) => context.profile(toCourt),
      }),
      sentOn: t.expose('sentOn', { type: 'Day', description: 'When it was sent.' }),
      reason: t.exposeString('reason', { description: 'The reason given.' }),
      bailStatus: t.exposeString('bailStatus', {
        nullable: true,
        description: 'Whether the defendant is held or on bail.',
      }),
      contents: t.expose('contents', {
        type: outputOf(transferContents),
        description: 'What the record holds.',
      }),
      outcome: t.field({
        type: enumOf(transferOutcome),
        nullable: true,
        description: 'Null while it waits.',
        resolve: ({ ended }) => ended?.outcome,
      }),
      endedOn: t.field({
        type: 'Day',
        nullable: true,
        description: 'When it stopped waiting.',
        resolve: ({ ended }) => ended?.on,
      }),
      note: t.string({
        nullable: true,
        description: 'What was said then, such as what is missing.',
        resolve: ({ ended }) => ended?.note,
      }),
    }),
  });

const DeclinedFilingType = builder.objectRef<DeclinedFiling>('DeclinedFiling').implement({
  description: 'A matter that was offered for filing and not accepted.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The record of the refusal.' }),
    caseType: t.field({
      type: CodedType,
      description: 'The type it would have had.',
      resolve: ({ court, caseType }, _, { context }) =>
        coded(context, court, 'caseTypes', caseType),
    }),
    title: t.exposeString('title', { description: 'What the papers call it.' }),
    filer: t.exposeString('filer', { description: 'Who offered it.' }),
    reason: t.exposeString('reason', { description: 'Why it was declined.' }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    author: t.string({
      description: 'Who declined it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

builder.objectField(CaseRef, 'transfers', (t) =>
  t.field({
    type: [TransferType],
    description: 'Every sending of this case to another court, oldest first.',
    resolve: (view) =>
      view
        .state(transfersSlice)
        .map((transfer) => ({ ...transfer, caseId: view.id, fromCourt: view.case.court })),
  }),
);

const inCourt = { court: courtCode.optional().describe('Only this court’s.') };

builder.queryFields((t) => ({
  incomingTransfers: connection(t, {
    of: TransferType,
    description: 'Cases waiting to be accepted by the caller’s courts, oldest first.',
    args: inCourt,
    resolve: (_, { court }, page, context) => context.dockets.incomingTransfers(court, page),
  }),
  declinedFilings: connection(t, {
    of: DeclinedFilingType,
    description: 'Matters that were declined, newest first.',
    args: inCourt,
    resolve: (_, { court }, page, context) => context.dockets.declinedFilings(court, page),
  }),
}));
