import { defineSlice, updated, type CourtDay, type DataOf } from '@courtroll/kernel';
import {
  ParticipantAdded,
  ParticipantIdentified,
  ParticipantRecast,
  ParticipantRemoved,
  VictimDetailsSet,
} from './events';

/** A party in one role in one case. A party with two roles is two participants. */
export interface Participant extends Omit<DataOf<typeof ParticipantAdded>, 'participantId'> {
  readonly id: string;
  readonly removed?: { readonly on: CourtDay; readonly reason: string };
}

export const participantsSlice = defineSlice<readonly Participant[]>([], (on) => {
  on(ParticipantAdded, (all, { participantId, ...added }) => [
    ...all,
    { ...added, id: participantId },
  ]);
  on(ParticipantRemoved, (all, { participantId, ...removed }) =>
    updated(all, ({ id }) => id === participantId, { removed }),
  );
  on(ParticipantIdentified, (all, { participantId, partyId, name, initials }) =>
    updated(all, ({ id }) => id === participantId, { partyId, name, initials }),
  );
  on(ParticipantRecast, (all, { participantId, ...recast }) =>
    updated(all, ({ id }) => id === participantId, recast),
  );
  on(VictimDetailsSet, (all, { participantId, victim }) =>
    updated(all, ({ id }) => id === participantId, { victim }),
  );
});

/** How the register names someone. Anyone who can see a case reads its register. */
export function mention({ name, label, confidential }: Participant): string {
  return confidential ? label : `${name} (${label})`;
}
