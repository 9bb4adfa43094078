import { audienceOf, sees } from '@courtroll/access';
import { balanceOf } from '@courtroll/accounts';
import {
  caseSlice,
  isStruck,
  participantsSlice,
  registerSlice,
  scopeOf,
  type Case,
  type Participant,
} from '@courtroll/cases';
import { photosSlice } from '@courtroll/courtroom';
import { courtCode } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { documentsSlice } from '@courtroll/documents';
import { id, isPresent, unique, type Folded } from '@courtroll/kernel';
import { partySlice, partyStream } from '@courtroll/parties';
import {
  contactKind,
  outstandingFor,
  returnOfService,
  outstandingWarrants,
  warrantCondition,
  warrantNumber,
  warrantNumbered,
  warrantsIn,
  warrantStatus,
  type AgencyContact,
  type FoundWarrant,
  type Warrant,
  type WarrantStep,
} from '@courtroll/warrants';
import type { Context } from '../context';
import { builder } from './builder';
import { participantsOf } from './cases/participants';
import { coded, CodedType } from './courts';
import { argumentsOf, enumOf, outputOf } from './derive';
import { CaseRef, PartyRef } from './refs';

/* Every status here is read from the log, so that none is ever older than the last recall. */

/** What reading one stream of the log costs, in records. */
const STREAM_COST = 2;

export interface ShownWarrant extends Warrant {
  readonly caseId: string;
  readonly case: Case;
  readonly subject: Participant;
  readonly owingCents: number;
  readonly photoId?: string;
}

/** One that was struck may be of somebody else. */
function photoIn(file: Folded, subject: Participant): string | undefined {
  const chosen = file.state(photosSlice)[subject.id];
  const photo = file.state(documentsSlice).find(({ documentId }) => documentId === chosen);
  return photo && !isStruck(file.state(registerSlice), photo.entry) ? chosen : undefined;
}

/** A warrant is as hidden as its case, or as the participant whom it names. */
function shown(found: readonly (FoundWarrant | undefined)[], context: Context): ShownWarrant[] {
  return found.filter(isPresent).flatMap(({ caseId, file, warrant }) => {
    const state = file.state(caseSlice);
    const subject = file.state(participantsSlice).find((one) => one.id === warrant.participantId);
    if (!state || !subject) return [];
    const level = subject.confidential ? 'NON_PUBLIC' : state.level;
    if (!sees(context.actor, audienceOf({ ...scopeOf(state), level }))) return [];
    const [owingCents, photoId] = [balanceOf(file, subject.id), photoIn(file, subject)];
    return { ...warrant, caseId, case: state, subject, owingCents, photoId };
  });
}

async function warrantsFor(partyId: string, context: Context): Promise<ShownWarrant[]> {
  context.budget.spend(2 * STREAM_COST);
  return shown(await outstandingFor(context.log, partyId), context);
}

export async function warrantsOf(
  { id: caseId }: CaseView,
  context: Context,
): Promise<ShownWarrant[]> {
  context.budget.spend(STREAM_COST);
  return shown(await warrantsIn(context.log, caseId), context);
}

export async function warrantShown(
  court: string,
  number: number,
  context: Context,
): Promise<ShownWarrant | undefined> {
  context.budget.spend(2 * STREAM_COST);
  return shown([await warrantNumbered(context.log, court, number)], context)[0];
}

const isActive = ({ status }: Warrant): boolean => status === 'ACTIVE';

/** The active warrants, in any case or court, for those in a case whom the caller may know. */
export async function activeWarrantsAround(
  view: CaseView,
  context: Context,
): Promise<ShownWarrant[]> {
  const partyIds = participantsOf(view, context.actor).flatMap(({ partyId, standing, removed }) =>
    partyId && !removed && standing !== 'VEHICLE' ? partyId : [],
  );
  const found = await Promise.all(unique(partyIds).map((one) => warrantsFor(one, context)));
  const once = new Map(found.flat().map((one) => [`${one.case.court} ${one.number}`, one]));
  return [...once.values()].filter(isActive);
}

