import { EntryRestored, EntryStruck, marked, unstruck, type Docketed } from '@courtroll/cases';
import {
  choice,
  code,
  courtDay,
  defineEvent,
  defineSlice,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { z } from 'zod';

export const GROUNDS = {
  RECUSAL: 'Judge recused',
  CHALLENGE: 'Judge challenged',
  DISQUALIFICATION: 'Judge disqualified',
};

export const disqualificationGround = choice(
  'DisqualificationGround',
  'Why a judge may not sit in a case.',
  {
    RECUSAL: 'The judge stood aside.',
    CHALLENGE: 'A party used a challenge that needs no cause.',
    DISQUALIFICATION: 'The judge was removed for cause.',
  },
);

export const JudgeDisqualified = defineEvent('JudgeDisqualified', {
  description: 'A judge may no longer be assigned to a case, or hear it.',
  clear: { judge: code, ground: disqualificationGround, on: courtDay, entry: z.int() },
  fields: { name: z.string(), reason: z.string() },
});

export type Disqualification = DataOf<typeof JudgeDisqualified> & Docketed;

export const disqualificationsSlice = defineSlice<readonly Disqualification[]>([], (on) => {
  on(JudgeDisqualified, (all, one) => [...all, one]);
  on(EntryStruck, (all, { number }) => marked(all, number, true));
  on(EntryRestored, (all, { number }) => marked(all, number, false));
});

export function disqualificationOf(file: Folded, judge: string): Disqualification | undefined {
  return unstruck(file.state(disqualificationsSlice)).find(
    (one) => one.judge.toUpperCase() === judge.toUpperCase(),
  );
}
