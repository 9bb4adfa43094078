import { audienceOf, permits, sees } from '@courtroll/access';
import { isPresent, type Actor } from '@courtroll/kernel';
import {
  address,
  contact,
  fullName,
  otherName,
  partyIdentifier,
  type Detail,
  type PartyDetails,
} from '@courtroll/parties';
import type { PartyDocument } from '@courtroll/parties-projection';
import type { FieldMap } from '@pothos/core';
import { builder, type Types } from '../builder';
import { outputFields } from '../derive';
import { PartyRef } from '../refs';

type Owned<List extends keyof PartyDetails> = Detail<List> & { readonly partyId: string };

/** One list of details, across a record and those merged into it, less what is withheld. */
export function detailsOf<List extends keyof PartyDetails>(
  document: PartyDocument,
  list: List,
  actor: Actor,
): Owned<List>[] {
  return [document, ...document.duplicates]
    .flatMap(({ id, party }) =>
      (party.details[list] as readonly Detail<List>[]).map((detail) => ({
        ...detail,
        partyId: id,
      })),
    )
    .filter(
      (detail) =>
        !('confidential' in detail && detail.confidential) ||
        sees(actor, audienceOf({ court: detail.court, level: 'NON_PUBLIC' })),
    );
}

function ownership<Source extends { id: string; partyId: string }>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Source>,
): FieldMap {
  return {
    id: t.id({ description: 'The detail.', resolve: ({ id }) => id }),
    partyId: t.id({
      description: 'The record that holds it, which after a merge may be a duplicate.',
      resolve: ({ partyId }) => partyId,
    }),
  };
}

const OtherNameType = builder.objectRef<Owned<'otherNames'>>('OtherName').implement({
  description: otherName.description,
  fields: (t) => ({
    ...ownership(t),
    ...outputFields(t, otherName.shape),
    displayName: t.string({
      description: 'The name on one line.',
      resolve: ({ name }) => fullName(name),
    }),
  }),
});

const BirthDateType = builder.objectRef<Owned<'birthDates'>>('BirthDate').implement({
  description: 'A birth date on record.',
  fields: (t) => ({
    ...ownership(t),
    date: t.expose('date', { type: 'Day', description: 'The date.' }),
  }),
});

const IdentifierType = builder
  .objectRef<Owned<'identifiers'> & { masked: boolean }>('PartyIdentifier')
  .implement({
    description: partyIdentifier.description,
    fields: (t) => ({
      ...ownership(t),
      ...outputFields(t, partyIdentifier.shape),
      typeName: t.exposeString('typeName', { description: 'The type in words.' }),
      masked: t.exposeBoolean('masked', {
        description:
          'Whether `value` is hidden from the caller, but for at most its last four characters.',
      }),
    }),
  });

export function currentAddress(party: PartyDocument, actor: Actor): Owned<'addresses'> | undefined {
  return detailsOf(party, 'addresses', actor).findLast(({ to }) => !to);
}

const AddressType = builder.objectRef<Owned<'addresses'>>('Address').implement({
  description: address.description,
  fields: (t) => ({ ...ownership(t), ...outputFields(t, address.shape) }),
});

const ContactType = builder.objectRef<Owned<'contacts'>>('Contact').implement({
  description: contact.description,
  fields: (t) => ({ ...ownership(t), ...outputFields(t, contact.shape) }),
});

const RelationshipRecord = builder
  .objectRef<Owned<'relationships'> & { other: PartyDocument }>('Relationship')
  .implement({
    description: 'A family or other link to another party.',
    fields: (t) => ({
      ...ownership(t),
      other: t.expose('other', { type: PartyRef, description: 'The other party.' }),
      label: t.exposeString('label', { description: 'What they are to this one.' }),
      from: t.expose('from', {
        type: 'Day',
        nullable: true,
        description: 'When it began, if known.',
      }),
      to: t.expose('to', { type: 'Day', nullable: true, description: 'When it ended.' }),
    }),
  });

function shownTo(
  actor: Actor,
  identifier: Owned<'identifiers'>,
): Owned<'identifiers'> & { masked: boolean } {
  const { sensitive, court, value } = identifier;
  if (!sensitive || permits(actor, 'VIEW_IDENTIFIERS', { court }))
    return { ...identifier, masked: false };
  return { ...identifier, masked: true, value: `•••••${value.length >= 9 ? value.slice(-4) : ''}` };
}

builder.objectFields(PartyRef, (t) => ({
  otherNames: t.field({
    type: [OtherNameType],
    description: 'Aliases, former names and trade names.',
    resolve: (one, _, { context }) => detailsOf(one, 'otherNames', context.actor),
  }),
  birthDates: t.field({
    type: [BirthDateType],
    description: 'Every birth date on record.',
    resolve: (one, _, { context }) => detailsOf(one, 'birthDates', context.actor),
  }),
  identifiers: t.field({
    type: [IdentifierType],
    description: 'Licence numbers and other identifiers, present and past.',
    resolve: (one, _, { context: { actor } }) =>
      detailsOf(one, 'identifiers', actor).map((identifier) => shownTo(actor, identifier)),
  }),
  addresses: t.field({
    type: [AddressType],
    description: 'Addresses, present and past, less confidential ones that the caller may not see.',
    resolve: (one, _, { context }) => detailsOf(one, 'addresses', context.actor),
  }),
  address: t.field({
    type: AddressType,
    nullable: true,
    description: 'The current address that was added last.',
    resolve: (one, _, { context }) => currentAddress(one, context.actor),
  }),
  contacts: t.field({
    type: [ContactType],
    description: 'Telephone numbers and email addresses.',
    resolve: (one, _, { context }) => detailsOf(one, 'contacts', context.actor),
  }),
  relationships: t.field({
    type: [RelationshipRecord],
    description: 'Links to other parties that the caller may see.',
    async resolve(one, _, { context }) {
      const links = detailsOf(one, 'relationships', context.actor).map(async (link) => {
        const other = await context.survivor(link.otherId);
        return other && { ...link, other };
      });
      return (await Promise.all(links)).filter(isPresent);
    },
  }),
}));
