import {
  choice,
  courtDay,
  defineCommand,
  defineEvent,
  defineSlice,
  id,
  line,
  reason,
  refuse,
  type DataOf,
  type Scope,
} from '@courtroll/kernel';
import { z } from 'zod';
import { familyOf, loadPartyFor } from './party-record';

export const FLAG_KINDS = {
  OUTSIDE_WARRANT: 'Warrant from another jurisdiction',
  RESTRAINING_ORDER: 'Restraining order',
  CAUTION: 'Caution',
  INTERPRETER: 'Interpreter needed',
  ACCOMMODATION: 'Disability accommodation',
};
export const flagKind = choice('PersonFlagKind', 'What staff must know of a person.', FLAG_KINDS);

export const PersonFlagged = defineEvent('PersonFlagged', {
  description: 'Something was noted that staff must know whenever they meet this person.',
  clear: { flagId: id },
  fields: {
    kind: flagKind,
    text: z.string(),
    on: courtDay,
    until: courtDay.optional(),
    confidential: z.boolean(),
  },
});

export const PersonFlagCleared = defineEvent('PersonFlagCleared', {
  description: 'A flag stopped applying.',
  clear: { flagId: id },
  fields: { reason: z.string() },
});

export type PersonFlag = DataOf<typeof PersonFlagged> & { readonly court: string };

export const flagsSlice = defineSlice<readonly PersonFlag[]>([], (on) => {
  on(PersonFlagged, (all, flag, { court }) => [...all, { ...flag, court }]);
  on(PersonFlagCleared, (all, { flagId }) => all.filter((flag) => flag.flagId !== flagId));
});

/** Who may see a confidential flag. Anyone who knows of the person sees the others. */
export const confidantsOf = ({ court }: PersonFlag): Scope => ({ court, level: 'NON_PUBLIC' });

const MAX_FLAGS = 50;
const partyId = id.describe('The person.');
const flagId = id.describe('The flag.');

export const flagPerson = defineCommand({
  name: 'flagPerson',
  description:
    'Notes another jurisdiction’s warrant, a restraining order, a caution or a need. It shows on the person and on all their cases.',
  permission: 'EDIT_PARTIES',
  input: z.object({
    partyId,
    kind: flagKind.describe('What it is.'),
    text: line(300).describe('The court and number of an order, the language, or what is needed.'),
    until: courtDay.optional().describe('Its last day. Absent: until it is cleared.'),
    confidential: z.boolean().default(false).describe('Whether it is withheld as non-public.'),
  }),
  result: z.object({ flagId }),
  load: (input, tx) => loadPartyFor(tx, 'EDIT_PARTIES', input.partyId),
  decide(input, { record, profile }, tx) {
    if (record.party.kind !== 'PERSON')
      refuse('INVALID', 'NOT_A_PERSON', 'Only a person can be flagged.', 'partyId');
    if (input.until && input.until < profile.today)
      refuse('INVALID', 'ENDS_BEFORE_START', 'That day has passed.', 'until');
    if (record.stream.state(flagsSlice).length >= MAX_FLAGS)
      refuse('BLOCKED', 'TOO_MANY_FLAGS', `A person can have ${MAX_FLAGS} flags. Clear one first.`);
    const flag = { ...input, flagId: tx.newId(), on: profile.today };
    record.stream.record(PersonFlagged, flag);
    return { flagId: flag.flagId };
  },
});

export const clearPersonFlag = defineCommand({
  name: 'clearPersonFlag',
  description: 'Takes a flag off a person.',
  permission: 'EDIT_PARTIES',
  input: z.object({ partyId, flagId, reason }),
  result: z.object({}),
  load: (input, tx) => loadPartyFor(tx, 'EDIT_PARTIES', input.partyId),
  async decide(input, { record }, tx) {
    for (const { stream } of await familyOf(tx, record)) {
      const flag = stream.state(flagsSlice).find((one) => one.flagId === input.flagId);
      if (!flag || (flag.confidential && !tx.sees(confidantsOf(flag)))) continue;
      stream.record(PersonFlagCleared, input);
      return {};
    }
    return refuse('NOT_FOUND', 'UNKNOWN_FLAG', 'This person has no such flag.', 'flagId');
  },
});
