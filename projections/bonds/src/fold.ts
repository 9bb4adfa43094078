import { audienceOf } from '@courtroll/access';
import { accountSlice, balanceOf } from '@courtroll/accounts';
import {
  bailSlice,
  isInForce,
  needOf,
  owingOn,
  securedBy,
  totalMoney,
  type Bond,
} from '@courtroll/bail';
import { caseSlice, participantsSlice, scopeOf } from '@courtroll/cases';
import { idIn, type Folded, type Slice } from '@courtroll/kernel';
import { parcelsSlice } from '@courtroll/ledger';
import type { Documents, Projection } from '@courtroll/read-models';
import {
  awaitsAcknowledgement,
  isOutstanding,
  outstandingWarrants,
  warrantsSlice,
  type Warrant,
} from '@courtroll/warrants';
import {
  bondDocuments,
  bondLines,
  foldedCases,
  NOT_YET,
  warrantDocuments,
  type BondDocument,
  type WarrantDocument,
} from './documents';

const SLICES: Readonly<Record<string, Slice<unknown>>> = {
  case: caseSlice,
  participants: participantsSlice,
  account: accountSlice,
  parcels: parcelsSlice,
  warrants: warrantsSlice,
  bail: bailSlice,
};
const NAMES = new Map(Object.entries(SLICES).map(([name, slice]) => [slice, name]));

type View = Folded & { readonly id: string };
type Place = Pick<
  BondDocument,
  'id' | 'court' | 'number' | 'caseId' | 'participantId' | 'audience'
>;

function placeOf(view: View, { number, participantId }: Bond | Warrant): Place {
  const state = view.state(caseSlice);
  if (!state) throw new Error(`Case ${view.id} has not been opened.`);
  const subject = view.state(participantsSlice).find(({ id }) => id === participantId);
  const level = subject?.confidential ? 'NON_PUBLIC' : state.level;
  const { court } = state;
  const audience = audienceOf({ ...scopeOf(state), level });
  return { id: `${court}/${number}`, court, number, caseId: view.id, participantId, audience };
}

function putBond(view: View, bond: Bond, documents: Documents): void {
  const { kind, status, amountCents, money, bondsman = '', receiptNumber } = bond;
  const [place, need] = [placeOf(view, bond), needOf(view, bond)];
  const isSpent = need === 'RELEASE_DUE' || money.appliedCents > 0;
  const beyondDebts = Math.max(0, money.heldCents - balanceOf(view, bond.participantId));
  documents.put(bondDocuments, {
    ...{ ...place, ...money, bond, kind, status, amountCents, bondsman, postedOn: bond.on },
    need: need ?? '',
    isOpen: isInForce(bond) || need !== undefined,
    defaultedOn: bond.defaultedOn ?? NOT_YET,
    securedCents: securedBy(bond),
    unpaidCents: owingOn(view, bond),
    excessCents: money.refundDueCents + (isSpent && status !== 'DEFAULTED' ? beyondDebts : 0),
  });
  for (const [at, { movement, change, on, actorId }] of bond.history.entries()) {
    if (!movement || !change) continue;
    // Between the two halves of an application the net is not zero, and it is neither of these.
    const net = movement === 'APPLICATION' ? 0 : totalMoney(change);
    documents.put(bondLines, {
      ...{ ...place, ...change, id: `${place.id}/${at}`, place: at },
      ...{ on, movement, actorId, receiptNumber },
      receivedCents: Math.max(0, net),
      reversedCents: Math.max(0, -net),
      returnedCents: change.refundDueCents + change.refundedCents,
    });
  }
}

function warrantDocument(view: View, warrant: Warrant): WarrantDocument {
  const { participantId, partyId, planned, history, agency = '', bailCents = 0 } = warrant;
  const end = [...history, ...planned].find((step) => !isOutstanding(step));
  const owingCents = balanceOf(view, participantId);
  const counted = outstandingWarrants(view).findLast((one) => one.participantId === participantId);
  const stop = planned.find(({ status }) => status !== 'ACTIVE');
  return {
    ...{ ...placeOf(view, warrant), warrant, partyId, agency, bailCents, owingCents },
    issuedOn: warrant.on,
    isPaidOn: warrant.unreviewed !== undefined,
    endedOn: end?.on ?? NOT_YET,
    endedAs: end?.status,
    unacknowledgedFrom: awaitsAcknowledgement(warrant)
      ? warrant.statusSince
      : (stop?.on ?? NOT_YET),
    countedCents: counted === warrant ? owingCents : 0,
  };
}

/** Bonds and warrants across cases, for lists and reports. */
export const bondRegister: Projection = {
  name: 'bonds',
  version: 2,
  collections: [foldedCases, bondDocuments, bondLines, warrantDocuments],
  streamKinds: ['case'],
  async apply(event, documents) {
    const id = idIn(event.stream, 'case');
    if (!id) return;
    const before = (await documents.get(foldedCases, id))?.slices ?? {};
    const changes = Object.entries(SLICES).flatMap(([name, slice]) => {
      const was = before[name] ?? slice.initial;
      const state = slice.evolve(was, event);
      return state === was ? [] : [[name, state] as const];
    });
    if (changes.length === 0) return;
    const slices = { ...before, ...Object.fromEntries(changes) };
    documents.put(foldedCases, { id, slices });
    const view: View = {
      id,
      state: <State>(slice: Slice<State>) =>
        (slices[NAMES.get(slice) ?? ''] as State | undefined) ?? slice.initial,
    };
    for (const bond of view.state(bailSlice).bonds) putBond(view, bond, documents);
    for (const warrant of view.state(warrantsSlice).all)
      documents.put(warrantDocuments, warrantDocument(view, warrant));
  },
};
