import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import type { TableRow } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField, ChoiceField, DayField, FieldRow, TextField } from '../../forms/fields';
import type { Draft } from '../../forms/values';
import { chosenParty } from '../../parties/entry/choice';
import { PartyEntry } from '../../parties/entry/PartyEntry';
import { CaseCodeField, OnField, Preamble, ReasonAndDay, ReasonField } from '../fields';
import { useCase, useSeenCase } from '../record';
import { isParty, nameOf, participantChoices, present, type Participant } from './query';

type Victim = Draft<Schema<'VictimDetailsInput'>>;

interface Role extends TableRow {
  readonly standing: Schema<'Standing'>;
  readonly confidential: boolean;
}

function VictimFields(): ReactNode {
  return (
    <>
      <FieldRow>
        <TextField
          path="victim.languages.0"
          label="Languages needed"
          description="Separate them with commas."
          flex="1 1 160px"
        />
        <TextField path="victim.guardian" label="Guardian, for a minor" flex="1 1 160px" />
        <DayField path="victim.impactStatementOn" label="Impact statement filed" w={160} />
      </FieldRow>
      <Group gap="lg">
        <CheckField path="victim.isMinor" label="Under 18" />
        <CheckField path="victim.rightsInvoked" label="Has invoked victims’ rights" />
      </Group>
    </>
  );
}

/** The languages are keyed in one field. An unticked box is sent, so that all can be cleared at once. */
function victimDetails(keyed: Victim | null | undefined): Victim {
  const languages = keyed?.languages?.[0]?.split(',').map((language) => language.trim());
  return { ...keyed, isMinor: keyed?.isMinor ?? false, languages: languages?.filter(Boolean) };
}

export function AddParticipantDialog(): ReactNode {
  const record = useCase();
  const [role, setRole] = useState<Role>();
  const isVictim = role?.standing === 'VICTIM';
  const isVehicle = role?.standing === 'VEHICLE';
  return (
    <CommandDialog
      command="addParticipant"
      title="Add a participant"
      submitLabel="Add participant"
      size="xl"
      fixed={{ caseId: record.id }}
      prepare={({ victim, newParty, ...joining }) =>
        chosenParty({
          ...joining,
          // What was keyed under another role is still in the form.
          newParty: isVehicle ? { vehicle: newParty?.vehicle } : { ...newParty, vehicle: null },
          victim: isVictim ? victimDetails(victim) : null,
        })
      }
      done="Participant added."
    >
      <FieldRow>
        <CaseCodeField<Role>
          path="role"
          label="Role"
          table="partyRoles"
          columns="standing confidential"
          required
          onRow={setRole}
        />
        <ChoiceField
          path="attachedTo"
          label="Attached to"
          blank="The case itself"
          choices={participantChoices(present(record).filter(isParty))}
          flex="1 1 200px"
        />
        <OnField label="Joined on" />
      </FieldRow>
      <PartyEntry path="" required isVehicle={isVehicle} />
      {isVictim && <VictimFields />}
      {isVictim || role?.confidential ? (
        <Preamble>
          Who they are is withheld from everyone who may not see non-public records.
        </Preamble>
      ) : (
        <CheckField
          path="confidential"
          label="Withhold who they are"
          description="Only those who may see non-public records will see their name."
        />
      )}
    </CommandDialog>
  );
}

export function DiscloseDialog({ participant }: { participant: Participant }): ReactNode {
  return (
    <CommandDialog
      command="discloseParticipant"
      title="Stop withholding"
      fixed={{ caseId: useCase().id, participantId: participant.id }}
      done="No longer withheld."
    >
      <Preamble>
        Everyone who can see this case will see that <b>{nameOf(participant)}</b> is in it. This
        cannot be undone.
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

export function RemoveParticipantDialog({ participant }: { participant: Participant }): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="removeParticipant"
      title="Remove from the case"
      fixed={{ caseId: id, participantId: participant.id }}
      done="Participant removed."
    >
      <Preamble>
        <b>{nameOf(participant)}</b> stays in the history of the case. Their counsel’s
        representation ends too.
      </Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}

export function IdentifyParticipantDialog({
  participant,
}: {
  participant: Participant;
}): ReactNode {
  const seen = useSeenCase();
  return (
    <CommandDialog
      command="identifyParticipant"
      title="Correct who this is"
      submitLabel="Correct participant"
      size="xl"
      fixed={{ ...seen, participantId: participant.id }}
      prepare={(keyed) => {
        const { partyId, newParty } = chosenParty(keyed);
        return { partyId, newParty, reason: keyed.reason };
      }}
      done="Participant corrected."
    >
      <Preamble>
        The case is now on the record of <b>{nameOf(participant)}</b>. Key the right one: their part
        in the case moves to that record.
      </Preamble>
      <PartyEntry path="" required isVehicle={participant.standing === 'VEHICLE'} />
      <ReasonField />
    </CommandDialog>
  );
}

export function VictimDetailsDialog({ participant }: { participant: Participant }): ReactNode {
  const seen = useSeenCase();
  const { victim } = participant;
  return (
    <CommandDialog
      command="setVictimDetails"
      title="Victim details"
      submitLabel="Save details"
      fixed={{ ...seen, participantId: participant.id }}
      initial={{ victim: { ...victim, languages: [victim?.languages.join(', ') ?? ''] } }}
      prepare={(keyed) => ({ victim: victimDetails(keyed.victim) })}
      done="Victim details saved."
    >
      <Preamble>
        About <b>{nameOf(participant)}</b>. Nothing here goes in the register.
      </Preamble>
      <VictimFields />
    </CommandDialog>
  );
}
