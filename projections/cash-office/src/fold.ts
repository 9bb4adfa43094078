import { audienceOf } from '@courtroll/access';
import {
  BankReconciled,
  DepositMade,
  isOutstanding,
  MonthClosed,
  payoutSlice,
} from '@courtroll/banking';
import { CaseOpened, CaseReclassified } from '@courtroll/cases';
import { receiptSlice, tillSlice } from '@courtroll/cashiering';
import { identifierKey } from '@courtroll/courts';
import { is, type RecordedEvent } from '@courtroll/kernel';
import { isHeld, isPayable, MoneyMoved, parcelsPut, parcelsSlice } from '@courtroll/ledger';
import { planSlice } from '@courtroll/plans';
import type { Documents, Projection } from '@courtroll/read-models';
import {
  caseMoney,
  depositDocuments,
  heldDocuments,
  monthDocuments,
  payoutDocuments,
  planDocuments,
  receiptDocuments,
  reconciliationDocuments,
  tillDocuments,
  type CaseMoney,
} from './documents';

type Fold = (id: string, event: RecordedEvent, documents: Documents) => Promise<void> | void;

function begun<State>(state: State | undefined, { stream }: RecordedEvent): State {
  if (!state) throw new Error(`${stream} has not begun.`);
  return state;
}

/** Returns the ids of the sums that are held after the event. */
function foldHeld(
  event: RecordedEvent,
  place: Omit<CaseMoney, 'id'> & { caseId?: string },
  documents: Documents,
): readonly string[] {
  if (!is(event, MoneyMoved)) return place.heldIds;
  const taken = event.data.taken.map(({ id }) => id);
  const held = parcelsPut(event.data).filter((parcel) => isHeld(parcel) || isPayable(parcel));
  for (const id of taken) documents.remove(heldDocuments, id);
  for (const parcel of held) {
    const { id, purpose, receivedOn } = parcel;
    const { caseId, audience } = place;
    documents.put(heldDocuments, {
      id,
      court: event.court,
      parcel,
      caseId,
      audience,
      purpose,
      receivedOn,
      isPayable: isPayable(parcel),
    });
  }
  return [...place.heldIds.filter((id) => !taken.includes(id)), ...held.map(({ id }) => id)];
}

const FOLDS: Record<string, Fold> = {
  async case(id, event, documents) {
    if (is(event, CaseOpened) || is(event, CaseReclassified)) {
      const audience = audienceOf({
        court: event.court,
        caseType: event.data.caseType,
        level: event.data.level,
      });
      const { heldIds = [] } =
        (is(event, CaseReclassified) && (await documents.get(caseMoney, id))) || {};
      documents.put(caseMoney, { id, audience, heldIds });
      for (const heldId of heldIds)
        documents.put(heldDocuments, {
          ...begun(await documents.get(heldDocuments, heldId), event),
          audience,
        });
    } else if (is(event, MoneyMoved)) {
      const known = begun(await documents.get(caseMoney, id), event);
      documents.put(caseMoney, {
        ...known,
        heldIds: foldHeld(event, { ...known, caseId: id }, documents),
      });
    }
  },
  async receipt(id, event, documents) {
    const { court, revision } = event;
    const before = await documents.get(receiptDocuments, id);
    const receipt = begun(receiptSlice.evolve(before?.receipt, event), event);
    const { number, businessOn, tillId, caseIds } = receipt;
    const parcels = parcelsSlice.evolve(before?.parcels ?? [], event);
    documents.put(receiptDocuments, {
      id,
      court,
      revision,
      receipt,
      parcels,
      number,
      businessOn,
      tillId,
      caseIds,
      totalCents: receipt.totalCents,
      manualKey: identifierKey(receipt.manualNumber ?? ''),
      isWaiting: receipt.waiting !== undefined,
    });
    foldHeld(event, { audience: audienceOf({ court }), heldIds: [] }, documents);
  },
  async till(id, event, documents) {
    const till = begun(
      tillSlice.evolve((await documents.get(tillDocuments, id))?.till, event),
      event,
    );
    const { court, businessOn, cashierId, status } = till;
    documents.put(tillDocuments, {
      id,
      court,
      revision: event.revision,
      till,
      businessOn,
      cashierId,
      status,
    });
  },
  async plan(id, event, documents) {
    const plan = begun(
      planSlice.evolve((await documents.get(planDocuments, id))?.plan, event),
      event,
    );
    documents.put(planDocuments, {
      id,
      plan,
      court: plan.court,
      agreedOn: plan.agreedOn,
      partyId: plan.partyId,
      isEnded: plan.ended !== undefined,
    });
  },
  async payout(id, event, documents) {
    const payout = begun(
      payoutSlice.evolve((await documents.get(payoutDocuments, id))?.payout, event),
      event,
    );
    const { court, bank, issuedOn, chequeNumber = 0 } = payout;
    documents.put(payoutDocuments, {
      id,
      court,
      payout,
      bank,
      issuedOn,
      chequeNumber,
      isOutstanding: isOutstanding(payout),
    });
  },
  bank(id, event, documents) {
    const { court, actorId } = event;
    const about = { court, actorId, bank: id.slice(court.length + 1) };
    if (is(event, DepositMade))
      documents.put(depositDocuments, { ...event.data, ...about, id: event.data.depositId });
    if (is(event, BankReconciled))
      documents.put(reconciliationDocuments, { ...event.data, ...about, id: event.id });
  },
  months(court, event, documents) {
    if (is(event, MonthClosed))
      documents.put(monthDocuments, { ...event.data, id: event.id, court, actorId: event.actorId });
  },
};

/** The registers of the cash office: receipts, tills, plans, cheques, deposits and what is held. */
export const cashOffice: Projection = {
  name: 'cash-office',
  version: 1,
  collections: [
    ...[receiptDocuments, tillDocuments, planDocuments, payoutDocuments, heldDocuments],
    ...[depositDocuments, reconciliationDocuments, monthDocuments, caseMoney],
  ],
  streamKinds: Object.keys(FOLDS),
  async apply(event, documents) {
    const [kind = ''] = event.stream.split('-', 1);
    await FOLDS[kind]?.(event.stream.slice(kind.length + 1), event, documents);
  },
};
