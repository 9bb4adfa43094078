import {
  chargesSlice,
  chargeStage,
  circumstances,
  currentPlea,
  currentVersion,
  dispositionOf,
  finding,
  inForce,
  leadCharge,
  sentenceAction,
  sentenceTerm,
  type Charge,
  type ChargeVersion,
  type Disposition,
  type Plea,
  type Sentence,
  type SentenceVersion,
  type Verdict,
} from '@courtroll/charges';
import { appearance, manner, outcome } from '@courtroll/courts';
import { builder } from '../builder';
import { CodedType } from '../courts';
import { enumOf, outputOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';
import { docketedFields } from './docketed';
import { Ending, participantsIn, ParticipantType } from './participants';

const ChargeVersionType = builder.objectRef<ChargeVersion>('ChargeVersion').implement({
  description:
    'A count as it stood from one day. The offence is as the table had it on the offence date.',
  fields: (t) => ({
    stage: t.expose('stage', { type: enumOf(chargeStage), description: 'Which version this is.' }),
    offence: t.exposeString('offence', { description: 'The code in the offence table.' }),
    statute: t.exposeString('statute', { description: 'The statute or ordinance.' }),
    description: t.exposeString('description', { description: 'The charge as worded.' }),
    severity: t.field({
      type: CodedType,
      description: 'Its class.',
      resolve: ({ severity, severityName }) => ({ code: severity, name: severityName }),
    }),
    appearance: t.expose('appearance', {
      type: enumOf(appearance),
      description: 'What it demands of the defendant.',
    }),
    proofRequired: t.exposeBoolean('proofRequired', {
      description: 'Whether the defendant must show proof.',
    }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why it was amended.' }),
    ...docketedFields(t),
  }),
});

const PleaRecord = builder.objectRef<Plea>('Plea').implement({
  description: 'A plea, or its withdrawal.',
  fields: (t) => ({
    code: t.exposeString('plea', {
      nullable: true,
      description: 'The plea. Null for a withdrawal.',
    }),
    name: t.exposeString('name', {
      nullable: true,
      description: 'The plea in words. Null for a withdrawal.',
    }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why it was withdrawn.' }),
    ...docketedFields(t),
  }),
});

const VerdictType = builder.objectRef<Verdict>('Verdict').implement({
  description: 'A verdict on a count.',
  fields: (t) => ({
    finding: t.expose('finding', { type: enumOf(finding), description: 'What was found.' }),
    byJury: t.exposeBoolean('byJury', { description: 'True for a jury, false for the judge.' }),
    ...docketedFields(t),
  }),
});

const DispositionRecord = builder.objectRef<Disposition>('Disposition').implement({
  description: 'How a count, an issue, the case against one party or the whole case was decided.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The disposition.' }),
    code: t.exposeString('disposition', { description: 'The code in the court’s dispositions.' }),
    name: t.exposeString('name', { description: 'The disposition in words.' }),
    outcome: t.expose('outcome', { type: enumOf(outcome), description: 'What it amounts to.' }),
    manner: t.expose('manner', { type: enumOf(manner), description: 'How it was reached.' }),
    requiresSentence: t.exposeBoolean('requiresSentence', {
      description: 'Whether a sentence must follow before closing.',
    }),
    chargeId: t.exposeID('chargeId', {
      nullable: true,
      description: 'The count, if it decides one.',
    }),
    participantId: t.exposeID('participantId', {
      nullable: true,
      description: 'The party, if it concerns only one.',
    }),
    issue: t.exposeString('issue', {
      nullable: true,
      description: 'The issue, if it decides only one.',
    }),
    vacated: t.expose('vacated', {
      type: Ending,
      nullable: true,
      description: 'Null unless it was set aside.',
    }),
    ...docketedFields(t),
  }),
});

