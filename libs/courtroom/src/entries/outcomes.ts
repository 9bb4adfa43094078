import type { CaseFile } from '@courtroll/cases';
import {
  chargeIn,
  chargesSlice,
  checkTerms,
  countOf,
  currentPlea,
  currentVersion,
  dispositionOf,
  DispositionPosted,
  enterPlea,
  impose,
  offenceOn,
  recordDisposition,
  recordVersion,
  undecidedCharge,
} from '@courtroll/charges';
import { refuse, relocating, type CourtDay } from '@courtroll/kernel';
import { sentence } from '@courtroll/scheduling';
import { carryOut } from '../steps';
import type { CountOutcome } from './entry';

function amend(file: CaseFile, { chargeId, amendedTo, reason }: CountOutcome, on: CourtDay): void {
  if (!amendedTo) return;
  const charge = undecidedCharge(file, chargeId, 'amendedTo', on);
  const was = currentVersion(charge);
  if (on < was.on)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `The present charge dates from ${was.on}.`, 'on');
  const charged = relocating(
    () => 'amendedTo',
    () => offenceOn(file, amendedTo, charge.offenceOn),
  );
  const stage = charged.rank < was.rank ? 'REDUCED' : 'AMENDED';
  recordVersion(file, charge, { charged, stage, reason: reason && sentence(reason) }, on);
}

async function plead(file: CaseFile, outcome: CountOutcome, on: CourtDay): Promise<void> {
  const { chargeId, plea, amendedTo } = outcome;
  const standing = currentPlea(chargeIn(file, chargeId, 'chargeId'))?.plea;
  if (!plea || (plea === standing && !amendedTo)) return;
  await relocating(
    () => 'plea',
    () => carryOut(file, enterPlea, { chargeIds: [chargeId], plea, on }),
  );
}

function dispose(file: CaseFile, outcome: CountOutcome, on: CourtDay): void {
  const { chargeId, disposition, reason } = outcome;
  if (!disposition) return;
  const charge = undecidedCharge(file, chargeId, 'disposition', on);
  const type = file.code('dispositions', disposition, 'disposition', on);
  if (type.outcome === 'DISMISSED' && !reason)
    refuse('INVALID', 'REASON_REQUIRED', 'Say why it is dismissed.', 'reason');
  if (type.outcome === 'CONVICTED' && type.manner === 'PLEA' && !currentPlea(charge))
    refuse('INVALID', 'PLEA_REQUIRED', `“${type.name}” needs a plea.`, 'plea');
  const entry =
    reason &&
    file.docket({
      ...{ code: 'DISPOSITION', title: 'Disposition', on, strikable: true },
      text: `${countOf(charge)}: ${type.name}. ${sentence(reason)}`,
      concerns: [charge.participantId],
    });
  recordDisposition(file, { charge }, type, on, entry || undefined);
}

export function decides({ disposition, sentence: terms }: CountOutcome): boolean {
  return disposition !== undefined || terms !== undefined;
}

/** In the order of the courtroom: the charge as amended, the plea to that, its outcome, the sentence. */
export async function recordOutcome(
  file: CaseFile,
  outcome: CountOutcome,
  on: CourtDay,
): Promise<void> {
  const { chargeId, sentence: terms } = outcome;
  amend(file, outcome, on);
  await plead(file, outcome, on);
  dispose(file, outcome, on);
  if (terms) {
    checkTerms(file, terms, 'sentence');
    const { participantId } = chargeIn(file, chargeId, 'chargeId');
    impose(file, { participantId, chargeId }, terms, on);
  }
  const disposition = dispositionOf(file.state(chargesSlice), chargeId);
  if (decides(outcome) && disposition && !disposition.isPosted)
    file.record(DispositionPosted, { dispositionId: disposition.id });
}
