import { severedFrom } from '@courtroll/caseflow';
import {
  assign,
  caseOf,
  defineCaseCommand,
  EntryRestored,
  happenedOn,
  JudgeAssigned,
  type CaseFile,
  CaseOpened,
  unstruck,
} from '@courtroll/cases';
import { code, defineConsequence, is, reason, refuse, relocating } from '@courtroll/kernel';
import {
  HearingContinued,
  HearingHeld,
  HearingRestored,
  HearingSet,
  hearingsSlice,
  disqualificationGround,
  disqualificationOf,
  GROUNDS,
  JudgeDisqualified,
  disqualificationsSlice,
} from '@courtroll/scheduling';
import { OrderSigned, papersSlice } from '@courtroll/papers';
import { draw, refuseAsUndrawn } from './drawing';

function refuseIfDisqualified(file: CaseFile, judge: string | undefined, field?: string): void {
  const bar = judge && disqualificationOf(file, judge);
  if (!bar) return;
  const message = `${bar.name} may not sit in ${file.case.number}. See its entry ${bar.entry}.`;
  refuse('BLOCKED', 'JUDGE_IS_DISQUALIFIED', message, field);
}

export const disqualifyJudge = defineCaseCommand({
  name: 'disqualifyJudge',
  description:
    'Records a recusal, challenge or disqualification. If the case is that judge’s, it goes to another in the same commit. Striking the entry lifts the bar.',
  permission: 'EDIT_CASES',
  input: {
    judge: code.describe('The judge who may not sit.'),
    ground: disqualificationGround.describe('How that came about.'),
    reason,
    on: happenedOn,
    replacement: code.optional().describe('The judge who takes the case. Absent: one is drawn.'),
  },
  async decide({ ground, replacement, ...input }, file) {
    const on = file.day(input.on);
    const { code: judge, name } = file.code('judges', input.judge, 'judge', on);
    refuseIfDisqualified(file, judge, 'judge');
    const text = `${name}. ${input.reason}`;
    const entry = file.docket({
      code: 'JUDGE_DISQUALIFIED',
      title: GROUNDS[ground],
      text,
      on,
      strikable: true,
    });
    file.record(JudgeDisqualified, { ...input, judge, name, ground, on, entry }, on);
    const why = `${GROUNDS[ground]}: ${name}.`;
    if (replacement)
      relocating(
        () => 'replacement',
        () => assign(file, replacement, file.profile.today, why),
      );
    else if (file.case.judges.at(-1)?.judge === judge && !(await draw(file, why)))
      refuseAsUndrawn('replacement');
  },
});

export const disqualifiedJudgesTakeNoCase = defineConsequence(
  [JudgeAssigned, EntryRestored],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    refuseIfDisqualified(file, file.case.judges.at(-1)?.judge);
  },
);

/** A hearing that the judge had already held before standing aside can still be marked held. */
export const disqualifiedJudgesHearNothing = defineConsequence(
  [HearingSet, HearingContinued, HearingRestored, HearingHeld],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { setting, presidedBy } =
      file.state(hearingsSlice).find(({ id }) => id === event.data.hearingId) ?? {};
    const judge = is(event, HearingHeld) ? presidedBy : setting?.judge;
    const since = judge && disqualificationOf(file, judge)?.on;
    if (since && setting && (event.type !== HearingHeld.type || setting.day > since))
      refuseIfDisqualified(file, judge);
  },
);

export const disqualificationsFollowSeverance = defineConsequence(
  [CaseOpened],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const from = await severedFrom(file);
    for (const bar of unstruck(from?.state(disqualificationsSlice) ?? [])) {
      const text = `${bar.name}. As recorded in ${from?.case.number}.`;
      const title = GROUNDS[bar.ground];
      const entry = file.docket({ code: 'JUDGE_DISQUALIFIED', title, text, strikable: true });
      file.record(JudgeDisqualified, { ...bar, entry });
    }
  },
);

/** Only a signature on paper names one of the court's judges. An electronic one names an account. */
export const disqualifiedJudgesSignNothing = defineConsequence([OrderSigned], async (event, tx) => {
  const { paperId, judge = '', on } = event.data;
  const file = await caseOf(tx, event);
  const { signature } = file.state(papersSlice).find((one) => one.paperId === paperId) ?? {};
  const since = disqualificationOf(file, judge)?.on;
  if (signature?.method === 'PAPER' && since && on > since)
    refuseIfDisqualified(file, judge, 'judge');
});
