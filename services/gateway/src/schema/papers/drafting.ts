import { caseId, type CaseFile } from '@courtroll/cases';
import {
  checkWording,
  courtCode,
  fieldsFor,
  PAPER_TABLES,
  paperPurpose,
  PURPOSES,
  signing,
  type PaperPurpose,
} from '@courtroll/courts';
import { choice, refuse } from '@courtroll/kernel';
import {
  audienceOf,
  draftRequest,
  keyOf,
  mayBeDraftedByHand,
  merging,
  typedFields,
} from '@courtroll/notices';
import {
  addresseeOf,
  caseValues,
  compose,
  counselOf,
  delivery,
  language,
  partiesAndCounsel,
  wordingInput,
  wordingsFrom,
  type Addressee,
  type Wording,
} from '@courtroll/papers';
import { permits } from '@courtroll/access';
import { fileFor, seesAt } from '../../papers/issued';
import { builder } from '../builder';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { CaseRef } from '../refs';
import { LOG_COST } from './orders';

const fieldKind = choice('MergeFieldKind', 'What a field holds.', {
  TEXT: 'Text.',
  DAY: 'A day, which each language writes in its own way.',
  AMOUNT: 'An amount of money.',
});

const FieldType = builder
  .objectRef<{ name: string; description: string; isTyped: boolean }>('MergeField')
  .implement({
    description: 'Something that a template can merge, by writing its name in double braces.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'Its name.' }),
      description: t.exposeString('description', { description: 'What it holds.' }),
      isTyped: t.exposeBoolean('isTyped', { description: 'Whether a drafter supplies it.' }),
      kind: t.field({
        type: enumOf(fieldKind),
        description: 'How to supply it.',
        resolve({ name }) {
          if (name.endsWith('On')) return 'DAY';
          return name === 'amount' ? 'AMOUNT' : 'TEXT';
        },
      }),
    }),
  });

const PurposeType = builder.objectRef<{ purpose: PaperPurpose }>('PaperPurposeTerms').implement({
  description: 'What a template for one occasion can merge, and who signs it.',
  fields: (t) => ({
    purpose: t.expose('purpose', { type: enumOf(paperPurpose), description: 'The occasion.' }),
    name: t.string({ description: 'In words.', resolve: ({ purpose }) => PURPOSES[purpose].name }),
    signing: t.field({
      type: enumOf(signing),
      description: 'Whose signature a draft waits for.',
      resolve: ({ purpose }) => PURPOSES[purpose].signing,
    }),
    mayBeDraftedByHand: t.boolean({
      description: 'Whether `draftPaper` takes it.',
      resolve: ({ purpose }) => mayBeDraftedByHand(purpose),
    }),
    fields: t.field({
      type: [FieldType],
      description: 'Its own fields, then those of every case.',
      resolve: ({ purpose }) =>
        Object.entries(fieldsFor(purpose)).map(([name, description]) => ({
          ...{ name, description },
          isTyped: typedFields(purpose).includes(name),
        })),
    }),
  }),
});

type Reachable = Addressee & {
  attorneyId?: string;
  role: string;
  isNoticed: boolean;
  isPartyOrCounsel: boolean;
};

const RecipientType = builder.objectRef<Reachable>('NoticeRecipient').implement({
  description: 'How a paper issued today would reach someone in a case.',
  fields: (t) => ({
    participantId: t.exposeID('participantId', { nullable: true, description: 'The participant.' }),
    attorneyId: t.exposeID('attorneyId', { nullable: true, description: 'Or else the attorney.' }),
    name: t.string({ description: 'Their name.', resolve: ({ name }) => name ?? '' }),
    role: t.exposeString('role', { description: 'Their part in the case.' }),
    isNoticed: t.exposeBoolean('isNoticed', { description: 'Whether they are told of hearings.' }),
    isPartyOrCounsel: t.exposeBoolean('isPartyOrCounsel', {
      description: 'Whether an order usually goes to them.',
    }),
    language: t.expose('language', { type: enumOf(language), description: 'Their language.' }),
    delivery: t.expose('delivery', { type: enumOf(delivery), description: 'How it is addressed.' }),
    address: t.exposeString('address', { nullable: true, description: 'As it would be printed.' }),
  }),
});

