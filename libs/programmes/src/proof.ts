import {
  CountRepriced,
  DebtAdjusted,
  debtsOnCount,
  proofRuleFor,
  repricingOf,
} from '@courtroll/accounts';
import {
  caseOf,
  defineCaseCommand,
  EntryRestored,
  EntryStruck,
  happenedOn,
  marked,
  unstruck,
  type CaseFile,
  type Docketed,
} from '@courtroll/cases';
import {
  ChargeAmended,
  ChargeMoved,
  chargesSlice,
  countOf,
  DispositionEntered,
  dispositionOf,
  liveCharges,
  recordDisposition,
  undecidedCharge,
  vacate,
  type Charge,
} from '@courtroll/charges';
import type { Row } from '@courtroll/courts';
import {
  addDeadline,
  DeadlineMissed,
  deadlinesSlice,
  openDeadlines,
  reckon,
  settleDeadline,
  type Deadline,
  type Standing,
} from '@courtroll/deadlines';
import {
  courtDay,
  defineConsequence,
  defineEvent,
  defineSlice,
  id,
  idIn,
  is,
  line,
  refuse,
  updated,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { amountOf, MoneyMoved } from '@courtroll/ledger';
import { issue, withCounsel } from '@courtroll/papers';
import { z } from 'zod';
import { reliedOn } from './steps';

export const ProofShown = defineEvent('ProofShown', {
  description: 'A defendant showed that a correctable offence was corrected.',
  clear: { chargeId: id, on: courtDay, entry: z.int() },
  fields: { description: z.string() },
});

export const DismissedOnProof = defineEvent('DismissedOnProof', {
  description: 'Proof and its fee brought about a disposition, which stands only while they do.',
  clear: { chargeId: id, dispositionId: id },
});

export type Proof = DataOf<typeof ProofShown> & Docketed & { readonly dispositionId?: string };

export const proofsSlice = defineSlice<readonly Proof[]>([], (on) => {
  on(ProofShown, (all, proof) => [...all, proof]);
  on(DismissedOnProof, (all, { chargeId, dispositionId }) =>
    updated(all, (one) => one.chargeId === chargeId, { dispositionId }),
  );
  on(EntryStruck, (all, { number }) => marked(all, number, true));
  on(EntryRestored, (all, { number }) => marked(all, number, false));
});

export function proofOf(file: Folded, chargeId: string): Proof | undefined {
  return unstruck(file.state(proofsSlice)).findLast((one) => one.chargeId === chargeId);
}

export const recordProof = defineCaseCommand({
  name: 'recordProof',
  description:
    'Records proof that a correctable offence was corrected. The dismissal fee replaces its fine, and paying that dismisses it.',
  permission: 'FILE_ENTRIES',
  input: {
    chargeId: id.describe('The count.'),
    description: line(300).describe('What was shown, such as an insurance card and its dates.'),
    on: happenedOn,
  },
  decide({ chargeId, description, ...input }, file) {
    const on = file.day(input.on);
    const charge = undecidedCharge(file, chargeId, 'chargeId', on);
    const rule =
      proofRuleFor(file, charge) ??
      refuse('INVALID', 'NOT_CORRECTABLE', 'Proof does not dismiss this offense.', 'chargeId');
    if (repricingOf(file, chargeId))
      refuse(
        'DUPLICATE',
        'ALREADY_REPRICED',
        'This count already has proof, or is with a program.',
        'chargeId',
      );
    const text = `${countOf(charge)}: ${description}`;
    const entry = file.docket({
      code: 'PROOF_SHOWN',
      title: 'Proof of correction',
      text,
      on,
      concerns: [charge.participantId],
      strikable: true,
    });
    const fees = rule.fee
      ? [{ fee: rule.fee, cents: amountOf(file.code('fees', rule.fee, 'chargeId', on)) }]
      : [];
    file.record(CountRepriced, { chargeId, fees, dismissesAs: rule.disposition, on, entry });
    file.record(ProofShown, { chargeId, description, on, entry }, on);
  },
});

const dutyOf = ({ id: chargeId }: Charge): string => `proof/${chargeId}`;

export const isForProof = ({ duty = '' }: Deadline): boolean => duty.startsWith('proof/');

const NOT_AWAITED: Standing = {
  status: 'LAPSED',
  reason: 'The count is no longer waiting on proof alone.',
};

async function warn(file: CaseFile, charge: Charge, { days }: Row<'proofRules'>): Promise<void> {
  const trigger = { kind: 'ENTRY', on: file.profile.today } as const;
  const period = {
    length: days,
    unit: 'DAYS',
    isBefore: false,
    ignoresClosedDays: false,
    extraDays: 0,
  } as const;
  const [due, subjectId] = [reckon(file.profile, trigger, period), charge.participantId];
  const name = `Proof for ${countOf(charge)}`;
  addDeadline(file, {
    name,
    due,
    trigger,
    period,
    duty: dutyOf(charge),
    participantId: subjectId,
    startedBy: 'Payment without proof',
  });
  await issue(file, {
    purpose: 'PROOF_WARNING',
    to: withCounsel(file, subjectId),
    subjectId,
    values: { proof: countOf(charge), dueOn: { day: due.on } },
  });
}

/** `mayDismiss` is false for news that must not bring back what a judge has vacated. */
async function review(
  file: CaseFile,
  charge: Charge,
  rule: Row<'proofRules'>,
  mayDismiss: boolean,
): Promise<void> {
  const { today } = file.profile;
  const debts = debtsOnCount(file, charge.id);
  const isSettled = debts.every(({ liableCents }) => liableCents === 0);
  const proof = proofOf(file, charge.id);
  const disposition = dispositionOf(file.state(chargesSlice), charge.id);
  const isOurs =
    disposition &&
    file.state(proofsSlice).some(({ dispositionId }) => dispositionId === disposition.id);
  if (isOurs && (!proof || !isSettled))
    vacate(
      file,
      disposition,
      today,
      proof ? 'The fee is no longer paid.' : 'The proof was struck.',
    );
  if (!disposition && proof && isSettled && mayDismiss) {
    const type = reliedOn(
      file,
      'dispositions',
      repricingOf(file, charge.id)?.dismissesAs ?? rule.disposition,
    );
    file.record(DismissedOnProof, {
      chargeId: charge.id,
      dispositionId: recordDisposition(file, { charge }, type, today),
    });
  }
  const isAwaited =
    !proof &&
    !disposition &&
    !repricingOf(file, charge.id) &&
    isSettled &&
    debts.some(({ paidCents }) => paidCents > 0);
  // A warning that has lapsed is spent, so whoever pays again is warned again and has all the days.
  const deadline = file
    .state(deadlinesSlice)
    .find(({ duty, status }) => duty === dutyOf(charge) && status !== 'LAPSED');
  const otherwise: Standing = isAwaited
    ? { status: 'OPEN', reason: 'It is paid, with no proof.' }
    : NOT_AWAITED;
  if (deadline)
    settleDeadline(
      file,
      deadline,
      proof ? { status: 'MET', reason: 'Proof was shown.', on: proof.on } : otherwise,
    );
  else if (isAwaited) await warn(file, charge, rule);
}

/** The count was severed, struck or amended, or the court has dropped its rule. */
function lapseUncovered(file: CaseFile): void {
  const duties = liveCharges(file.state(chargesSlice))
    .filter((charge) => proofRuleFor(file, charge))
    .map(dutyOf);
  for (const deadline of openDeadlines(file).filter(isForProof)) {
    if (!duties.includes(deadline.duty ?? '')) settleDeadline(file, deadline, NOT_AWAITED);
  }
}

export const proofAndFeeDismiss = defineConsequence(
  [
    ProofShown,
    MoneyMoved,
    DebtAdjusted,
    DispositionEntered,
    ChargeAmended,
    ChargeMoved,
    EntryStruck,
    EntryRestored,
    DeadlineMissed,
  ],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    lapseUncovered(file);
    for (const charge of liveCharges(file.state(chargesSlice))) {
      const rule = proofRuleFor(file, charge);
      const isItsOwn = debtsOnCount(file, charge.id).some((debt) =>
        is(event, MoneyMoved)
          ? event.data.put.some(({ obligationId }) => obligationId === debt.id)
          : is(event, DebtAdjusted) && event.data.obligationId === debt.id,
      );
      const isNew =
        is(event, ProofShown) ||
        (is(event, EntryRestored) && proofOf(file, charge.id)?.entry === event.data.number);
      if (rule) await review(file, charge, rule, isItsOwn || isNew);
    }
  },
);
