import { choice, courtDay, defineEvent, id } from '@courtroll/kernel';
import { z } from 'zod';

export const representationKind = choice(
  'RepresentationKind',
  'On what footing a party is represented.',
  {
    PRIVATE: 'By retained counsel.',
    PUBLIC_DEFENDER: 'By the public defender.',
    APPOINTED: 'By counsel that the court appointed.',
    UNSPECIFIED: 'By counsel, where a converted record does not say on what footing.',
    PROSECUTOR: 'By the prosecutor, who acts for the state and not for a participant.',
    SELF: 'The party represents themselves.',
  },
);
export type RepresentationKind = z.output<typeof representationKind>;

export const RepresentationBegan = defineEvent('RepresentationBegan', {
  description: 'An attorney appeared, or a party began to represent themselves.',
  clear: {
    representationId: id,
    participantId: id.optional(),
    kind: representationKind,
    from: courtDay,
  },
  fields: { attorneyId: id.optional(), attorneyName: z.string().optional(), isLead: z.boolean() },
});

export const RepresentationEnded = defineEvent('RepresentationEnded', {
  description: 'A representation ended.',
  clear: { representationId: id, on: courtDay },
  fields: { reason: z.string() },
});