const StepType = builder.objectRef<WarrantStep>('WarrantStep').implement({
  description: 'A status that a warrant entered.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(warrantStatus), description: 'The status.' }),
    on: t.expose('on', { type: 'Day', description: 'The day it took effect.' }),
    reason: t.exposeString('reason', { description: 'Why.' }),
    recordedAt: t.expose('recordedAt', { type: 'Instant', description: 'When it was keyed.' }),
    recordedBy: t.string({
      description: 'Who keyed it. This comes from a read model, which can be behind.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

const ContactType = builder.objectRef<AgencyContact>('AgencyContact').implement({
  description: 'Word between the court and the serving agency.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumOf(contactKind), description: 'Which way it went.' }),
    status: t.expose('status', {
      type: enumOf(warrantStatus),
      description: 'The status that it was about.',
    }),
    recordedAt: t.expose('recordedAt', { type: 'Instant', description: 'When it was keyed.' }),
    note: t.exposeString('note', { description: 'Who, and how.' }),
  }),
});

export const WarrantType = builder.objectRef<ShownWarrant>('Warrant').implement({
  description: 'A warrant, as the log has it at this moment.',
  fields: (t) => ({
    court: t.string({ description: 'The code of its court.', resolve: (one) => one.case.court }),
    number: t.exposeInt('number', { description: 'Consecutive within the court.' }),
    status: t.expose('status', { type: enumOf(warrantStatus), description: 'Where it stands.' }),
    checkedAt: t.field({
      type: 'Instant',
      description: 'When the log was asked.',
      resolve: (_, __, { context }) => context.log.now,
    }),
    statusSince: t.expose('statusSince', { type: 'Day', description: 'Since when.' }),
    type: t.field({
      type: CodedType,
      description: 'Its kind.',
      resolve: ({ type, typeName }) => ({ code: type, name: typeName }),
    }),
    caseId: t.exposeID('caseId', { description: 'Its case.' }),
    caseNumber: t.string({ description: 'That case’s number.', resolve: (one) => one.case.number }),
    participantId: t.exposeID('participantId', { description: 'Whom it is for, in that case.' }),
    partyId: t.exposeID('partyId', { description: 'Their master record.' }),
    name: t.string({ description: 'Their name in the case.', resolve: (one) => one.subject.name }),
    birthDate: t.field({
      type: 'Day',
      nullable: true,
      description: 'The first on their record, for telling two people of one name apart.',
      async resolve({ partyId }, _, { context }) {
        context.budget.spend(STREAM_COST);
        const party = (await context.log.read(partyStream(partyId))).state(partySlice);
        return party?.details.birthDates[0]?.date;
      },
    }),
    issuedOn: t.expose('on', { type: 'Day', description: 'When it was issued.' }),
    judge: t.exposeString('judgeName', { description: 'Who signed it.' }),
    reason: t.exposeString('reason', { description: 'Why.' }),
    agency: t.field({
      type: CodedType,
      nullable: true,
      description: 'The agency that is to serve it. Null for any.',
      resolve: ({ agency, case: { court } }, _, { context }) =>
        agency ? coded(context, court, 'agencies', agency) : undefined,
    }),
    bailCents: t.expose('bailCents', { type: 'Cents', nullable: true, description: 'Its bail.' }),
    conditions: t.expose('conditions', {
      type: [enumOf(warrantCondition)],
      description: 'Its terms.',
    }),
    whereabouts: t.exposeString('whereabouts', {
      nullable: true,
      description: 'Where they may be found.',
    }),
    owingCents: t.expose('owingCents', {
      type: 'Cents',
      description: 'What they owe in the case.',
    }),
    recalledOnPayment: t.exposeBoolean('recalledOnPayment', {
      description: 'Whether paying that recalls it, once they have no count to appear on.',
    }),
    planned: t.expose('planned', {
      type: [StepType],
      description: 'Steps dated ahead, soonest first.',
    }),
    word: t.expose('word', {
      type: enumOf(contactKind),
      nullable: true,
      description:
        'How far word of its present status has got. Null if the agency has not been told.',
    }),
    contacts: t.expose('contacts', {
      type: [ContactType],
      description: 'All such word, oldest first.',
    }),
    service: t.expose('service', {
      type: outputOf(returnOfService),
      nullable: true,
      description: 'Once served.',
    }),
    unreviewedCents: t.field({
      type: 'Cents',
      description: 'What its case has received that staff have not yet weighed against it.',
      resolve: ({ unreviewed }) => unreviewed?.cents ?? 0,
    }),
    unreviewedBond: t.int({
      nullable: true,
      description:
        'A bond that was posted for its subject, which staff have not yet weighed either.',
      resolve: ({ unreviewed }) => unreviewed?.bond,
    }),
    photoId: t.id({
      nullable: true,
      description: 'The document that is their photo, if the caller may see it.',
      resolve: async ({ photoId }, _, { context }) =>
        photoId && (await context.dockets.attachment(photoId))?.id,
    }),
    history: t.expose('history', { type: [StepType], description: 'Every status, oldest first.' }),
  }),
});

builder.objectFields(CaseRef, (t) => ({
  warrants: t.field({
    type: [WarrantType],
    description: 'Every warrant issued in the case, oldest first.',
    resolve: (view, _, { context }) => warrantsOf(view, context),
  }),
  hasActiveWarrant: t.boolean({
    description:
      'A mark for lists. It can be late to show a new warrant, but never shows one that has ended.',
    resolve: async (view, _, { context }) =>
      outstandingWarrants(view).length > 0 && (await warrantsOf(view, context)).some(isActive),
  }),
}));

builder.objectField(PartyRef, 'warrants', (t) =>
  t.field({
    type: [WarrantType],
    description: 'Their active and held warrants, in every court.',
    resolve: (party, _, { context }) => warrantsFor(party.id, context),
  }),
);

const byNumber = argumentsOf({ court: courtCode, number: warrantNumber });
const byParty = argumentsOf({ partyId: id.describe('The person, by any of their records.') });

builder.queryFields((t) => ({
  warrant: t.field({
    type: WarrantType,
    nullable: true,
    description:
      'The check to make before an arrest. It waits for no read model. Null alike if there is none and if it is hidden.',
    args: byNumber.args,
    resolve(_, given, { context }) {
      const { court, number } = byNumber.parse(given);
      context.requireSignIn();
      return warrantShown(court, number, context);
    },
  }),
  warrantsFor: t.field({
    type: [WarrantType],
    description:
      'One person’s active and held warrants, in every court. It waits for no read model.',
    args: byParty.args,
    resolve(_, given, { context }) {
      context.requireSignIn();
      return warrantsFor(byParty.parse(given).partyId, context);
    },
  }),
}));
