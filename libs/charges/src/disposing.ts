import {
  caseIds,
  defineCaseCommand,
  happenedOn,
  inEachCase,
  loadSeveralCases,
  mention,
  type CaseFile,
} from '@courtroll/cases';
import type { Row } from '@courtroll/courts';
import {
  defineCommand,
  id,
  line,
  plainCode,
  reason,
  refuse,
  seenRevision,
  unique,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import {
  chargesSlice,
  dispositionOf,
  liveCharges,
  standingDispositions,
  type Charge,
  type Disposition,
} from './charges';
import { chargeIds, chargeIn, countOf, refuseIfChargesChanged, undecidedCharge } from './charging';
import { DispositionEntered, DispositionVacated } from './events';
import { refuseIfPosted } from './posted';
import { impose, vacateUnsupportedSentences } from './sentencing';
import { checkTerms, sentenceTerms } from './terms';

export const dispositionCode = plainCode.describe('A code from the court’s dispositions.');

export type DispositionType = Pick<
  Row<'dispositions'>,
  'code' | 'name' | 'outcome' | 'manner' | 'requiresSentence'
>;

/** A count, one issue, all that concerns one party, or with none of these the whole case. */
export interface Decided {
  readonly charge?: Charge;
  readonly participantId?: string;
  readonly issue?: string;
}

function subjectOf(file: CaseFile, { charge, participantId, issue }: Decided): string {
  if (charge) return countOf(charge);
  const party = participantId && mention(file.participant(participantId, 'participantId'));
  if (issue) return party ? `${issue}, as to ${party}` : issue;
  return party ? `As to ${party}` : 'The whole case';
}

/** `entry` is given where another entry, such as a judgment's, already records the disposition. */
export function recordDisposition(
  file: CaseFile,
  decided: Decided,
  type: DispositionType,
  on: CourtDay,
  entry?: number,
): string {
  const { charge, issue } = decided;
  const participantId = charge?.participantId ?? decided.participantId;
  const isDecided = (earlier: Disposition): boolean =>
    !earlier.chargeId &&
    !earlier.isPartial &&
    (earlier.participantId ?? participantId) === participantId;
  // An issue can arise after judgment, as when a decree is modified, and leaves the judgment be.
  if (!charge && !issue && standingDispositions(file.state(chargesSlice)).some(isDecided)) {
    refuse(
      'BLOCKED',
      'ALREADY_DISPOSED',
      'This is already disposed. Vacate that disposition, or name the issue that is decided now.',
    );
  }
  const text = `${subjectOf(file, decided)}: ${type.name}.`;
  const concerns = participantId ? [participantId] : [];
  const dispositionId = file.tx.newId();
  const entered = {
    ...type,
    dispositionId,
    chargeId: charge?.id,
    participantId,
    issue,
    isPartial: issue !== undefined,
    disposition: type.code,
    on,
    entry:
      entry ??
      file.docket({
        code: 'DISPOSITION',
        title: 'Disposition',
        text,
        on,
        concerns,
        strikable: true,
      }),
  };
  file.record(DispositionEntered, entered, on);
  return dispositionId;
}

export function openCharges(file: CaseFile): Charge[] {
  const state = file.state(chargesSlice);
  return liveCharges(state).filter((charge) => !dispositionOf(state, charge.id));
}

export const disposeCharges = defineCaseCommand({
  name: 'disposeCharges',
  description: 'Disposes of the counts named, and no others, with the sentence if there is one.',
  permission: 'RECORD_OUTCOMES',
  input: {
    chargeIds,
    disposition: dispositionCode,
    sentence: sentenceTerms
      .optional()
      .describe(
        'One sentence: on the count if one is named, otherwise on the defendant’s counts together.',
      ),
    on: happenedOn,
    seenRevision,
  },
  decide(input, file) {
    refuseIfChargesChanged(file, input.seenRevision, input.chargeIds);
    const on = file.day(input.on);
    const type = file.code('dispositions', input.disposition, 'disposition', on);
    const charges = input.chargeIds.map((wanted) => undecidedCharge(file, wanted, 'chargeIds', on));
    for (const charge of charges) recordDisposition(file, { charge }, type, on);
    if (!input.sentence) return;
    const [participantId, ...others] = unique(charges.map((charge) => charge.participantId));
    if (!participantId || others.length > 0) {
      refuse('INVALID', 'SEVERAL_DEFENDANTS', 'Sentence one defendant at a time.', 'sentence');
    }
    checkTerms(file, input.sentence, 'sentence');
    impose(
      file,
      { participantId, chargeId: charges.length > 1 ? undefined : charges[0]?.id },
      input.sentence,
      on,
    );
  },
});

/** Disposes of every open count, or where there are no counts, of the case itself. */
export function disposeOfAll(
  file: CaseFile,
  type: DispositionType,
  on: CourtDay,
  participantId?: string,
): void {
  if (liveCharges(file.state(chargesSlice)).length === 0) {
    recordDisposition(file, { participantId }, type, on);
    return;
  }
  const charges = openCharges(file).filter(
    (charge) => (participantId ?? charge.participantId) === charge.participantId,
  );
  if (charges.length === 0)
    refuse('BLOCKED', 'ALREADY_DISPOSED', 'There is no open count to dispose of.');
  for (const { id: wanted } of charges) {
    recordDisposition(file, { charge: undecidedCharge(file, wanted, 'on', on) }, type, on);
  }
}

export const disposeCase = defineCaseCommand({
  name: 'disposeCase',
  description: 'Disposes of the whole case, of all that concerns one party, or of one issue.',
  permission: 'RECORD_OUTCOMES',
  input: {
    disposition: dispositionCode,
    participantId: id.optional().describe('Dispose only as to this party.'),
    issue: line(300)
      .optional()
      .describe(
        'Dispose only of this claim or issue. The case stays pending, unless it was reopened for this.',
      ),
    on: happenedOn,
  },
  decide(input, file) {
    const on = file.day(input.on);
    const type = file.code('dispositions', input.disposition, 'disposition', on);
    if (input.participantId) file.participant(input.participantId, 'participantId');
    if (input.issue) recordDisposition(file, input, type, on);
    else disposeOfAll(file, type, on, input.participantId);
  },
});

export const disposeCases = defineCommand({
  name: 'disposeCases',
  description: 'Disposes of all that is open in several cases, in the same way.',
  permission: 'RECORD_OUTCOMES',
  input: z.object({ caseIds, disposition: dispositionCode, on: happenedOn }),
  result: z.object({}),
  load: loadSeveralCases,
  async decide(input, { files }) {
    await inEachCase(files, (file) => {
      file.requireOpen();
      const on = file.day(input.on);
      disposeOfAll(file, file.code('dispositions', input.disposition, 'disposition', on), on);
    });
    return {};
  },
});

export function vacate(file: CaseFile, disposition: Disposition, on: CourtDay, why: string): void {
  if (on < disposition.on)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `It was only entered on ${disposition.on}.`, 'on');
  const subject =
    disposition.chargeId && `${countOf(chargeIn(file, disposition.chargeId, 'dispositionId'))}: `;
  const text = `${subject ?? ''}“${disposition.name}” of ${disposition.on} is vacated. ${why}`;
  const concerns = disposition.participantId ? [disposition.participantId] : [];
  file.docket({ code: 'DISPOSITION_VACATED', title: 'Disposition vacated', text, on, concerns });
  file.record(DispositionVacated, { dispositionId: disposition.id, on, reason: why }, on);
  vacateUnsupportedSentences(file, on);
}

export const vacateDisposition = defineCaseCommand({
  name: 'vacateDisposition',
  description:
    'Sets a disposition aside, with any sentence that rested on it alone. The case becomes pending again, even if it was closed.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: { dispositionId: id.describe('The disposition.'), reason, on: happenedOn },
  decide(input, file) {
    const disposition =
      standingDispositions(file.state(chargesSlice)).find(
        (one) => one.id === input.dispositionId,
      ) ??
      refuse(
        'NOT_FOUND',
        'UNKNOWN_DISPOSITION',
        'No such disposition stands in this case.',
        'dispositionId',
      );
    refuseIfPosted(file, disposition.chargeId);
    vacate(file, disposition, file.day(input.on), input.reason);
  },
});
