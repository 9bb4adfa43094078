import type { Profile, Row } from '@courtroll/courts';
import {
  courtDay,
  defineEvent,
  defineSlice,
  distinct,
  isAnyOf,
  joined,
  plainCode,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { z } from 'zod';
import { caseSlice } from './case';
import { defineCaseCommand } from './case-command';
import type { CaseFile } from './case-file';

export const CaseTracked = defineEvent('CaseTracked', {
  description: 'A case was given its management track and its flags, in place of any before.',
  clear: { track: plainCode.optional(), designations: z.array(plainCode), on: courtDay },
  fields: { reason: z.string().optional() },
});

export type Tracking = Omit<DataOf<typeof CaseTracked>, 'on' | 'reason'>;

export const trackingSlice = defineSlice<Tracking>({ designations: [] }, (on) =>
  on(CaseTracked, (_, { track, designations }) => ({ track, designations })),
);

type Reach = Pick<Row<'deadlineRules'>, 'caseTypes' | 'tracks' | 'designations'>;

/** Whether a rule of the profile is for this case, as it is typed, tracked and flagged now. */
export function isWithinReach(file: Folded, rule: Reach): boolean {
  const { track, designations } = file.state(trackingSlice);
  const admits = (listed: readonly string[], ...has: (string | undefined)[]): boolean =>
    listed.length === 0 || listed.some((code) => has.includes(code));
  return (
    admits(rule.caseTypes, file.state(caseSlice)?.caseType) &&
    admits(rule.tracks, track) &&
    admits(rule.designations, ...designations)
  );
}

export const tracking = {
  track: plainCode
    .optional()
    .describe('A code from the court’s tracks. Absent: that of a flag, if any has one.'),
  designations: distinct(plainCode, 20)
    .default([])
    .describe('Codes from the court’s designations.'),
};

function inWords(profile: Profile, { track, designations }: Tracking): string {
  const flags = designations.map((code) => profile.nameOf('designations', code)).join(', ');
  return joined([
    track ? `Track: ${profile.nameOf('tracks', track)}.` : 'No track.',
    flags && `Flags: ${flags}.`,
  ]);
}

/** False if the case already has this track and these flags. */
export function putOnTrack(file: CaseFile, given: Tracking & { reason?: string }): boolean {
  const flags = given.designations.map((code) => file.code('designations', code, 'designations'));
  const chosen = given.track ?? flags.find((flag) => flag.track)?.track;
  const now = {
    track: chosen && file.code('tracks', chosen, 'track').code,
    designations: given.designations.toSorted(),
  };
  const was = file.state(trackingSlice);
  if (now.track === was.track && now.designations.join() === was.designations.join()) return false;
  file.record(CaseTracked, { ...now, reason: given.reason, on: file.profile.today });
  const text = joined([inWords(file.profile, now), given.reason]);
  file.docket({ code: 'CASE_TRACKED', title: 'Track and flags set', text });
  return true;
}

export const trackCase = defineCaseCommand({
  name: 'trackCase',
  description: 'Replaces a case’s management track and flags. Its deadlines follow the new rules.',
  permission: 'EDIT_CASES',
  input: { ...tracking, reason: reason.optional(), seenRevision },
  decide(input, file) {
    refuseIfStale(file.stream, input.seenRevision, 'the track of this case', isAnyOf(CaseTracked));
    if (!putOnTrack(file, input))
      refuse('INVALID', 'NOTHING_CHANGED', 'The case already has this track and these flags.');
  },
});