async function reachableIn(file: CaseFile): Promise<Reachable[]> {
  const noticed = audienceOf(file).map(keyOf);
  const served = partiesAndCounsel(file).map(keyOf);
  const isConfidant = seesAt(file.tx.actor, file, 'NON_PUBLIC');
  const participants = file.participants
    .filter(
      ({ standing, confidential }) => standing !== 'VEHICLE' && (isConfidant || !confidential),
    )
    .map(async ({ id, roleName }) => ({
      ...(await addresseeOf(file, { participantId: id })),
      ...{ role: roleName, isNoticed: noticed.includes(id), isPartyOrCounsel: served.includes(id) },
    }));
  const attorneys = counselOf(file).map(async (attorney) => ({
    ...(await addresseeOf(file, attorney)),
    ...{ participantId: undefined, attorneyId: keyOf(attorney) },
    ...{ role: 'Attorney', isNoticed: noticed.includes(keyOf(attorney)), isPartyOrCounsel: true },
  }));
  return Promise.all([...participants, ...attorneys]);
}

builder.objectField(CaseRef, 'noticeRecipients', (t) =>
  t.field({
    type: [RecipientType],
    description: 'The participants whom the caller may know, and the attorneys of record.',
    async resolve(view, _, { context }) {
      const file = await fileFor(context, view.id);
      context.budget.spend(LOG_COST * (1 + file.participants.length));
      return reachableIn(file);
    },
  }),
);

const ParagraphType = builder
  .objectRef<{ name: string; wordings: Wording[] }>('MergedParagraph')
  .implement({
    description: 'A standard paragraph, with a case’s fields merged.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'What staff call it.' }),
      wordings: t.expose('wordings', {
        type: [outputOf(wordingInput)],
        description: 'In English and then any Spanish.',
      }),
    }),
  });

builder.objectField(CaseRef, 'standardParagraphs', (t) =>
  t.field({
    type: [ParagraphType],
    description: 'What can be added to a draft’s text.',
    async resolve(view, _, { context }) {
      context.budget.spend(2 * LOG_COST);
      const file = await fileFor(context, view.id);
      const values = await caseValues(file, {});
      return file.profile
        .rows('paragraphs')
        .map((row) => ({ name: row.name, wordings: wordingsFrom(file.profile, row, values) }));
    },
  }),
);

const ofDraft = argumentsOf({ caseId, ...merging });
const { english, spanish } = PAPER_TABLES.templates.shape;
const ofTemplate = argumentsOf({
  court: courtCode,
  purpose: paperPurpose.optional().describe('Its occasion. Absent for a standard paragraph.'),
  english,
  spanish,
});

builder.queryFields((t) => ({
  paperPurposes: t.field({
    type: [PurposeType],
    description: 'Every occasion that a template can be for.',
    resolve(_, __, { context }) {
      context.requireSignIn();
      return paperPurpose.options.map((purpose) => ({ purpose }));
    },
  }),
  paperPreview: t.field({
    type: [outputOf(wordingInput)],
    description: 'What `draftPaper` would say. Edit it and pass it as `wordings` to override.',
    args: ofDraft.args,
    async resolve(_, given, { context }) {
      const input = ofDraft.parse(given);
      context.budget.spend(2 * LOG_COST);
      const file = await fileFor(context, input.caseId);
      file.tx.authorise(file.scope, 'FILE_ENTRIES');
      return compose(file, { ...draftRequest(file, input), to: [] });
    },
  }),
  templatePreview: t.field({
    type: [outputOf(wordingInput)],
    description:
      'An unsaved template, with each field’s name in its place. Refused as a save would be.',
    args: ofTemplate.args,
    async resolve(_, given, { context }) {
      const { court, ...texts } = ofTemplate.parse(given);
      if (!permits(context.actor, 'EDIT_PROFILE', { court }))
        refuse(
          'FORBIDDEN',
          'NOT_PERMITTED',
          'Your roles do not let you edit this court’s templates.',
        );
      const profile = await context.profile(court);
      checkWording(texts, (code) => profile.versionsOf('paragraphs', code)[0]?.english);
      const names = Object.keys(fieldsFor(texts.purpose));
      const values = Object.fromEntries(names.map((name) => [name, `[${name}]`]));
      return wordingsFrom(profile, { ...texts, name: 'Preview' }, values);
    },
  }),
}));
