import {
  appealsSlice,
  appealStatus,
  isUndecided,
  type Appeal,
  type AppealStep,
  type Transcript,
} from '@courtroll/cases';
import { builder } from '../builder';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';

const AppealStepType = builder.objectRef<AppealStep>('AppealStep').implement({
  description: 'A status that an appeal entered.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(appealStatus), description: 'The status.' }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    note: t.exposeString('note', { nullable: true, description: 'Anything more.' }),
  }),
});

const TranscriptType = builder.objectRef<Transcript>('Transcript').implement({
  description: 'A transcript ordered for an appeal.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The order.' }),
    proceeding: t.exposeString('proceeding', { description: 'What is to be transcribed.' }),
    reporter: t.exposeString('reporter', { nullable: true, description: 'Who is to produce it.' }),
    orderedOn: t.expose('orderedOn', { type: 'Day', description: 'When it was ordered.' }),
    dueOn: t.expose('dueOn', { type: 'Day', description: 'When it is due.' }),
    receivedOn: t.expose('receivedOn', {
      type: 'Day',
      nullable: true,
      description: 'When it was filed.',
    }),
  }),
});

const AppealType = builder.objectRef<Appeal>('Appeal').implement({
  description: 'An appeal from a case.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The appeal.' }),
    appellant: t.exposeString('appellantName', { description: 'Who appeals.' }),
    appellateCourt: t.exposeString('appellateCourt', { description: 'The court appealed to.' }),
    appellateNumber: t.exposeString('appellateNumber', {
      nullable: true,
      description: 'That court’s case number.',
    }),
    filedOn: t.expose('filedOn', { type: 'Day', description: 'When the notice was filed.' }),
    status: t.expose('status', { type: enumOf(appealStatus), description: 'Where it stands.' }),
    isUndecided: t.boolean({
      description: 'Whether the appellate court has yet to end it.',
      resolve: isUndecided,
    }),
    history: t.expose('history', {
      type: [AppealStepType],
      description: 'Every status, oldest first.',
    }),
    transcripts: t.expose('transcripts', {
      type: [TranscriptType],
      description: 'The transcripts ordered.',
    }),
  }),
});

builder.objectField(CaseRef, 'appeals', (t) =>
  t.field({
    type: [AppealType],
    description: 'Every appeal, oldest first.',
    resolve: (view) => view.state(appealsSlice),
  }),
);
