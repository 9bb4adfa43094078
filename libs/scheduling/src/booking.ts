import type { CaseFile } from '@courtroll/cases';
import type { Profile } from '@courtroll/courts';
import type { Stream, Transaction } from '@courtroll/kernel';
import { Diaries, resourcesOf, spanOf } from './diary';
import { HearingVacated, type Venue } from './events';
import type { Hearing } from './hearings';
import {
  loadSitting,
  SittingOpened,
  SittingPlaceFreed,
  SittingPlaceTaken,
  sittingStream,
  type Sitting,
} from './sitting';

type Booking = Pick<Hearing, 'id' | 'setting' | 'attendees'>;

/** As the register and refusals say it. */
export function inWords(profile: Profile, { day, time, judge, room }: Venue): string {
  return `${day} at ${time} before ${profile.nameOf('judges', judge)} in ${profile.nameOf('rooms', room)}`;
}

/** Someone's words as a sentence, whether or not they typed the full stop. */
export function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

export function reserve(tx: Transaction, profile: Profile, sitting: Sitting): Promise<void> {
  const entry = { entryId: sitting.id, span: spanOf(profile, sitting) };
  return new Diaries(tx, profile.code, sitting.day).enter(resourcesOf(profile, sitting), entry);
}

export function unreserve(tx: Transaction, profile: Profile, sitting: Sitting): Promise<void> {
  const diaries = new Diaries(tx, profile.code, sitting.day);
  return diaries.clear(resourcesOf(profile, sitting), sitting.id);
}

/** A sitting's stream, begun if this is the first that happens to it. */
export async function streamOf(
  tx: Transaction,
  profile: Profile,
  sitting: Sitting,
): Promise<Stream> {
  const stream = await tx.read(sittingStream(profile.code, sitting.id));
  if (stream.revision < 0) stream.record(SittingOpened, sitting);
  return stream;
}

/**
 * Writes every stream that the booking rests on, so that of two that race for a last place or for
 * one person's time, the second is decided again and sees the first.
 */
export async function book(file: CaseFile, { id, setting, attendees }: Booking): Promise<void> {
  const { tx, profile } = file;
  const sitting = setting.sittingId ? await loadSitting(tx, profile, setting.sittingId) : undefined;
  if (sitting) {
    const { revision } = await tx.read(sittingStream(profile.code, sitting.id));
    if (revision < 0) await reserve(tx, profile, sitting);
    const stream = await streamOf(tx, profile, sitting);
    stream.record(SittingPlaceTaken, { hearingId: id, caseId: file.id });
  }
  // Everyone in a sitting is called for its start and may be reached at its end.
  const span = spanOf(profile, sitting ?? setting, setting.startsAt);
  await new Diaries(tx, profile.code, setting.day).enter(resourcesOf(profile, setting, attendees), {
    entryId: id,
    caseId: file.id,
    span,
  });
}

export async function unbook(file: CaseFile, { id, setting, attendees }: Booking): Promise<void> {
  const { tx, profile } = file;
  if (setting.sittingId) {
    const stream = await tx.read(sittingStream(profile.code, setting.sittingId));
    stream.record(SittingPlaceFreed, { hearingId: id });
  }
  const diaries = new Diaries(tx, profile.code, setting.day);
  await diaries.clear(resourcesOf(profile, setting, attendees), id);
}

export async function vacate(file: CaseFile, hearing: Hearing, reason: string): Promise<void> {
  const { id: hearingId, typeName, setting } = hearing;
  file.record(HearingVacated, { hearingId, reason });
  file.docket({
    code: 'HEARING_VACATED',
    title: `${typeName} vacated`,
    text: `It was set for ${setting.day} at ${setting.time}. ${sentence(reason)}`,
  });
  await unbook(file, hearing);
}
