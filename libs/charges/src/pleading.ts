import { defineCaseCommand, happenedOn, type CaseFile } from '@courtroll/cases';
import { plainCode, reason, refuse, seenRevision, type CourtDay } from '@courtroll/kernel';
import { z } from 'zod';
import { currentPlea, type Charge } from './charges';
import { chargeId, chargeIds, countOf, refuseIfChargesChanged, undecidedCharge } from './charging';
import { finding, PleaEntered, PleaWithdrawn, VerdictReturned } from './events';

/** Each count gets an entry of its own, so that a mistake on one can be struck alone. */
function docketFor(
  file: CaseFile,
  charge: Charge,
  minute: { code: string; title: string; text: string; on: CourtDay },
): number {
  const text = `${countOf(charge)}: ${minute.text}`;
  return file.docket({ ...minute, text, concerns: [charge.participantId], strikable: true });
}

export function recordPlea(
  file: CaseFile,
  charge: Charge,
  plea: { code: string; name: string },
  on: CourtDay,
): void {
  const title = currentPlea(charge) ? 'Plea changed' : 'Plea entered';
  const entry = docketFor(file, charge, { code: 'PLEA_ENTERED', title, text: `${plea.name}.`, on });
  file.record(
    PleaEntered,
    { chargeId: charge.id, plea: plea.code, name: plea.name, on, entry },
    on,
  );
}

export const enterPlea = defineCaseCommand({
  name: 'enterPlea',
  description: 'Records a plea to one or more counts. An earlier plea stays in the history.',
  permission: 'RECORD_OUTCOMES',
  input: {
    chargeIds,
    plea: plainCode.describe('A code from the court’s pleas.'),
    on: happenedOn,
    seenRevision,
  },
  decide(input, file) {
    refuseIfChargesChanged(file, input.seenRevision, input.chargeIds);
    const on = file.day(input.on);
    const plea = file.code('pleas', input.plea, 'plea', on);
    for (const wanted of input.chargeIds) {
      const charge = undecidedCharge(file, wanted, 'chargeIds', on);
      const earlier = currentPlea(charge);
      if (earlier && on < earlier.on) {
        refuse(
          'INVALID',
          'DATE_OUT_OF_ORDER',
          `The present plea to count ${charge.count} dates from ${earlier.on}.`,
          'on',
        );
      }
      recordPlea(file, charge, plea, on);
    }
  },
});

export const withdrawPlea = defineCaseCommand({
  name: 'withdrawPlea',
  description: 'Withdraws the plea to a count, leaving it in the history.',
  permission: 'RECORD_OUTCOMES',
  input: { chargeId, reason, on: happenedOn, seenRevision },
  decide(input, file) {
    refuseIfChargesChanged(file, input.seenRevision, [input.chargeId]);
    const on = file.day(input.on);
    const charge = undecidedCharge(file, input.chargeId, 'chargeId', on);
    const plea =
      currentPlea(charge) ?? refuse('BLOCKED', 'NO_PLEA', `Count ${charge.count} has no plea.`);
    if (on < plea.on)
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `The plea was only entered on ${plea.on}.`, 'on');
    const entry = docketFor(file, charge, {
      code: 'PLEA_WITHDRAWN',
      title: 'Plea withdrawn',
      text: input.reason,
      on,
    });
    file.record(PleaWithdrawn, { ...input, on, entry }, on);
  },
});

const FINDINGS = {
  GUILTY: 'Guilty',
  NOT_GUILTY: 'Not guilty',
  NOT_GUILTY_INSANITY: 'Not guilty by reason of insanity',
  MISTRIAL: 'Mistrial',
};

export const recordVerdict = defineCaseCommand({
  name: 'recordVerdict',
  description:
    'Records a verdict on one or more counts. The disposition that follows is entered separately.',
  permission: 'RECORD_OUTCOMES',
  input: {
    chargeIds,
    finding: finding.describe('The verdict.'),
    byJury: z.boolean().describe('True for a jury, false for the judge.'),
    on: happenedOn,
    seenRevision,
  },
  decide(input, file) {
    refuseIfChargesChanged(file, input.seenRevision, input.chargeIds);
    const on = file.day(input.on);
    const title = input.byJury ? 'Jury verdict' : 'Finding of the court';
    for (const wanted of input.chargeIds) {
      const charge = undecidedCharge(file, wanted, 'chargeIds', on);
      const entry = docketFor(file, charge, {
        code: 'VERDICT',
        title,
        text: `${FINDINGS[input.finding]}.`,
        on,
      });
      file.record(VerdictReturned, { ...input, chargeId: charge.id, on, entry }, on);
    }
  },
});
