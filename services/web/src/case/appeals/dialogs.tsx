import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import {
  ChoiceField,
  choicesOf,
  DayField,
  FieldRow,
  ProseField,
  TextField,
} from '../../forms/fields';
import { OnField, Preamble, soleId } from '../fields';
import { defendantsIn, isParty, participantChoices, present } from '../participants/query';
import { isProsecution, useCase, useSeenCase } from '../record';
import type { Appeal, Transcript } from './query';

const STEPS = choicesOf(
  'RECORD_IN_PREPARATION',
  'RECORD_SENT',
  'AFFIRMED',
  'REVERSED',
  'REMANDED',
  'DISMISSED',
);

export function FileAppealDialog(): ReactNode {
  const record = useCase();
  const mayBeTheState = isProsecution(record);
  return (
    <CommandDialog
      command="fileAppeal"
      title="Record a notice of appeal"
      submitLabel="Record appeal"
      fixed={{ caseId: record.id }}
      initial={{ appellantId: mayBeTheState ? soleId(defendantsIn(record)) : undefined }}
      done="Appeal recorded."
    >
      <ChoiceField
        path="appellantId"
        label="Appellant"
        required={!mayBeTheState}
        blank={mayBeTheState ? 'The prosecution' : ''}
        choices={participantChoices(present(record).filter(isParty))}
      />
      <FieldRow>
        <TextField path="appellateCourt" label="Court appealed to" required flex="1 1 240px" />
        <OnField label="Filed on" />
      </FieldRow>
    </CommandDialog>
  );
}

export function AdvanceAppealDialog({ appeal }: { appeal: Appeal }): ReactNode {
  const seen = useSeenCase();
  return (
    <CommandDialog
      command="advanceAppeal"
      title="Update the appeal"
      fixed={{ ...seen, appealId: appeal.id }}
      initial={{ appellateNumber: appeal.appellateNumber }}
      done="Appeal updated."
    >
      <FieldRow>
        <ChoiceField path="status" label="Now" required choices={STEPS} flex="1 1 180px" />
        <TextField path="appellateNumber" label="Appellate case number" flex="1 1 180px" />
        <OnField />
      </FieldRow>
      <ProseField path="note" label="Note for the register" />
    </CommandDialog>
  );
}

export function OrderTranscriptDialog({ appeal }: { appeal: Appeal }): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="orderTranscript"
      title="Order a transcript"
      submitLabel="Order transcript"
      fixed={{ caseId: id, appealId: appeal.id }}
      done="Transcript ordered."
    >
      <TextField path="proceeding" label="Hearing or trial" required />
      <FieldRow>
        <TextField path="reporter" label="Reporter" flex="1 1 180px" />
        <OnField label="Ordered on" />
        <DayField
          path="dueOn"
          label="Due on"
          direction="future"
          required
          description="+30 is in 30 days."
        />
      </FieldRow>
    </CommandDialog>
  );
}

export function ReceiveTranscriptDialog({
  appeal,
  transcript,
}: {
  appeal: Appeal;
  transcript: Transcript;
}): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="receiveTranscript"
      title="File the transcript"
      size="md"
      fixed={{ caseId: id, appealId: appeal.id, transcriptId: transcript.id }}
      done="Transcript filed."
    >
      <Preamble>
        <b>{transcript.proceeding}</b>, ordered {formatDay(transcript.orderedOn)}.
      </Preamble>
      <OnField label="Received on" />
    </CommandDialog>
  );
}
