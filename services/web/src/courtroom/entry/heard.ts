import { isLive, type Charge } from '../../case/charges/query';
import type { HeardCase, ProposedEntry } from '../query';

/** One case that is before the court, for one defendant. */
export interface Heard {
  readonly record: HeardCase;
  readonly participantId?: string;
  readonly hearing?: { readonly id: string; readonly type: { readonly code: string } };
}

export function countsIn({ record, participantId }: Heard): Charge[] {
  return record.charges
    .filter(isLive)
    .filter(({ defendant }) => defendant.id === (participantId ?? defendant.id));
}

export function proposalIn({ record, participantId }: Heard): ProposedEntry | undefined {
  return record.proposedEntries.findLast(
    (one) => (one.participantId ?? undefined) === participantId,
  );
}

/** Changes whenever a form keyed for these cases would be keyed on something that is no longer so. */
export function signatureOf(all: readonly Heard[]): string {
  const parts = all.flatMap((heard) => [
    heard.hearing?.id ?? heard.record.id,
    heard.participantId,
    heard.record.minutes.filter(
      ({ participantId }) => participantId === (heard.participantId ?? null),
    ).length,
    heard.record.sentences
      .filter(({ participantId }) => participantId === heard.participantId)
      .map(({ current }) => current?.entryNumber),
    ...countsIn(heard).flatMap(({ count, versions, pleas, disposition }) => [
      count,
      versions.length,
      pleas.length,
      disposition?.id,
    ]),
  ]);
  return `${parts.join()},`;
}
