import {
  isAnyOf,
  line,
  prose,
  refuseIfStale,
  seenRevision,
  defineConsequence,
} from '@courtroll/kernel';
import { defineCaseCommand } from '../case-command';
import { caseOf, type CaseFile } from '../case-file';
import { CaseCaptioned, CaseOpened, CaseReclassified } from '../events';
import {
  ParticipantAdded,
  ParticipantIdentified,
  ParticipantRecast,
  ParticipantRemoved,
} from './events';
import type { Participant } from './participants';

export function captionFrom(pattern: string, participants: readonly Participant[]): string {
  return pattern.replace(/\{([^}:]*)(:initials)?\}/g, (_, roles: string, initials?: string) => {
    const [first, ...others] =
      roles
        .toUpperCase()
        .split('|')
        .map((role) => participants.filter((participant) => participant.role === role))
        .find((inRole) => inRole.length > 0) ?? [];
    if (!first) return 'Unknown';
    // A caption goes on every list and notice, so it never spells out a confidential name.
    const name = initials || first.confidential ? first.initials : first.name;
    return others.length > 0 ? `${name}, et al.` : name;
  });
}

function builtCaption({ profile, case: { caseType, filedOn }, participants }: CaseFile): string {
  const type =
    profile.find('caseTypes', caseType, filedOn) ??
    profile.versionsOf('caseTypes', caseType).at(-1);
  return captionFrom(type?.captionPattern ?? '', participants);
}

export const captionFollowsParties = defineConsequence(
  [
    CaseOpened,
    CaseReclassified,
    ParticipantAdded,
    ParticipantRemoved,
    ParticipantIdentified,
    ParticipantRecast,
  ],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const caption = builtCaption(file);
    if (file.case.isCaptionManual || caption === file.case.caption) return;
    file.record(CaseCaptioned, { caption, isManual: false, longTitle: file.case.longTitle });
  },
);

export const captionCase = defineCaseCommand({
  name: 'captionCase',
  description: 'Replaces a case’s caption and long title.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: {
    caption: line(300).optional().describe('A fixed caption. Absent: build it from the parties.'),
    longTitle: prose(4000).optional().describe('The full title, as the pleading gives it.'),
    seenRevision,
  },
  decide(input, file) {
    refuseIfStale(file.stream, input.seenRevision, 'the caption', isAnyOf(CaseCaptioned));
    const caption = input.caption ?? builtCaption(file);
    const isChanged = caption !== file.case.caption;
    file.record(CaseCaptioned, {
      caption,
      isManual: input.caption !== undefined,
      longTitle: input.longTitle,
    });
    if (isChanged) file.docket({ code: 'CASE_CAPTIONED', title: 'Caption changed', text: caption });
  },
});
