import {
  cents,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  updated,
  type CourtDay,
  type DataOf,
  type Folded,
  type Instant,
} from '@courtroll/kernel';
import { z } from 'zod';

export const FailureToAppearRecorded = defineEvent('FailureToAppearRecorded', {
  description: 'A defendant did not come to a hearing, and this is what followed.',
  clear: {
    defaultId: id,
    hearingId: id,
    participantId: id,
    on: courtDay,
    fees: z.array(z.object({ id, cents })),
    chargeId: id.optional(),
    answerBy: courtDay.optional(),
    letterId: id.optional(),
    warrant: z.object({ paperId: id, type: plainCode, bailCents: cents.optional() }).optional(),
    bonds: z.array(z.int()),
  },
  fields: { reason: z.string().optional() },
});

export const DefaultWarrantIssued = defineEvent('DefaultWarrantIssued', {
  description: 'The judge signed the warrant that a failure to appear had prepared.',
  clear: { defaultId: id, number: z.int() },
});

export const DefaultSetAside = defineEvent('DefaultSetAside', {
  description: 'A failure to appear was excused, and what followed from it was undone.',
  clear: { defaultId: id, on: courtDay },
  fields: { reason: z.string() },
});

export interface Default extends DataOf<typeof FailureToAppearRecorded> {
  readonly at: Instant;
  readonly actorId: string;
  readonly warrantNumber?: number;
  readonly setAside?: { readonly reason: string; readonly at: Instant; readonly actorId: string };
}

export const defaultsSlice = defineSlice<readonly Default[]>([], (on) => {
  on(FailureToAppearRecorded, (all, recorded, { recordedAt: at, actorId }) => [
    ...all,
    { ...recorded, at, actorId },
  ]);
  on(DefaultWarrantIssued, (all, { defaultId, number }) =>
    updated(all, (one) => one.defaultId === defaultId, { warrantNumber: number }),
  );
  on(DefaultSetAside, (all, { defaultId, reason }, { recordedAt: at, actorId }) =>
    updated(all, (one) => one.defaultId === defaultId, { setAside: { reason, at, actorId } }),
  );
});

export function standingDefault(
  file: Folded,
  hearingId: string,
  participantId: string | undefined,
  day: CourtDay,
): Default | undefined {
  return file
    .state(defaultsSlice)
    .filter((one) => !one.setAside && one.hearingId === hearingId && one.on === day)
    .find((one) => one.participantId === participantId);
}
