import { sentenceAction } from '@courtroll/charges';
import {
  defineEvent,
  defineSlice,
  id,
  updated,
  type DataOf,
  type Instant,
} from '@courtroll/kernel';
import { z } from 'zod';
import { countOutcomes } from '../entries/entry';
import { effect } from '../rehearsal';

export const AmendmentRequested = defineEvent('AmendmentRequested', {
  description: 'Someone asked to amend or undo outcomes that were posted from the courtroom.',
  clear: { amendmentId: id, participantId: id, sentenceAction },
  fields: { counts: countOutcomes, reason: z.string(), effect },
});

export const AmendmentApproved = defineEvent('AmendmentApproved', {
  description: 'A second person approved an amendment, which then took effect.',
  clear: { amendmentId: id },
  fields: { effect },
});

export const AmendmentDeclined = defineEvent('AmendmentDeclined', {
  description: 'An amendment was declined, or withdrawn by whoever asked for it.',
  clear: { amendmentId: id },
  fields: { reason: z.string() },
});

export interface Amendment extends DataOf<typeof AmendmentRequested> {
  readonly at: Instant;
  readonly actorId: string;
  /** Of the case, when it was asked for. */
  readonly revision: number;
  readonly answer?: {
    readonly isApproved: boolean;
    readonly reason?: string;
    readonly at: Instant;
    readonly actorId: string;
  };
}

export const amendmentsSlice = defineSlice<readonly Amendment[]>([], (on) => {
  on(AmendmentRequested, (all, asked, { recordedAt: at, actorId, revision }) => [
    ...all,
    { ...asked, at, actorId, revision },
  ]);
  on(AmendmentApproved, (all, approved, { recordedAt: at, actorId }) =>
    updated(all, ({ amendmentId }) => amendmentId === approved.amendmentId, {
      effect: approved.effect,
      answer: { isApproved: true, at, actorId },
    }),
  );
  on(AmendmentDeclined, (all, declined, { recordedAt: at, actorId }) =>
    updated(all, ({ amendmentId }) => amendmentId === declined.amendmentId, {
      answer: { isApproved: false, reason: declined.reason, at, actorId },
    }),
  );
});
