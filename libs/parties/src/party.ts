import { amend, defineSlice, idIn, updated, type CourtDay } from '@courtroll/kernel';
import type { Admission, PartyKind, PartyName, PhysicalDescription, Vehicle } from './details';
import {
  AttorneyListed,
  PartyDescribed,
  PartyDetailEnded,
  PartyDetailsAdded,
  PartyDetailWithdrawn,
  PartyMerged,
  PartyRegistered,
  PartyRelated,
  PartyRenamed,
  PartyUnmerged,
  type RecordedDetails,
} from './events';

export interface Relationship {
  readonly id: string;
  readonly otherId: string;
  readonly type: string;
  /** What the other party is to this one. */
  readonly label: string;
  readonly from?: CourtDay;
}

type Lists = RecordedDetails & { relationships: Relationship[] };

export type Detail<List extends keyof Lists = keyof Lists> = Lists[List][number] & {
  /** The court that recorded it, whose rules say who may see it if it is confidential. */
  readonly court: string;
  readonly to?: CourtDay;
};

export type PartyDetails = { readonly [List in keyof Lists]: readonly Detail<List>[] };

export interface Party {
  readonly kind: PartyKind;
  readonly registeredIn: string;
  readonly name?: PartyName;
  readonly vehicle?: Vehicle;
  readonly description?: PhysicalDescription;
  readonly contactPerson?: string;
  readonly details: PartyDetails;
  readonly admission?: Admission;
  /** A merge is only a link, so that undoing it gives each record back exactly what was its own. */
  readonly mergedInto?: string;
  readonly duplicateIds: readonly string[];
}

const NO_DETAILS: PartyDetails = {
  otherNames: [],
  birthDates: [],
  identifiers: [],
  addresses: [],
  contacts: [],
  relationships: [],
};

export function eachList(
  details: PartyDetails,
  change: (items: readonly Detail[], list: keyof PartyDetails) => readonly Detail[],
): PartyDetails {
  const lists = Object.keys(NO_DETAILS) as (keyof PartyDetails)[];
  return Object.fromEntries(
    lists.map((list) => [list, change(details[list], list)]),
  ) as PartyDetails;
}

function plus(details: PartyDetails, added: Partial<Lists>, court: string): PartyDetails {
  return eachList(details, (items, list) => [
    ...items,
    ...(added[list] ?? []).map((item) => ({ ...item, court })),
  ]);
}

export const partySlice = defineSlice<Party | undefined>(undefined, (on) => {
  on(PartyRegistered, (_, { details, ...party }, { court }) => ({
    ...party,
    registeredIn: court,
    details: plus(NO_DETAILS, details, court),
    duplicateIds: [],
  }));
  on(
    PartyRenamed,
    amend((_, { name }) => ({ name })),
  );
  on(
    PartyDescribed,
    amend((_, { vehicle, description, contactPerson }) => ({
      vehicle,
      description,
      contactPerson,
    })),
  );
  on(
    AttorneyListed,
    amend((_, listed) => listed),
  );
  on(
    PartyDetailsAdded,
    amend((party, { details }, { court }) => ({ details: plus(party.details, details, court) })),
  );
  on(
    PartyRelated,
    amend((party, { detailId, ...link }, { court }) => ({
      details: plus(party.details, { relationships: [{ ...link, id: detailId }] }, court),
    })),
  );
  on(
    PartyDetailEnded,
    amend((party, { detailId, to }) => ({
      details: eachList(party.details, (items) =>
        updated(items, ({ id }) => id === detailId, { to }),
      ),
    })),
  );
  on(
    PartyDetailWithdrawn,
    amend((party, { detailId }) => ({
      details: eachList(party.details, (items) => items.filter(({ id }) => id !== detailId)),
    })),
  );
  on(
    PartyMerged,
    amend((party, { duplicateId, survivorId }, { stream }) =>
      idIn(stream, 'party') === duplicateId
        ? { mergedInto: survivorId }
        : { duplicateIds: [...party.duplicateIds, duplicateId] },
    ),
  );
  on(
    PartyUnmerged,
    amend((party, { duplicateId }, { stream }) =>
      idIn(stream, 'party') === duplicateId
        ? { mergedInto: undefined }
        : { duplicateIds: party.duplicateIds.filter((id) => id !== duplicateId) },
    ),
  );
});
