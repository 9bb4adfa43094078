import { ALL_STAFF, audienceOf, type Audience } from '@courtroll/access';
import {
  CaseOpened,
  CaseReclassified,
  ParticipantAdded,
  ParticipantIdentified,
  ParticipantRecast,
} from '@courtroll/cases';
import {
  idIn,
  is,
  isAnyOf,
  isPresent,
  unique,
  updated,
  type RecordedEvent,
  type Scope,
} from '@courtroll/kernel';
import { indexName, partySlice, type Party } from '@courtroll/parties';
import type { Documents, Projection } from '@courtroll/read-models';
import { wordsOf } from '@courtroll/search';
import { appearances, casts, partyDocuments, type Appearances, type Cast } from './documents';
import { termsOf } from './terms';

/** `counts` are those of the record and of all that are merged into it. */
function audienceFor(party: Party, counts: Appearances['counts']): Audience {
  const present = counts.filter(({ count }) => count > 0).flatMap(({ scope }) => audienceOf(scope));
  if (party.admission) return [...ALL_STAFF, ...present];
  if (present.length > 0) return present;
  // A child keyed on the wrong case does not become public by being taken off it.
  const wasHidden = counts.some(({ scope }) => scope.level !== 'PUBLIC');
  return audienceOf({ court: party.registeredIn, level: wasHidden ? 'NON_PUBLIC' : 'PUBLIC' });
}

/** Writes a party's document, and then that of the record it is merged into. */
async function publish(
  id: string,
  revision: number,
  party: Party,
  documents: Documents,
): Promise<void> {
  const merged = (
    await Promise.all(party.duplicateIds.map((one) => documents.get(partyDocuments, one)))
  ).filter(isPresent);
  const duplicates = merged.flatMap((one) => [{ id: one.id, party: one.party }, ...one.duplicates]);
  const counts = (
    await Promise.all([{ id }, ...duplicates].map((one) => documents.get(appearances, one.id)))
  ).flatMap((appeared) => appeared?.counts ?? []);
  const family = [party, ...duplicates.map((one) => one.party)];
  documents.put(partyDocuments, {
    ...{ id, revision, party, duplicates },
    audience: unique(audienceFor(party, counts)),
    kind: party.kind,
    sortName: wordsOf(indexName(party)).join(' '),
    terms: party.mergedInto ? [] : unique(family.flatMap(termsOf)),
  });
  if (party.mergedInto) await republish(party.mergedInto, documents);
}

async function republish(partyId: string, documents: Documents): Promise<void> {
  const document = await documents.get(partyDocuments, partyId);
  // Within a command, a case's events may come before those that register its parties.
  if (document) await publish(partyId, document.revision, document.party, documents);
}

async function countIn(
  cast: Cast,
  members: Cast['members'],
  change: 1 | -1,
  documents: Documents,
): Promise<void> {
  for (const { partyId, confidential } of members) {
    const scope: Scope = confidential ? { ...cast.scope, level: 'NON_PUBLIC' } : cast.scope;
    const isHere = ({ scope: other }: { scope: Scope }): boolean =>
      other.court === scope.court &&
      other.caseType === scope.caseType &&
      other.level === scope.level;
    const { counts = [] } = (await documents.get(appearances, partyId)) ?? {};
    const was = counts.find(isHere)?.count ?? 0;
    documents.put(appearances, {
      id: partyId,
      counts: [...counts.filter((one) => !isHere(one)), { scope, count: was + change }],
    });
    if (was === 0 || was + change === 0) await republish(partyId, documents);
  }
}

const changesCast = isAnyOf(
  CaseReclassified,
  ParticipantAdded,
  ParticipantIdentified,
  ParticipantRecast,
);

async function foldCast(caseId: string, event: RecordedEvent, documents: Documents): Promise<void> {
  const scopeOf = ({ caseType, level }: Omit<Scope, 'court'>): Scope => ({
    court: event.court,
    caseType,
    level,
  });
  if (is(event, CaseOpened))
    documents.put(casts, { id: caseId, scope: scopeOf(event.data), members: [] });
  if (!changesCast(event)) return;
  const was = await documents.get(casts, caseId);
  if (!was) throw new Error(`Case ${caseId} has not been opened.`);
  let cast = was;
  if (is(event, CaseReclassified)) cast = { ...was, scope: scopeOf(event.data) };
  if (is(event, ParticipantAdded)) {
    const { participantId: id, partyId, confidential } = event.data;
    cast = { ...was, members: [...was.members, { id, partyId, confidential }] };
  }
  if (is(event, ParticipantIdentified)) {
    const { participantId, partyId } = event.data;
    cast = { ...was, members: updated(was.members, ({ id }) => id === participantId, { partyId }) };
  }
  if (is(event, ParticipantRecast)) {
    const { participantId, confidential } = event.data;
    cast = {
      ...was,
      members: updated(was.members, ({ id }) => id === participantId, { confidential }),
    };
  }
  const changed = (from: Cast, to: Cast): Cast['members'] =>
    from.members.filter((member) => from.scope !== to.scope || !to.members.includes(member));
  documents.put(casts, cast);
  await countIn(cast, changed(cast, was), 1, documents);
  await countIn(was, changed(was, cast), -1, documents);
}

export const partyIndex: Projection = {
  name: 'parties',
  version: 1,
  collections: [partyDocuments, casts, appearances],
  streamKinds: ['party', 'case'],
  async apply(event, documents) {
    const caseId = idIn(event.stream, 'case');
    if (caseId) return foldCast(caseId, event, documents);
    const partyId = idIn(event.stream, 'party') ?? event.stream;
    const party = partySlice.evolve((await documents.get(partyDocuments, partyId))?.party, event);
    if (!party) throw new Error(`Party ${partyId} has not been registered.`);
    return publish(partyId, event.revision, party, documents);
  },
};
