import { tenderKind } from '@courtroll/courts';
import {
  amend,
  cents,
  code,
  courtDay,
  defineEvent,
  defineSlice,
  grouped,
  id,
  plainCode,
  signedCents,
  totalOf,
  type DataOf,
  type Reader,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { posting } from '@courtroll/ledger';
import { z } from 'zod';

export const tillStream = (tillId: string): StreamRef => ({ name: `till-${tillId}` });

export const TillOpened = defineEvent('TillOpened', {
  description: 'A cashier opened a till. It follows them from one workstation to another.',
  clear: {
    cashierId: code,
    businessOn: courtDay,
    floatCents: cents,
    bank: plainCode,
    location: plainCode.optional(),
  },
  fields: { register: z.string().optional() },
});

export const TillSuspended = defineEvent('TillSuspended', {
  description: 'A till was locked for a break, or taken up again.',
  clear: { isSuspended: z.boolean() },
});

const taking = z.object({
  receiptNumber: z.int(),
  tender: plainCode,
  kind: tenderKind,
  cents: signedCents,
});
export type Taking = z.output<typeof taking>;

export const TillTook = defineEvent('TillTook', {
  description: 'Money went into a till, net of change. A void gives it back, as a negative amount.',
  clear: { takings: z.array(taking) },
});

const tally = z.object({
  tender: plainCode,
  kind: tenderKind,
  expectedCents: signedCents,
  countedCents: cents,
});
export type Tally = z.output<typeof tally>;

/** Negative where the drawer is short. */
export function overIn({ countedCents, expectedCents }: Tally): number {
  return countedCents - expectedCents;
}

export const TillClosed = defineEvent('TillClosed', {
  description: 'A till was counted, with its float, and any difference posted as over or short.',
  clear: { tallies: z.array(tally), ...posting },
  fields: { note: z.string().optional() },
});

export const TillDeposited = defineEvent('TillDeposited', {
  description: 'A closed till was reviewed and put in a deposit.',
  clear: { depositId: id },
});

export interface Till extends DataOf<typeof TillOpened> {
  readonly court: string;
  readonly status: 'OPEN' | 'SUSPENDED' | 'CLOSED' | 'DEPOSITED';
  readonly takings: readonly Taking[];
  readonly tallies?: readonly Tally[];
  readonly note?: string;
  readonly depositId?: string;
}

export const tillSlice = defineSlice<Till | undefined>(undefined, (on) => {
  on(TillOpened, (_, opened, { court }) => ({ ...opened, court, status: 'OPEN', takings: [] }));
  on(
    TillSuspended,
    amend((_, { isSuspended }) => ({
      status: isSuspended ? ('SUSPENDED' as const) : ('OPEN' as const),
    })),
  );
  on(
    TillTook,
    amend((till, { takings }) => ({ takings: [...till.takings, ...takings] })),
  );
  on(
    TillClosed,
    amend((_, { tallies, note }) => ({ tallies, note, status: 'CLOSED' as const })),
  );
  on(
    TillDeposited,
    amend((_, { depositId }) => ({ depositId, status: 'DEPOSITED' as const })),
  );
});

/** What the receipts say came in, by tender. The float is not part of it. */
export function takenByTender({ takings }: Till): Omit<Taking, 'receiptNumber'>[] {
  return grouped(takings, ({ tender }) => tender).map((theirs) => {
    const [{ tender, kind }] = theirs;
    return { tender, kind, cents: totalOf(theirs) };
  });
}

export const TillsListed = defineEvent('TillsListed', {
  description: 'A court’s tills that are not yet deposited, and the last day that was.',
  clear: {
    tills: z.array(
      z.object({
        tillId: id,
        cashierId: code,
        businessOn: courtDay,
        isOpen: z.boolean(),
        /** Set where it was closed on its own day, which ends that day for its cashier. */
        closedOutOn: courtDay.optional(),
      }),
    ),
    depositedThrough: courtDay.optional(),
  },
});
export type TillList = DataOf<typeof TillsListed>;

const listSlice = defineSlice<TillList>({ tills: [] }, (on) => on(TillsListed, (_, list) => list));
const listStream = (court: string): StreamRef => ({ name: `tills-${court}`, lastEventOnly: true });

export async function tillsOf(reader: Reader, court: string): Promise<TillList> {
  return (await reader.read(listStream(court))).state(listSlice);
}

export async function relistTills(
  tx: Transaction,
  court: string,
  change: (list: TillList) => Partial<TillList>,
): Promise<void> {
  const list = await tillsOf(tx, court);
  (await tx.read(listStream(court))).record(TillsListed, { ...list, ...change(list) }, { court });
}

export async function openTillOf(
  reader: Reader,
  court: string,
  cashierId: string,
): Promise<string | undefined> {
  return (await tillsOf(reader, court)).tills.find(
    (till) => till.isOpen && till.cashierId === cashierId,
  )?.tillId;
}
