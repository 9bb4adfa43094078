import { defineCaseCommand, happenedOn, mention, type CaseFile } from '@courtroll/cases';
import {
  cents,
  code,
  distinct,
  isAnyOf,
  joined,
  plainCode,
  prose,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
} from '@courtroll/kernel';
import { money, plausible } from '@courtroll/ledger';
import { judgeOf } from '@courtroll/warrants';
import { z } from 'zod';
import type { BailOrder } from './bond';
import { casesToCover, defendant, otherCaseIds } from './covering';
import { bailDecision, BailOrdered, BOND_KINDS, bondKind } from './events';
import { bailOrderFor } from './standing';

export const bailTerms = z.object({
  participantId: defendant,
  decision: bailDecision.default('SET').describe('What the court ordered.'),
  amountCents: cents.default(0).describe('For all the cases together.'),
  kinds: distinct(bondKind, 4).default([]).describe('How it may be posted. Empty: in any way.'),
  conditions: distinct(plainCode, 50).default([]).describe('Codes from the release conditions.'),
  terms: prose(2000).optional().describe('Any other conditions. They are docketed.'),
  otherCaseIds,
  judge: code.optional().describe('Who ordered it. Absent: the judge of the case.'),
  reason: reason.optional().describe('Why. Needed to deny or revoke bail.'),
  on: happenedOn,
});
export type BailTerms = z.output<typeof bailTerms>;

function check(input: BailTerms, earlier: BailOrder | undefined): void {
  const { decision, amountCents, kinds, conditions } = input;
  if (decision === 'SET') {
    if (amountCents > 0 || kinds.includes('OWN_RECOGNISANCE')) return;
    const message = 'Give an amount, or allow release on own recognizance.';
    refuse('INVALID', 'AMOUNT_REQUIRED', message, 'amountCents');
  }
  if (!input.reason) refuse('INVALID', 'REASON_REQUIRED', 'Say why.', 'reason');
  if (amountCents + kinds.length + conditions.length > 0) {
    const message = 'Someone who is held without bail has no amount and no terms of release.';
    refuse('INVALID', 'BAIL_DENIED', message, 'amountCents');
  }
  if (decision === 'REVOKED' && earlier && earlier.decision !== 'SET')
    refuse('BLOCKED', 'NO_BAIL_TO_REVOKE', 'They are already held without bail.', 'decision');
}

function textOf(file: CaseFile, order: BailOrder): string {
  const { amountCents, kinds, conditions, caseIds } = order;
  const together = caseIds.length > 1 ? `, for ${caseIds.length} cases together` : '';
  return joined([
    amountCents > 0 && `${money(file.profile, amountCents)}${together}.`,
    kinds.length > 0 && `${kinds.map((kind) => BOND_KINDS[kind]).join(' or ')}.`,
    conditions.length > 0 && `Conditions: ${conditions.map(({ name }) => name).join('; ')}.`,
    order.terms,
    order.reason,
  ]);
}

/** Sets, changes, denies or revokes bail. A bond that is posted stands until it is dealt with. */
export async function enterBailOrder(file: CaseFile, input: BailTerms): Promise<void> {
  const covered = await casesToCover(file, input);
  const [on, earlier] = [file.day(input.on), bailOrderFor(file, input.participantId)];
  if (earlier && on < earlier.on)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `Bail was last ordered on ${earlier.on}.`, 'on');
  check(input, earlier);
  const judge = judgeOf(file, input.judge, on);
  const order = {
    ...input,
    ...{ on, orderId: file.tx.newId(), judge: judge.code, judgeName: judge.name },
    amountCents: plausible(file.profile, input.amountCents, 'amountCents'),
    conditions: input.conditions.map((one) =>
      file.code('releaseConditions', one, 'conditions', on),
    ),
    caseIds: covered.map((one) => one.file.id),
  };
  for (const { file: each, participantId } of covered) {
    const isChange = input.decision === 'SET' && bailOrderFor(each, participantId);
    const done = isChange ? 'MODIFIED' : input.decision;
    const whom = mention(each.participant(participantId, 'participantId'));
    each.record(BailOrdered, { ...order, participantId }, each.day(on));
    each.docket({
      code: `BAIL_${done}`,
      title: `Bail ${done.toLowerCase()}`,
      text: `For ${whom}, by ${judge.name}. ${textOf(each, order)}`,
      on,
      concerns: [participantId],
    });
  }
}

export const orderBail = defineCaseCommand({
  name: 'orderBail',
  description:
    'Sets, changes, denies or revokes a person’s bail, in one case or as one amount for several. It replaces their last order.',
  permission: 'RECORD_OUTCOMES',
  input: { ...bailTerms.shape, seenRevision },
  decide(input, file) {
    refuseIfStale(file.stream, input.seenRevision, 'bail in this case', isAnyOf(BailOrdered));
    return enterBailOrder(file, input);
  },
});
