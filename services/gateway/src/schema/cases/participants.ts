import { audienceOf, sees } from '@courtroll/access';
import {
  counselSlice,
  participantsSlice,
  representationKind,
  scopeOf,
  victimDetails,
  type Participant,
  type Representation,
} from '@courtroll/cases';
import { standing } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import type { Actor, CourtDay } from '@courtroll/kernel';
import { postalAddress } from '@courtroll/parties';
import { z } from 'zod';
import { builder } from '../builder';
import { CodedType } from '../courts';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { CaseRef, inCase, PartyRef, type InCase } from '../refs';

type Identity = 'partyId' | 'name' | 'initials' | 'addressOnFiling' | 'victim';

/** A participant as one caller may see them. The resolvers below are never handed anything more. */
type Shown = InCase<Omit<Participant, Identity> & Partial<Pick<Participant, Identity>>>;

export function participantsOf(view: CaseView, actor: Actor): Shown[] {
  const isConfidant = sees(actor, audienceOf({ ...scopeOf(view.case), level: 'NON_PUBLIC' }));
  const shown = view.state(participantsSlice).map((participant) => {
    if (isConfidant || !participant.confidential) return participant;
    // An allowlist, so that a field added later is withheld until someone decides otherwise.
    const { id, label, role, roleName, standing, confidential, on, removed, attachedTo } =
      participant;
    return { id, label, role, roleName, standing, confidential, on, removed, attachedTo };
  });
  return inCase(view, shown);
}

export function participantsIn(
  view: CaseView,
  actor: Actor,
  ids: readonly (string | undefined)[],
): Shown[] {
  return participantsOf(view, actor).filter(({ id }) => ids.includes(id));
}

export const Ending = builder.objectRef<{ on: CourtDay; reason: string }>('Ending').implement({
  description: 'When and why something stopped applying.',
  fields: (t) => ({
    on: t.expose('on', { type: 'Day', description: 'The day.' }),
    reason: t.exposeString('reason', { description: 'The reason given.' }),
  }),
});

export const ParticipantType = builder.objectRef<Shown>('Participant');

const RepresentationType = builder.objectRef<InCase<Representation>>('Representation').implement({
  description: 'An attorney acting for a party or the prosecution, or a party acting alone.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The representation.' }),
    kind: t.expose('kind', { type: enumOf(representationKind), description: 'On what footing.' }),
    participantId: t.exposeID('participantId', {
      nullable: true,
      description: 'The party represented. Null for a prosecutor.',
    }),
    attorneyId: t.exposeID('attorneyId', {
      nullable: true,
      description: 'The attorney’s party record. Null for self-representation.',
    }),
    attorneyName: t.exposeString('attorneyName', {
      nullable: true,
      description: 'The attorney, as they appeared.',
    }),
    attorney: t.field({
      type: PartyRef,
      nullable: true,
      description: 'The attorney’s record today.',
      resolve: ({ attorneyId }, _, { context }) =>
        attorneyId ? context.survivor(attorneyId) : undefined,
    }),
    isLead: t.exposeBoolean('isLead', { description: 'Whether they are lead counsel.' }),
    from: t.expose('from', { type: 'Day', description: 'When it began.' }),
    ended: t.expose('ended', {
      type: Ending,
      nullable: true,
      description: 'Null while it continues.',
    }),
  }),
});

ParticipantType.implement({
  description: 'A party in one role in one case.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The participant.' }),
    label: t.exposeString('label', { description: 'Their label within the case, such as D-1.' }),
    role: t.field({
      type: CodedType,
      description: 'Their role.',
      resolve: ({ role, roleName }) => ({ code: role, name: roleName }),
    }),
    standing: t.expose('standing', {
      type: enumOf(standing),
      description: 'What the role is to the case.',
    }),
    confidential: t.exposeBoolean('confidential', {
      description: 'Whether who they are is non-public.',
    }),
    name: t.exposeString('name', {
      nullable: true,
      description: 'Their name as filed. Null if it is withheld from the caller.',
    }),
    party: t.field({
      type: PartyRef,
      nullable: true,
      description: 'Their master record, after any merge. Null if withheld.',
      resolve: ({ partyId }, _, { context }) => (partyId ? context.survivor(partyId) : undefined),
    }),
    addressOnFiling: t.expose('addressOnFiling', {
      type: outputOf(postalAddress),
      nullable: true,
      description: 'The address that the filing gave.',
    }),
    victim: t.expose('victim', {
      type: outputOf(victimDetails),
      nullable: true,
      description: 'For a victim, unless withheld.',
    }),
    attachedToId: t.exposeID('attachedTo', {
      nullable: true,
      description: 'The participant they are attached to.',
    }),
    joinedOn: t.expose('on', { type: 'Day', description: 'When they joined the case.' }),
    removed: t.expose('removed', {
      type: Ending,
      nullable: true,
      description: 'Null while they take part.',
    }),
    counsel: t.field({
      type: [RepresentationType],
      description: 'Who represents them now.',
      resolve: ({ id, view }) =>
        inCase(
          view,
          view.state(counselSlice).filter((one) => one.participantId === id && !one.ended),
        ),
    }),
  }),
});

const history = argumentsOf({
  includeFormer: z.boolean().default(false).describe('Include those that have ended.'),
});

builder.objectFields(CaseRef, (t) => ({
  participants: t.field({
    type: [ParticipantType],
    description: 'The parties and others, in the order they joined.',
    args: history.args,
    resolve(view, given, { context }) {
      const { includeFormer } = history.parse(given);
      return participantsOf(view, context.actor).filter(({ removed }) => includeFormer || !removed);
    },
  }),
  representations: t.field({
    type: [RepresentationType],
    description: 'All counsel, prosecutors included.',
    args: history.args,
    resolve(view, given) {
      const { includeFormer } = history.parse(given);
      return inCase(
        view,
        view.state(counselSlice).filter(({ ended }) => includeFormer || !ended),
      );
    },
  }),
}));
