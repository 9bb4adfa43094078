import { audienceOf, sees } from '@courtroll/access';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent } from '@courtroll/kernel';
import {
  confidantsOf,
  custodySlice,
  custodyStatus,
  flagKind,
  flagsSlice,
  partyStream,
  type Custody,
  type PersonFlag,
} from '@courtroll/parties';
import { recordsOf } from '@courtroll/warrants';
import type { Context } from '../../context';
import { builder } from '../builder';
import { participantsIn, ParticipantType } from '../cases/participants';
import { enumOf } from '../derive';
import { CaseRef, PartyRef } from '../refs';

type ShownCustody = Custody & { readonly view: CaseView };

export interface PersonStanding {
  /** Newest first. */
  readonly custody: readonly ShownCustody[];
  readonly flags: readonly PersonFlag[];
}

const newestFirst = (a: Custody, b: Custody): number =>
  `${b.on} ${b.recordedAt}`.localeCompare(`${a.on} ${a.recordedAt}`, 'en');

/** A change of custody that was keyed in a hidden case is as if it had never been keyed. */
async function read(partyId: string, context: Context): Promise<PersonStanding> {
  const { log, actor } = context;
  context.budget.spend(2);
  const ids = [...(await recordsOf(log, partyId))];
  const known = await Promise.all(
    ids.map(async (id) => id === partyId || (await context.party(id))),
  );
  const streams = await Promise.all(ids.map((id) => log.read(partyStream(id))));
  const custody = streams
    .flatMap((stream) => stream.state(custodySlice))
    .map(async (one) => {
      const view = await context.case(one.caseId);
      const isKnown = view && participantsIn(view, actor, [one.participantId])[0]?.partyId;
      return isKnown ? { ...one, view } : undefined;
    });
  const flags: PersonFlag[] = [];
  for (const flag of streams.flatMap((stream, at) => (known[at] ? stream.state(flagsSlice) : []))) {
    const isOver = flag.until && flag.until < (await context.profile(flag.court)).today;
    if (!isOver && (!flag.confidential || sees(actor, audienceOf(confidantsOf(flag)))))
      flags.push(flag);
  }
  return {
    flags,
    custody: (await Promise.all(custody)).filter(isPresent).reverse().sort(newestFirst),
  };
}

const asked = new WeakMap<Context, Map<string, Promise<PersonStanding>>>();

/** For a person whom the caller may know of. It is read from the log, once in a request. */
export function standingOf(partyId: string, context: Context): Promise<PersonStanding> {
  const known = asked.get(context) ?? new Map<string, Promise<PersonStanding>>();
  const standing = known.get(partyId) ?? read(partyId, context);
  asked.set(context, known.set(partyId, standing));
  return standing;
}

const CustodyType = builder.objectRef<ShownCustody>('PersonCustody').implement({
  description: 'Whether a person is held, as keyed in a case that the caller may see.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(custodyStatus), description: 'Where they stand.' }),
    since: t.expose('on', { type: 'Day', description: 'Since when.' }),
    heldAt: t.exposeString('heldAt', { nullable: true, description: 'The jail.' }),
    bookingNumber: t.exposeString('bookingNumber', {
      nullable: true,
      description: 'Its number for them.',
    }),
    note: t.exposeString('note', { nullable: true, description: 'Anything more.' }),
    case: t.expose('view', { type: CaseRef, description: 'The case in which it was keyed.' }),
  }),
});

const FlagType = builder.objectRef<PersonFlag>('PersonFlag').implement({
  description: 'Something that staff must know whenever they meet a person.',
  fields: (t) => ({
    id: t.exposeID('flagId', { description: 'The flag.' }),
    kind: t.expose('kind', { type: enumOf(flagKind), description: 'What it is.' }),
    text: t.exposeString('text', { description: 'The particulars.' }),
    since: t.expose('on', { type: 'Day', description: 'When it was keyed.' }),
    until: t.expose('until', { type: 'Day', nullable: true, description: 'Its last day.' }),
    confidential: t.exposeBoolean('confidential', { description: 'Whether it is non-public.' }),
  }),
});

builder.objectFields(PartyRef, (t) => ({
  custody: t.field({
    type: CustodyType,
    nullable: true,
    description: 'Their custody status. Null if none was ever keyed.',
    resolve: async ({ id }, _, { context }) => (await standingOf(id, context)).custody[0],
  }),
  custodyHistory: t.field({
    type: [CustodyType],
    description: 'Every change of it, newest first.',
    resolve: async ({ id }, _, { context }) => (await standingOf(id, context)).custody,
  }),
  flags: t.field({
    type: [FlagType],
    description: 'Outside warrants, restraining orders, cautions and needs that now apply.',
    resolve: async ({ id }, _, { context }) => (await standingOf(id, context)).flags,
  }),
}));

builder.objectField(ParticipantType, 'custody', (t) =>
  t.field({
    type: CustodyType,
    nullable: true,
    description: 'Their custody status, from whichever of their cases. Null if none, or withheld.',
    resolve: async ({ partyId }, _, { context }) =>
      partyId ? (await standingOf(partyId, context)).custody[0] : undefined,
  }),
);
