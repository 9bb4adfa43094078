import { courtCode, loadProfile, type Profile } from '@courtroll/courts';
import {
  cents,
  confirmed,
  defineCommand,
  id,
  isAnyOf,
  line,
  nextWeekday,
  plainCode,
  prose,
  refuse,
  refuseIfStale,
  requireConfirmation,
  seenRevision,
  sumOf,
  unique,
  updated,
  type Scope,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { credit, debit, money, plausible, post } from '@courtroll/ledger';
import { z } from 'zod';
import {
  openTillOf,
  relistTills,
  takenByTender,
  TillClosed,
  TillOpened,
  tillSlice,
  tillsOf,
  tillStream,
  TillSuspended,
  TillTook,
  type Tally,
  type Till,
} from './till';

export const tillId = id.describe('The till.');

export interface TillFile {
  readonly id: string;
  readonly scope: Scope;
  readonly stream: Stream;
  readonly till: Till;
  readonly profile: Profile;
}

export async function loadTill(input: { tillId: string }, tx: Transaction): Promise<TillFile> {
  const stream = await tx.read(tillStream(input.tillId));
  const till =
    stream.state(tillSlice) ??
    refuse('NOT_FOUND', 'UNKNOWN_TILL', 'There is no such till.', 'tillId');
  return {
    id: input.tillId,
    scope: { court: till.court },
    stream,
    till,
    profile: await loadProfile(tx, till.court),
  };
}

/** The till that the actor can take money into now. */
export async function workingTill(tx: Transaction, profile: Profile): Promise<TillFile> {
  const open = await openTillOf(tx, profile.code, tx.actor.id);
  const file = open ? await loadTill({ tillId: open }, tx) : undefined;
  if (!file || file.till.tallies)
    refuse('BLOCKED', 'TILL_IS_CLOSED', 'You have no open till. Open one first.');
  if (file.till.status === 'SUSPENDED')
    refuse('BLOCKED', 'TILL_IS_SUSPENDED', 'Your till is suspended. Resume it first.');
  if (file.till.businessOn < profile.today) {
    refuse(
      'BLOCKED',
      'TILL_IS_OUT_OF_DATE',
      `Your till of ${file.till.businessOn} is still open. Close it, then open today’s.`,
    );
  }
  return file;
}

/** A till is its cashier's alone, unless a supervisor must step in. */
async function loadOwnTill(input: { tillId: string }, tx: Transaction): Promise<TillFile> {
  const file = await loadTill(input, tx);
  tx.authorise(file.scope);
  if (file.till.cashierId !== tx.actor.id) tx.authorise(file.scope, 'KEEP_BOOKS');
  if (file.till.tallies) refuse('BLOCKED', 'TILL_IS_CLOSED', 'This till is already closed.');
  return file;
}

export const openTill = defineCommand({
  name: 'openTill',
  description:
    'Opens the caller’s till. After their close-out or the day’s deposit, it belongs to the next business day.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({
    court: courtCode,
    floatCents: cents.describe('The cash in the drawer to begin with.'),
    register: line(40).optional().describe('The window or register.'),
    location: plainCode.optional().describe('The office, as a code from the court’s locations.'),
    bank: plainCode.optional().describe('The bank account it is deposited in. Absent: the first.'),
  }),
  result: z.object({ tillId }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const { today, code: court } = profile;
    const cashierId = tx.actor.id;
    const { tills, depositedThrough } = await tillsOf(tx, court);
    if (await openTillOf(tx, court, cashierId))
      refuse('DUPLICATE', 'TILL_IS_OPEN', 'You already have an open till.');
    if (input.location) profile.require('locations', input.location, { field: 'location' });
    const { code: bank } = profile.require(
      'bankAccounts',
      input.bank ?? profile.rows('bankAccounts')[0]?.code ?? '',
      { field: 'bank' },
    );
    const isDayOver =
      (depositedThrough ?? '') >= today ||
      tills.some((till) => till.cashierId === cashierId && till.businessOn >= today);
    const opened = { cashierId, businessOn: isDayOver ? nextWeekday(today) : today };
    const newId = tx.newId();
    plausible(profile, input.floatCents, 'floatCents');
    (await tx.read(tillStream(newId))).record(TillOpened, { ...input, ...opened, bank });
    await relistTills(tx, court, () => ({
      tills: [...tills, { ...opened, tillId: newId, isOpen: true }],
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

const counts = z
  .array(
    z
      .object({
        tender: plainCode.describe('A code from the court’s tenders.'),
        amountCents: cents.describe('What is there. Cash includes the float.'),
      })
      .meta({ title: 'TenderCount', description: 'What a drawer holds of one tender.' }),
  )
  .max(30)
  .refine(
    (all) => unique(all.map(({ tender }) => tender)).length === all.length,
    'counts a tender twice',
  );

function talliesOf({ till, profile }: TillFile, counted: z.output<typeof counts>): Tally[] {
  const taken = takenByTender(till);
  const cash =
    taken.find(({ kind }) => kind === 'CASH')?.tender ??
    profile.rows('tenders').find(({ kind }) => kind === 'CASH')?.code;
  return unique([
    ...(cash ? [cash] : []),
    ...[...taken, ...counted].map(({ tender }) => tender),
  ]).map((tender) => {
    const took = taken.find((one) => one.tender === tender);
    const at = counted.findIndex((one) => one.tender === tender);
    return {
      tender,
      kind: took?.kind ?? profile.require('tenders', tender, { field: `counts.${at}.tender` }).kind,
      expectedCents: (took?.cents ?? 0) + (tender === cash ? till.floatCents : 0),
      countedCents: plausible(profile, counted[at]?.amountCents ?? 0, `counts.${at}.amountCents`),
    };
  });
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
    note: prose(2000).optional().describe('What is known of any difference.'),
    confirmed,
    seenRevision,
  }),
  result: z.object({}),
  load: loadOwnTill,
  async decide(input, file, tx) {
    const { till, stream, profile } = file;
    refuseIfStale(stream, input.seenRevision, 'this till', isAnyOf(TillTook));
    const tallies = talliesOf(file, input.counts);
    const differences = tallies
      .map(({ tender, expectedCents, countedCents }) => ({
        tender,
        overCents: countedCents - expectedCents,
      }))
      .filter(({ overCents }) => overCents !== 0);
    const told = differences.map(
      ({ tender, overCents }) =>
        `${profile.nameOf('tenders', tender)} is ${money(profile, Math.abs(overCents))} ${overCents > 0 ? 'over' : 'short'}.`,
    );
    if (told.length > 0)
      requireConfirmation(
        input.confirmed,
        'TILL_DOES_NOT_BALANCE',
        `${told.join(' ')} Count again, or close with the difference.`,
      );
    const over = sumOf(differences, ({ overCents }) => overCents);
    // A month cannot close while one of its tills is open, so this day is still in an open one.
    stream.record(TillClosed, {
      tallies,
      note: input.note,
      ...post(till.businessOn, [debit('TILLS', over), credit('OVER_SHORT', over)]),
    });
    await relistTills(tx, till.court, ({ tills }) => ({
      tills: updated(tills, (one) => one.tillId === file.id, { isOpen: false }),
    }));
    return {};
  },
});
