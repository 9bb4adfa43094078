import { caseOf, mention, participantsSlice, type CaseFile } from '@courtroll/cases';
import { chargesSlice, inForce, SentencePassed, sentencesInForce } from '@courtroll/charges';
import type { Profile } from '@courtroll/courts';
import {
  daysBetween,
  defineConsequence,
  fillInTurn,
  totalOf,
  withParts,
  type CourtDay,
  type Folded,
} from '@courtroll/kernel';
import { isPayable, rulesOf, type Parcel, type Sum } from '@courtroll/ledger';
import { debtsOf, type Debt } from './balances';
import { docketMoney } from './debts';
import { RestitutionAdvanced } from './events';

export interface Undetermined {
  readonly debtorId: string;
  readonly victimId: string;
  readonly since: CourtDay;
}

/** Restitution that a sentence left open, and for which no amount has been assessed since. */
export function undeterminedRestitution(file: Folded): Undetermined[] {
  const isAssessed = ({ debtorId, victimId, since }: Undetermined): boolean => {
    const victim = file.state(participantsSlice).find(({ id }) => id === victimId);
    return debtsOf(file).some(
      (debt) =>
        debt.source.startsWith('entry/') &&
        debt.debtorId === debtorId &&
        debt.payee?.partyId === victim?.partyId &&
        debt.assessedOn >= since &&
        debt.orderedCents > 0,
    );
  };
  const leftOpen = sentencesInForce(file.state(chargesSlice)).flatMap((sentence) => {
    const version = inForce(sentence);
    if (!version) return [];
    return version.terms.flatMap(({ undetermined, victimId }) =>
      undetermined && victimId
        ? { debtorId: sentence.participantId, victimId, since: version.on }
        : [],
    );
  });
  return leftOpen.filter((one) => !isAssessed(one));
}

export const prosecutorIsToldOfOpenRestitution = defineConsequence(
  [SentencePassed],
  async (event, tx) => {
    for (const { undetermined, victimId } of event.data.terms) {
      if (!undetermined || !victimId) continue;
      const file = await caseOf(tx, event);
      docketMoney(file, {
        code: 'RESTITUTION_UNDETERMINED',
        title: 'Notice to the prosecutor',
        text: `Restitution to ${mention(file.participant(victimId, 'terms'))} has no amount yet.`,
        concerns: [event.data.participantId],
      });
    }
  },
);

/** Whether restitution has waited for its payout longer than the court allows. */
export function isIdle(parcel: Parcel, profile: Profile): boolean {
  const { restitutionIdleDays = Infinity } = rulesOf(profile);
  return (
    parcel.purpose === 'APPLIED' &&
    isPayable(parcel) &&
    daysBetween(parcel.receivedOn, profile.today) > restitutionIdleDays
  );
}

/*
 * When a payment is dishonoured after its victim was paid, the debt is owing again but the victim
 * is not owed it twice. The court has advanced that much, and the next payments repay it.
 */

export function recordAdvance(file: CaseFile, { obligationId, payoutId, cents }: Sum): void {
  if (obligationId && payoutId) file.record(RestitutionAdvanced, { obligationId, payoutId, cents });
}

/** Divides a payment on a debt into what repays the court and what is left for the payee. */
export function repayAdvances(file: CaseFile, { advances = {} }: Debt, sum: Sum): Sum[] {
  const payouts = Object.keys(advances).map((payoutId) => ({
    ...sum,
    payoutId,
    repaysCourt: true,
  }));
  const repaid = withParts(payouts, fillInTurn(sum.cents, Object.values(advances)));
  for (const part of repaid) recordAdvance(file, { ...part, cents: -part.cents });
  return [...repaid, { ...sum, cents: sum.cents - totalOf(repaid) }];
}

/** A payout that is stopped never reached the victim, so nothing was advanced after all. */
export function cancelAdvances(file: CaseFile, payoutId: string): void {
  for (const { id, advances } of debtsOf(file)) {
    const cents = advances?.[payoutId];
    if (cents) file.record(RestitutionAdvanced, { obligationId: id, payoutId, cents: -cents });
  }
}
