import { reason, refuse } from '@courtroll/kernel';
import { defineCaseCommand } from '../case-command';
import type { CaseFile } from '../case-file';
import { openTo, participantId } from './commands';
import { ParticipantRecast } from './events';
import { mention } from './participants';

/**
 * After a change of case type, gives the parties on each side the role that the new type has for
 * that side: a defendant who proves to be a minor becomes the child. Nobody is disclosed by it.
 */
export function recastParties(file: CaseFile): void {
  for (const { id, role: was, standing, confidential } of file.participants) {
    if (standing !== 'CLAIMANT' && standing !== 'RESPONDENT') continue;
    const code = file.profile.roleLike(file.case.caseType, was, standing);
    if (!code || code === was) continue;
    const role = file.code('partyRoles', code, 'caseType');
    file.record(ParticipantRecast, {
      participantId: id,
      role: role.code,
      roleName: role.name,
      confidential: confidential || role.confidential,
    });
  }
}

export const discloseParticipant = defineCaseCommand({
  name: 'discloseParticipant',
  description:
    'Stops withholding a participant whose role is not confidential, such as a child who is now tried as an adult.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: { participantId, reason },
  decide(input, file) {
    const participant = openTo(file, input.participantId);
    const { id, role, roleName, standing, confidential } = participant;
    if (!confidential)
      refuse('BLOCKED', 'NOT_CONFIDENTIAL', 'They are not withheld.', 'participantId');
    if (standing === 'VICTIM' || file.profile.versionsOf('partyRoles', role).at(-1)?.confidential) {
      const message = `A ${roleName.toLowerCase()} is always confidential.`;
      refuse('BLOCKED', 'ROLE_IS_CONFIDENTIAL', message, 'participantId');
    }
    file.record(ParticipantRecast, { participantId: id, role, roleName, confidential: false });
    file.docket({
      code: 'PARTICIPANT_DISCLOSED',
      title: 'Participant no longer withheld',
      text: `${roleName}: ${mention({ ...participant, confidential: false })}. ${input.reason}`,
      concerns: [id],
    });
  },
});