const SentenceVersionType = builder.objectRef<SentenceVersion>('SentenceVersion').implement({
  description: 'A sentence, whole, as it stood from one day.',
  fields: (t) => ({
    action: t.expose('action', {
      type: enumOf(sentenceAction),
      description: 'What made this version.',
    }),
    terms: t.expose('terms', { type: [outputOf(sentenceTerm)], description: 'What it orders.' }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why it changed.' }),
    ...docketedFields(t),
  }),
});

const SentenceType = builder.objectRef<Sentence>('Sentence').implement({
  description: 'A sentence on one count, or on all of a defendant’s counts together.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The sentence.' }),
    participantId: t.exposeID('participantId', { description: 'The defendant.' }),
    chargeId: t.exposeID('chargeId', {
      nullable: true,
      description: 'The count. Null: all their counts together.',
    }),
    current: t.field({
      type: SentenceVersionType,
      nullable: true,
      description: 'The version in force. Null once vacated or struck.',
      resolve: inForce,
    }),
    versions: t.expose('versions', {
      type: [SentenceVersionType],
      description: 'Every version, oldest first.',
    }),
  }),
});

const ChargeType = builder.objectRef<InCase<Charge>>('Charge').implement({
  description: 'A count or juvenile allegation: a chain of versions that trace to one incident.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The count.' }),
    count: t.exposeInt('count', { description: 'Its number within the case.' }),
    defendant: t.field({
      type: ParticipantType,
      description: 'Whom it is against.',
      resolve({ view, participantId }, _, { context }) {
        const [defendant] = participantsIn(view, context.actor, [participantId]);
        if (!defendant) throw new Error(`Case ${view.id} has a count with no defendant.`);
        return defendant;
      },
    }),
    offenceOn: t.expose('offenceOn', { type: 'Day', description: 'The day of the offence.' }),
    circumstances: t.expose('circumstances', {
      type: outputOf(circumstances),
      description: 'The incident.',
    }),
    current: t.field({
      type: ChargeVersionType,
      description: 'The count as it now stands.',
      resolve: currentVersion,
    }),
    versions: t.field({
      type: [ChargeVersionType],
      description: 'Every version, oldest first.',
      resolve: ({ versions }) => versions,
    }),
    isLead: t.boolean({
      description: 'Whether it is its defendant’s lead charge.',
      resolve: ({ id, view, participantId }) =>
        leadCharge(view.state(chargesSlice), participantId)?.id === id,
    }),
    plea: t.field({
      type: PleaRecord,
      nullable: true,
      description: 'The plea that stands.',
      resolve: currentPlea,
    }),
    pleas: t.expose('pleas', {
      type: [PleaRecord],
      description: 'Every plea and withdrawal, oldest first.',
    }),
    verdicts: t.expose('verdicts', {
      type: [VerdictType],
      description: 'Every verdict, oldest first.',
    }),
    disposition: t.field({
      type: DispositionRecord,
      nullable: true,
      description: 'The disposition that stands.',
      resolve: ({ id, view }) => dispositionOf(view.state(chargesSlice), id),
    }),
    struck: t.boolean({
      description: 'Whether it was struck as entered by mistake.',
      resolve: ({ struck }) => struck ?? false,
    }),
    severedOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'When it moved to another case.',
      resolve: ({ moved }) => moved?.on,
    }),
  }),
});

builder.objectFields(CaseRef, (t) => ({
  charges: t.field({
    type: [ChargeType],
    description: 'Every count in order, struck and severed ones included.',
    resolve: (view) =>
      inCase(
        view,
        view.state(chargesSlice).charges.toSorted((a, b) => a.count - b.count),
      ),
  }),
  leadCharge: t.field({
    type: ChargeType,
    nullable: true,
    description: 'The gravest count as it now stands. One that failed leads only if all have.',
    resolve(view) {
      const lead = leadCharge(view.state(chargesSlice));
      return lead && { ...lead, view };
    },
  }),
  dispositions: t.field({
    type: [DispositionRecord],
    description: 'Every disposition, vacated and struck ones included, oldest first.',
    resolve: (view) => view.state(chargesSlice).dispositions,
  }),
  sentences: t.field({
    type: [SentenceType],
    description: 'Every sentence, oldest first.',
    resolve: (view) => view.state(chargesSlice).sentences,
  }),
}));
