import { defineSlice, updated, type CourtDay, type DataOf } from '@courtroll/kernel';
import { RepresentationBegan, RepresentationEnded } from './events';

export interface Representation extends Omit<
  DataOf<typeof RepresentationBegan>,
  'representationId'
> {
  readonly id: string;
  readonly ended?: { readonly on: CourtDay; readonly reason: string };
}

export const counselSlice = defineSlice<readonly Representation[]>([], (on) => {
  on(RepresentationBegan, (all, { representationId, ...began }) => [
    // A party has one lead counsel at a time.
    ...updated(
      all,
      (other) => began.isLead && !other.ended && other.participantId === began.participantId,
      {
        isLead: false,
      },
    ),
    { ...began, id: representationId },
  ]);
  on(RepresentationEnded, (all, { representationId, ...ended }) =>
    updated(all, ({ id }) => id === representationId, { ended }),
  );
});
