import {
  EntryRestored,
  EntryStruck,
  marked,
  unstruck,
  type CaseFile,
  type Docketed,
} from '@courtroll/cases';
import { chargesSlice, currentVersion, dispositionOf, type Charge } from '@courtroll/charges';
import { identifierKey, type Row } from '@courtroll/courts';
import {
  cents,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { z } from 'zod';

export const CountRepriced = defineEvent('CountRepriced', {
  description:
    'Set fees took the place of a count’s fine and costs, as for driving school, or stopped doing so.',
  clear: {
    chargeId: id,
    /** Absent where the count is priced by its schedule or sentence again. */
    fees: z.array(z.object({ fee: plainCode, cents })).optional(),
    /** On proof: the dismissal that the fees are for. They fall away if the count ends otherwise. */
    dismissesAs: plainCode.optional(),
    on: courtDay,
    entry: z.int(),
  },
});

export type Repricing = DataOf<typeof CountRepriced> & Docketed;

const repricingsSlice = defineSlice<readonly Repricing[]>([], (on) => {
  on(CountRepriced, (all, one) => [...all, one]);
  on(EntryStruck, (all, { number }) => marked(all, number, true));
  on(EntryRestored, (all, { number }) => marked(all, number, false));
});

export function repricingOf(file: Folded, chargeId: string): Repricing | undefined {
  const last = unstruck(file.state(repricingsSlice)).findLast((one) => one.chargeId === chargeId);
  if (!last?.dismissesAs) return last?.fees && last;
  const state = file.state(chargesSlice);
  const charge = state.charges.find((one) => one.id === chargeId);
  const { disposition = last.dismissesAs } = dispositionOf(state, chargeId) ?? {};
  const isCorrectable = charge && currentVersion(charge).proofRequired;
  return isCorrectable && disposition === last.dismissesAs ? last : undefined;
}

/** The rule by which a count is dismissed on proof. Paying such a count admits nothing. */
export function proofRuleFor(
  { profile }: Pick<CaseFile, 'profile'>,
  charge: Charge,
): Row<'proofRules'> | undefined {
  const { proofRequired, offence } = currentVersion(charge);
  const rules = proofRequired ? profile.rows('proofRules', charge.offenceOn) : [];
  return (
    rules.find(({ offences }) => offences.map(identifierKey).includes(identifierKey(offence))) ??
    rules.find(({ offences }) => offences.length === 0)
  );
}
