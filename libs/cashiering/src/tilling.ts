import { courtCode, loadProfile, type Profile } from '@courtroll/courts';
import {
  cents,
  confirmed,
  defineCommand,
  isAnyOf,
  nextWeekday,
  plainCode,
  refuse,
  refuseIfStale,
  requireConfirmation,
  seenRevision,
  sumOf,
  unique,
  updated,
  type CourtDay,
  type Reader,
} from '@courtroll/kernel';
import { cardless, credit, debit, money, plausible, post } from '@courtroll/ledger';
import { z } from 'zod';
import { receiptSlice, receiptStream } from './receipt';
import {
  openTillOf,
  overIn,
  relistTills,
  takenByTender,
  TillClosed,
  TillOpened,
  tillsOf,
  tillStream,
  TillSuspended,
  TillTook,
  type Tally,
  type TillList,
} from './till';
import { loadOwnTill, tillId, type TillFile } from './till-file';

/** Money taken after a cashier's close-out, or after the day's deposit, is the next day's. */
function businessDay(list: TillList, cashierId: string, today: CourtDay): CourtDay {
  const hasClosedOut = list.tills.some(
    (till) => till.cashierId === cashierId && till.closedOutOn === today,
  );
  return hasClosedOut || list.depositedThrough === today ? nextWeekday(today) : today;
}

export const openTill = defineCommand({
  name: 'openTill',
  description:
    'Opens the caller’s till. After their close-out or the day’s deposit, it belongs to the next business day.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({
    court: courtCode,
    floatCents: cents.describe('The cash in the drawer to begin with.'),
    register: cardless.line(40).optional().describe('The window or register.'),
    location: plainCode.optional().describe('The office, as a code from the court’s locations.'),
    bank: plainCode.optional().describe('The bank account it is deposited in. Absent: the first.'),
  }),
  result: z.object({ tillId }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const { today, code: court } = profile;
    const cashierId = tx.actor.id;
    if (await openTillOf(tx, court, cashierId)) {
      refuse('DUPLICATE', 'TILL_IS_OPEN', 'You already have an open till.');
    }
    plausible(profile, input.floatCents, 'floatCents');
    if (input.location) profile.require('locations', input.location, { field: 'location' });
    const wantedBank = input.bank ?? profile.rows('bankAccounts')[0]?.code ?? '';
    const { code: bank } = profile.require('bankAccounts', wantedBank, { field: 'bank' });
    const businessOn = businessDay(await tillsOf(tx, court), cashierId, today);
    const newId = tx.newId();
    (await tx.read(tillStream(newId))).record(TillOpened, {
      ...input,
      cashierId,
      businessOn,
      bank,
    });
    await relistTills(tx, court, ({ tills }) => ({
      tills: [...tills, { tillId: newId, cashierId, businessOn, isOpen: true }],
    }));
    return { tillId: newId };
  },
});

export const suspendTill = defineCommand({
  name: 'suspendTill',
  description: 'Locks a till for a break without balancing it, or takes it up again.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({ tillId, isSuspended: z.boolean().describe('False to resume.') }),
  result: z.object({}),
  load: loadOwnTill,
  decide(input, { stream }) {
    stream.record(TillSuspended, input);
    return {};
  },
});

const count = z
  .object({
    tender: plainCode.describe('A code from the court’s tenders.'),
    amountCents: cents.describe('What is there. Cash includes the float.'),
  })
  .meta({ title: 'TenderCount', description: 'What a drawer holds of one tender.' });

const counts = z
  .array(count)
  .max(30)
  .refine(
    (all) => unique(all.map(({ tender }) => tender)).length === all.length,
    'counts a tender twice',
  );

/** Cash comes first, and holds the float. */
function talliesOf({ till, profile }: TillFile, counted: z.output<typeof counts>): Tally[] {
  const taken = takenByTender(till);
  const offered = profile.rows('tenders').map(({ code, kind }) => ({ tender: code, kind }));
  const cash = [...taken, ...offered].find(({ kind }) => kind === 'CASH');
  const tenders = [...(cash ? [cash] : []), ...taken, ...counted].map(({ tender }) => tender);
  return unique(tenders).map((tender) => {
    const took = taken.find((one) => one.tender === tender);
    const at = counted.findIndex((one) => one.tender === tender);
    const { kind } = took ?? profile.require('tenders', tender, { field: `counts.${at}.tender` });
    const expectedCents = (took?.cents ?? 0) + (tender === cash?.tender ? till.floatCents : 0);
    const countedCents = counted[at]?.amountCents ?? 0;
    // A day's takings may pass the limit on one amount, so it is the excess that can be a slip.
    plausible(profile, countedCents - expectedCents, `counts.${at}.amountCents`);
    return { tender, kind, expectedCents, countedCents };
  });
}

function differencesIn(profile: Profile, tallies: readonly Tally[]): string[] {
  return tallies.flatMap((tally) => {
    const over = overIn(tally);
    if (over === 0) return [];
    const name = profile.nameOf('tenders', tally.tender);
    return `${name} is ${money(profile, Math.abs(over))} ${over > 0 ? 'over' : 'short'}.`;
  });
}

/** Approved after the count, a void would refund money that had already been handed back. */
async function requireNoVoidWaiting(reader: Reader, { till }: TillFile): Promise<void> {
  for (const number of unique(till.takings.map(({ receiptNumber }) => receiptNumber))) {
    const receipt = (await reader.read(receiptStream(till.court, number))).state(receiptSlice);
    if (receipt?.waiting?.kind !== 'VOID') continue;
    const message = `The void of receipt ${number} is waiting. Have it approved, or withdraw it, before closing.`;
    refuse('BLOCKED', 'REVERSAL_IS_WAITING', message);
  }
}

export const closeTill = defineCommand({
  name: 'closeTill',
  description: 'Closes a till against its count, posting any difference as over or short.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({
    tillId,
    counts: counts
      .default([])
      .describe('What the drawer holds. A tender left out counts as nothing.'),
    note: cardless.prose(2000).optional().describe('What is known of any difference.'),
    confirmed,
    seenRevision,
  }),
  result: z.object({}),
  load: loadOwnTill,
  async decide(input, file, tx) {
    const { till, stream, profile } = file;
    refuseIfStale(stream, input.seenRevision, 'this till', isAnyOf(TillTook));
    await requireNoVoidWaiting(tx, file);
    const tallies = talliesOf(file, input.counts);
    const differences = differencesIn(profile, tallies);
    if (differences.length > 0) {
      const warning = `${differences.join(' ')} Count again, or close with the difference.`;
      requireConfirmation(input.confirmed, 'TILL_DOES_NOT_BALANCE', warning);
    }
    const over = sumOf(tallies, overIn);
    // A month cannot close while one of its tills is open, so this day is still in an open one.
    const posted = post(till.businessOn, [debit('TILLS', over), credit('OVER_SHORT', over)]);
    stream.record(TillClosed, { ...posted, tallies, note: input.note });
    // Closing yesterday's till in the morning, or tomorrow's at night, ends nobody's day.
    const closedOutOn = till.businessOn === profile.today ? profile.today : undefined;
    await relistTills(tx, till.court, ({ tills }) => ({
      tills: updated(tills, (one) => one.tillId === file.id, { isOpen: false, closedOutOn }),
    }));
    return {};
  },
});
