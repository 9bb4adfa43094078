import { defineSlice, updated, type CourtDay, type DataOf } from '@courtroll/kernel';
import {
  AppealAdvanced,
  AppealFiled,
  TranscriptOrdered,
  TranscriptReceived,
  type AppealStatus,
} from './events';

export interface Transcript extends Omit<
  DataOf<typeof TranscriptOrdered>,
  'appealId' | 'transcriptId'
> {
  readonly id: string;
  readonly receivedOn?: CourtDay;
}

export interface AppealStep {
  readonly status: AppealStatus;
  readonly on: CourtDay;
  readonly note?: string;
}

export interface Appeal extends Omit<DataOf<typeof AppealFiled>, 'appealId'> {
  readonly id: string;
  readonly status: AppealStatus;
  readonly appellateNumber?: string;
  readonly history: readonly AppealStep[];
  readonly transcripts: readonly Transcript[];
}

export const appealsSlice = defineSlice<readonly Appeal[]>([], (on) => {
  on(AppealFiled, (all, { appealId, ...filed }) => [
    ...all,
    {
      ...filed,
      id: appealId,
      status: 'FILED',
      history: [{ status: 'FILED', on: filed.filedOn }],
      transcripts: [],
    },
  ]);
  on(AppealAdvanced, (all, { appealId, appellateNumber, ...step }) =>
    updated(
      all,
      ({ id }) => id === appealId,
      (appeal) => ({
        status: step.status,
        appellateNumber: appellateNumber ?? appeal.appellateNumber,
        history: [...appeal.history, step],
      }),
    ),
  );
  on(TranscriptOrdered, (all, { appealId, transcriptId, ...order }) =>
    updated(
      all,
      ({ id }) => id === appealId,
      ({ transcripts }) => ({
        transcripts: [...transcripts, { ...order, id: transcriptId }],
      }),
    ),
  );
  on(TranscriptReceived, (all, { appealId, transcriptId, on: receivedOn }) =>
    updated(
      all,
      ({ id }) => id === appealId,
      ({ transcripts }) => ({
        transcripts: updated(transcripts, ({ id }) => id === transcriptId, { receivedOn }),
      }),
    ),
  );
});

export function isUndecided({ status }: Appeal): boolean {
  return status === 'FILED' || status === 'RECORD_IN_PREPARATION' || status === 'RECORD_SENT';
}

export function awaitedTranscripts(appeals: readonly Appeal[]): Transcript[] {
  return appeals
    .filter(isUndecided)
    .flatMap(({ transcripts }) => transcripts.filter(({ receivedOn }) => !receivedOn));
}
