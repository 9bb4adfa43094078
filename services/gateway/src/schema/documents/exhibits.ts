import {
  custodyOf,
  custodyStatus,
  exhibitRuling,
  exhibitsSlice,
  rulingOn,
  type Custody,
  type Exhibit,
} from '@courtroll/exhibits';
import { isPresent } from '@courtroll/kernel';
import { builder } from '../builder';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';

const CustodyType = builder.objectRef<Custody>('Custody').implement({
  description: 'One link in an exhibit’s chain of custody.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(custodyStatus), description: 'How it stood after.' }),
    holder: t.exposeString('holder', {
      description: 'Where it went or who took it, or who destroyed it.',
    }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    reason: t.exposeString('reason', {
      nullable: true,
      description: 'Why. Absent on its receipt.',
    }),
    recordedAt: t.expose('recordedAt', { type: 'Instant', description: 'When it was recorded.' }),
    author: t.string({
      description: 'Who recorded it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

const ExhibitType = builder.objectRef<Exhibit>('Exhibit').implement({
  description: 'A thing submitted as evidence.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The exhibit.' }),
    number: t.exposeString('number', { description: 'What it is called in court.' }),
    formerNumbers: t.exposeStringList('formerNumbers', {
      description: 'What it was called before, oldest first.',
    }),
    tag: t.exposeString('tag', { description: 'What is on its tag, which never changes.' }),
    description: t.exposeString('description', { description: 'What it is.' }),
    submitter: t.exposeString('submitterName', { description: 'Who submitted it.' }),
    ruling: t.field({
      type: enumOf(exhibitRuling),
      nullable: true,
      description: 'The latest ruling that is not struck.',
      resolve: (exhibit) => rulingOn(exhibit)?.ruling,
    }),
    ruledOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'The day of that ruling.',
      resolve: (exhibit) => rulingOn(exhibit)?.on,
    }),
    reclaimBy: t.expose('reclaimBy', {
      type: 'Day',
      nullable: true,
      description: 'The last day that a notice gave for collecting it.',
    }),
    isFromAnotherCase: t.boolean({
      description: 'Whether it was submitted in another case, and shared with this one.',
      resolve: ({ fromCaseId }) => fromCaseId !== undefined,
    }),
    otherCases: t.field({
      type: [CaseRef],
      description: 'Those of the other cases that it serves which the caller may see.',
      resolve: async ({ otherCaseIds = [] }, _, { context }) =>
        (await Promise.all(otherCaseIds.map((id) => context.case(id)))).filter(isPresent),
    }),
    custody: t.field({ type: CustodyType, description: 'Where it is now.', resolve: custodyOf }),
    chain: t.expose('chain', {
      type: [CustodyType],
      description: 'Its receipt and every move since, oldest first.',
    }),
  }),
});

builder.objectField(CaseRef, 'exhibits', (t) =>
  t.field({
    type: [ExhibitType],
    description: 'Every exhibit, in the order received.',
    resolve: (view) => view.state(exhibitsSlice),
  }),
);
