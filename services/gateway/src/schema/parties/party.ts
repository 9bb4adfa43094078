import { ageOn, courtDay, isPresent, line } from '@courtroll/kernel';
import {
  admission,
  description,
  displayName,
  indexName,
  partyKind,
  partyName,
  vehicle,
} from '@courtroll/parties';
import { pointsOf, type LikelyMatch, type PartyDocument } from '@courtroll/parties-projection';
import { closeness, type Hit } from '@courtroll/search';
import { z } from 'zod';
import { builder } from '../builder';
import { connection } from '../connection';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { PartyRef } from '../refs';
import { detailsOf } from './details';

PartyRef.implement({
  description: 'The master record of a person, organisation or vehicle, shared by all their cases.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The party.' }),
    revision: t.exposeInt('revision', {
      description: 'Send it as `seenRevision` with a form that edits the party.',
    }),
    kind: t.expose('kind', { type: enumOf(partyKind), description: 'What it is.' }),
    displayName: t.string({
      description: 'The name on one line; for a vehicle, its plate or VIN.',
      resolve: ({ party }) => displayName(party),
    }),
    indexName: t.string({
      description: 'The same with the surname first.',
      resolve: ({ party }) => indexName(party),
    }),
    name: t.field({
      type: outputOf(partyName),
      nullable: true,
      description: 'The legal name. Null for a vehicle.',
      resolve: ({ party }) => party.name,
    }),
    birthDate: t.field({
      type: 'Day',
      nullable: true,
      description: 'The first birth date on record.',
      resolve: (one, _, { context }) => detailsOf(one, 'birthDates', context.actor)[0]?.date,
    }),
    age: t.int({
      nullable: true,
      description: 'In whole years today, by that birth date.',
      async resolve(one, _, { context }) {
        const [born] = detailsOf(one, 'birthDates', context.actor);
        return born && ageOn(born.date, (await context.profile(born.court)).today);
      },
    }),
    vehicle: t.field({
      type: outputOf(vehicle),
      nullable: true,
      description: 'For a vehicle.',
      resolve: ({ party }) => party.vehicle,
    }),
    description: t.field({
      type: outputOf(description),
      nullable: true,
      description: 'For a person.',
      resolve: ({ party }) => party.description,
    }),
    contactPerson: t.string({
      nullable: true,
      description: 'For an organisation: whom to ask for.',
      resolve: ({ party }) => party.contactPerson,
    }),
    admission: t.field({
      type: outputOf(admission),
      nullable: true,
      description: 'For an attorney: the directory entry.',
      resolve: ({ party }) => party.admission,
    }),
    mergedInto: t.field({
      type: PartyRef,
      nullable: true,
      description: 'For a duplicate: the record that stands for it.',
      resolve: ({ party: { mergedInto } }, _, { context }) =>
        mergedInto ? context.survivor(mergedInto) : undefined,
    }),
    duplicates: t.field({
      type: [PartyRef],
      description: 'The records merged directly into this one.',
      resolve: async ({ party }, _, { context }) =>
        (await Promise.all(party.duplicateIds.map((one) => context.party(one)))).filter(isPresent),
    }),
  }),
});

const PartyHit = builder.objectRef<Hit<PartyDocument>>('PartyHit').implement({
  description: 'A party that a search found.',
  fields: (t) => ({
    party: t.expose('doc', { type: PartyRef, description: 'The party.' }),
    closeness: t.expose('closeness', { type: enumOf(closeness), description: 'How well it fits.' }),
  }),
});

const LikelyMatchType = builder.objectRef<LikelyMatch>('LikelyMatch').implement({
  description: 'A party on record who may be the one being keyed.',
  fields: (t) => ({
    party: t.expose('document', { type: PartyRef, description: 'The party.' }),
    points: t.int({
      description: 'Higher is likelier.',
      resolve: ({ evidence }) => pointsOf(evidence),
    }),
    reasons: t.stringList({
      description: 'What speaks for and against it.',
      resolve: ({ evidence }) => evidence.map(({ reason }) => reason),
    }),
  }),
});

const byId = argumentsOf({ id: z.string().max(100).meta({ scalar: 'ID' }).describe('The party.') });

const { first, middle, last, organisation } = partyName.shape;
const sought = argumentsOf({
  ...{ first, middle, last, organisation },
  birthDate: courtDay.optional().describe('The birth date.'),
  identifiers: z
    .array(line(60))
    .max(10)
    .default([])
    .describe('Licence numbers, other identifiers, plates and VINs.'),
});

builder.queryFields((t) => ({
  party: t.field({
    type: PartyRef,
    nullable: true,
    description:
      'One party. Null alike if there is none and if the caller may see none of their cases.',
    args: byId.args,
    resolve: (_, given, { context }) => context.party(byId.parse(given).id),
  }),
  searchParties: connection(t, {
    of: PartyHit,
    description: 'People, organisations and vehicles: the closest matches first, and then by name.',
    args: {
      text: line(200)
        .optional()
        .describe('Words of any name, alias or firm in any order, or an identifier, plate or VIN.'),
      birthDate: courtDay.optional().describe('Only those born on this day.'),
      identifier: line(60).optional().describe('Only those with this identifier.'),
      kind: partyKind.optional().describe('Only this kind.'),
      attorneysOnly: z
        .boolean()
        .default(false)
        .describe('Only the attorney directory. With no text, it lists the directory.'),
    },
    resolve: (_, criteria, page, context) => context.parties.search(criteria, page),
  }),
  likelyMatches: t.field({
    type: [LikelyMatchType],
    description:
      'Up to ten parties who may be the one described, likeliest first. Show them before adding a new one.',
    args: sought.args,
    resolve(_, given, { context }) {
      const { birthDate, identifiers, ...name } = sought.parse(given);
      context.budget.spend(500);
      return context.parties.likelyMatches({ name, birthDate, identifiers });
    },
  }),
}));
