import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { courtCode, loadProfile, type Profile } from '@courtroll/courts';
import type { Scope, Stream, Transaction } from '@courtroll/kernel';
import {
  hearingsSlice,
  loadSitting,
  sittingId,
  type Hearing,
  type Sitting,
} from '@courtroll/scheduling';
import { z } from 'zod';
import { callListSlice, callListStream, inCallOrder, placesOnList } from './call-list';

export const whichSitting = z.object({ court: courtCode, sittingId });

/** One sitting inside a command. */
export interface InSitting {
  readonly scope: Scope;
  readonly profile: Profile;
  readonly sitting: Sitting;
  readonly list: Stream;
}

export async function loadInSitting(
  input: z.output<typeof whichSitting>,
  tx: Transaction,
): Promise<InSitting> {
  const profile = await loadProfile(tx, input.court);
  tx.authorise(profile.scope);
  const sitting = await loadSitting(tx, profile, input.sittingId);
  const list = await tx.read(callListStream(profile.code, sitting.id));
  return { scope: profile.scope, profile, sitting, list };
}

/** All of them in the order of call, whether or not the actor may see them. */
export async function hearingsOnList(
  tx: Transaction,
  { sitting, list }: InSitting,
): Promise<{ file: CaseFile; hearing: Hearing }[]> {
  const state = list.state(callListSlice);
  const found = await Promise.all(
    placesOnList(sitting, state).map(async ({ caseId, hearingId }) => {
      const file = await caseOnRecord(tx, caseId);
      const hearing = file.state(hearingsSlice).find(({ id }) => id === hearingId);
      return hearing ? [{ file, hearing }] : [];
    }),
  );
  return inCallOrder(found.flat(), state);
}
