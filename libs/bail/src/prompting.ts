import {
  appealsSlice,
  defineCaseTimer,
  isClosed,
  isUndecided,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, dispositionOf, inForce } from '@courtroll/charges';
import { addDays, isPresent, latest, startOfDay, type CourtDay } from '@courtroll/kernel';
import { countsAgainst, unfinishedCounts } from '@courtroll/warrants';
import { bondsOf, defineBondCommand, type BondFile, type Covered } from './bond-file';
import type { BondStep } from './events';

/** The day after their time to appeal has run. Absent while the case still wants them. */
function releaseDayIn({ file, participantId }: Covered): CourtDay | undefined {
  const [state, appeals] = [file.state(chargesSlice), file.state(appealsSlice)];
  const counts = countsAgainst(file, participantId);
  const isOver =
    counts.length > 0 ? unfinishedCounts(file, participantId).length === 0 : isClosed(file.case);
  if (!isOver || appeals.some(isUndecided)) return undefined;
  const endedOn = latest(
    counts.length > 0 ? file.case.filedOn : file.case.statusSince,
    ...counts.flatMap(({ id }) => dispositionOf(state, id)?.on ?? []),
    ...state.sentences
      .filter((sentence) => sentence.participantId === participantId)
      .flatMap((sentence) => inForce(sentence)?.on ?? []),
  );
  const days = file.profile.find('bailRules', 'RULES')?.appealDays;
  return days === undefined ? endedOn : addDays(endedOn, days + 1);
}

interface Prompt {
  readonly step: BondStep;
  readonly on: CourtDay;
  readonly reason: string;
}

/** What the court is next to be told about a bond, and when. */
export function nextPrompt({ bond, keeper, covered }: BondFile): Prompt | undefined {
  const { today } = keeper.profile;
  const days = keeper.profile.find('bailRules', 'RULES')?.forfeitureDays;
  if (bond.status === 'DEFAULTED' && !bond.prompt && days !== undefined) {
    const reason = `${days} days have passed since the non-appearance on ${bond.statusSince}.`;
    return { step: 'FORFEITURE_DUE', on: addDays(bond.statusSince, days), reason };
  }
  if (bond.status !== 'POSTED') return undefined;
  const each = covered.map(releaseDayIn);
  const on = each.every(isPresent) ? latest(bond.on, ...each) : undefined;
  if (!bond.prompt) return on && { step: 'RELEASE_DUE', on, reason: 'The time to appeal has run.' };
  return on && on <= today
    ? undefined
    : { step: 'RELEASE_NOT_DUE', on: today, reason: 'The case is no longer over.' };
}

export const promptOnBond = defineBondCommand({
  name: 'promptOnBond',
  description: 'Flags a bond as due for forfeiture or release.',
  permission: 'RECORD_OUTCOMES',
  internal: true,
  input: {},
  decide(_, file) {
    const prompt = nextPrompt(file);
    if (prompt && prompt.on <= file.keeper.profile.today) file.record(prompt.step, prompt);
  },
});

/** Each case that a bond covers watches it, since any of them may be the last to end. */
export const bondPrompts = defineCaseTimer({
  name: 'bond-prompts',
  tables: ['bailRules'],
  command: promptOnBond,
  tasks: async (file: CaseFile) =>
    (await bondsOf(file)).flatMap((one) => {
      const { number, bond } = one;
      const prompt = nextPrompt(one);
      if (!prompt) return [];
      const key = `${number}/${bond.history.length}/${prompt.step}/${prompt.on}`;
      return { key, at: startOfDay(prompt.on, file.profile.settings.timeZone), input: { number } };
    }),
});
