import {
  assign,
  defineCaseCommand,
  happenedOn,
  link,
  openCaseFile,
  release,
  caseOnRecord,
  linksSlice,
  type CaseFile,
} from '@courtroll/cases';
import {
  ChargeMoved,
  chargesSlice,
  liveCharges,
  MAX_COUNTS,
  undecidedCharge,
} from '@courtroll/charges';
import {
  confirmed,
  distinct,
  id,
  joined,
  reason,
  refuse,
  requireConfirmation,
  unique,
} from '@courtroll/kernel';
import { carryOver, moneyLeftIn } from './carrying';
import { numbersOf, openedCases } from './intake';

/** The case that this one was split from, if it was. */
export async function severedFrom(file: CaseFile): Promise<CaseFile | undefined> {
  const from = file.state(linksSlice).all.find(({ kind }) => kind === 'SEVERED_FROM');
  return from && caseOnRecord(file.tx, from.otherId);
}

export const severCase = defineCaseCommand({
  name: 'severCase',
  description:
    'Splits defendants or counts off into a new case. Those who are not defendants take part in both cases.',
  permission: 'CORRECT_CASES',
  input: {
    participantIds: distinct(id, 200)
      .default([])
      .describe('Defendants who move, with all their counts.'),
    chargeIds: distinct(id, MAX_COUNTS)
      .default([])
      .describe('Counts that move while their defendant also stays.'),
    reason,
    on: happenedOn,
    confirmed,
  },
  result: openedCases.shape,
  async decide(input, file) {
    const on = file.day(input.on);
    const leaving = input.participantIds.map((wanted) =>
      file.participant(wanted, 'participantIds'),
    );
    if (leaving.some(({ standing }) => standing !== 'RESPONDENT')) {
      refuse(
        'INVALID',
        'NOT_A_DEFENDANT',
        'Only a defendant or respondent is severed.',
        'participantIds',
      );
    }
    const all = liveCharges(file.state(chargesSlice));
    const theirs = all
      .filter(({ participantId }) => input.participantIds.includes(participantId))
      .map((one) => one.id);
    const charges = unique([...theirs, ...input.chargeIds]).map((wanted) =>
      undecidedCharge(file, wanted, 'chargeIds', on),
    );
    const respondents = file.participants.filter(({ standing }) => standing === 'RESPONDENT');
    const takesAll =
      all.length > 0 ? charges.length === all.length : leaving.length === respondents.length;
    if (leaving.length + charges.length === 0 || takesAll) {
      refuse(
        'INVALID',
        'NOTHING_TO_SEVER',
        'Pick some of the defendants or counts, but not all.',
        'participantIds',
      );
    }

    const { caseType, category, location, number, judges } = file.case;
    const left = moneyLeftIn(file, charges);
    const opening = {
      caseType,
      category,
      location,
      filedOn: on,
      note: joined([`Severed from ${number}.`, left, input.reason]),
    };
    const severed = await openCaseFile(file.tx, file.profile, { ...opening, origin: 'SEVERED' });
    const moving = new Set([
      ...input.participantIds,
      ...charges.map(({ participantId }) => participantId),
    ]);
    const staying = respondents.filter((one) => !moving.has(one.id)).map((one) => one.id);
    const participants = file.participants.filter(
      (one) =>
        moving.has(one.id) || !(staying.includes(one.id) || staying.includes(one.attachedTo ?? '')),
    );
    await carryOver(file, severed, { participants, charges });
    const judge = judges.at(-1)?.judge;
    if (judge && file.profile.find('judges', judge, on)) assign(severed, judge, on);
    link(file, severed, 'SEVERED_TO', 'SEVERED_FROM');

    const counts = charges.map(({ count }) => `Count ${count}. `).join('');
    const text = `${counts}Severed to ${severed.case.number}. ${input.reason}`;
    file.docket({ code: 'CASE_SEVERED', title: 'Case severed', text, on });
    for (const charge of charges)
      file.record(ChargeMoved, { chargeId: charge.id, toCaseId: severed.id, on }, on);
    for (const participant of leaving)
      release(file, participant, on, `Severed to ${severed.case.number}.`);
    const warning = `This opens a new case and moves ${leaving.length} defendant(s) and ${charges.length} count(s) out of ${number}.`;
    requireConfirmation(input.confirmed, 'SEVERANCE_CHANGES_CASES', joined([warning, left]));
    return numbersOf([severed]);
  },
});
