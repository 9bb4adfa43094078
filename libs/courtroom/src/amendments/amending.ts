import { defineCaseCommand, type CaseFile } from '@courtroll/cases';
import { chargeIn, refuseIfChargesChanged, sentenceAction } from '@courtroll/charges';
import { id, reason, refuse, seenRevision, unique } from '@courtroll/kernel';
import { sentence } from '@courtroll/scheduling';
import { countOutcomes } from '../entries/entry';
import { rehearsalOf } from '../rehearsal';
import {
  AmendmentApproved,
  AmendmentDeclined,
  AmendmentRequested,
  amendmentsSlice,
  type Amendment,
} from './amendments';
import { replaceOutcomes } from './replacing';

const amendmentId = id.describe('The amendment.');

const chargeIdsOf = ({ counts }: Pick<Amendment, 'counts'>): string[] =>
  counts.map(({ chargeId }) => chargeId);

function unanswered(file: CaseFile, wanted: string): Amendment {
  return (
    file.state(amendmentsSlice).find((one) => one.amendmentId === wanted && !one.answer) ??
    refuse('NOT_FOUND', 'UNKNOWN_AMENDMENT', 'No such amendment awaits an answer.', 'amendmentId')
  );
}

export const requestAmendment = defineCaseCommand({
  name: 'requestAmendment',
  description:
    'Asks to amend or undo outcomes that were posted from the courtroom. Nothing changes until a second person approves.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: {
    counts: countOutcomes
      .min(1, 'needs at least one count')
      .describe('Each count as it should stand. With no disposition its outcome is undone.'),
    sentenceAction: sentenceAction
      .default('MODIFIED')
      .describe('Where only the sentence changes: MODIFIED, REVOKED or RESENTENCED.'),
    reason,
    seenRevision,
  },
  result: { amendmentId },
  async decide(input, file) {
    const chargeIds = chargeIdsOf(input);
    refuseIfChargesChanged(file, input.seenRevision, chargeIds);
    if (input.sentenceAction === 'IMPOSED' || input.sentenceAction === 'VACATED')
      refuse('INVALID', 'WRONG_ACTION', 'Modify, revoke or resentence.', 'sentenceAction');
    const [participantId, other] = unique(
      chargeIds.map((one, at) => chargeIn(file, one, `counts.${at}.chargeId`).participantId),
    );
    if (!participantId || other)
      refuse('INVALID', 'SEVERAL_DEFENDANTS', 'Amend for one defendant at a time.', 'counts');
    const waiting = file.state(amendmentsSlice).filter(({ answer }) => !answer);
    if (waiting.flatMap(chargeIdsOf).some((one) => chargeIds.includes(one)))
      refuse('DUPLICATE', 'ALREADY_REQUESTED', 'An amendment of this already awaits an answer.');
    const asked = { ...input, participantId, amendmentId: file.tx.newId() };
    const effect = await replaceOutcomes(await rehearsalOf(file), asked);
    file.record(AmendmentRequested, { ...asked, effect });
    return asked;
  },
});

export const approveAmendment = defineCaseCommand({
  name: 'approveAmendment',
  description: 'Carries out an amendment that someone else asked for. The account follows it.',
  permission: 'APPROVE_OUTCOMES',
  evenIfClosed: true,
  input: { amendmentId },
  async decide(input, file) {
    const asked = unanswered(file, input.amendmentId);
    if (asked.actorId === file.tx.actor.id)
      refuse('FORBIDDEN', 'NEEDS_SECOND_PERSON', 'You asked for this. Someone else must approve.');
    refuseIfChargesChanged(file, asked.revision, chargeIdsOf(asked));
    file.docket({
      code: 'OUTCOME_AMENDED',
      title: 'Amendment approved',
      text: sentence(asked.reason),
      concerns: [asked.participantId],
    });
    file.record(AmendmentApproved, { ...input, effect: await replaceOutcomes(file, asked) });
  },
});

export const declineAmendment = defineCaseCommand({
  name: 'declineAmendment',
  description: 'Turns an amendment down. It takes APPROVE_OUTCOMES, except for whoever asked.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: { amendmentId, reason },
  decide(input, file) {
    const { tx, scope } = file;
    if (unanswered(file, input.amendmentId).actorId !== tx.actor.id)
      tx.authorise(scope, 'APPROVE_OUTCOMES');
    file.record(AmendmentDeclined, input);
  },
});
