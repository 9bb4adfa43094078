import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { OverrideField } from '../../calendar/SettingFields';
import { useCalendarTables } from '../../calendar/tables';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, choicesOf, ChoicesField, TextField } from '../../forms/fields';
import { CasesField } from '../../forms/RecordFields';
import { useCourt } from '../../session/session';
import { idsOf, nameOn, useSitting, type Line } from '../sitting';

const DEFENDANTS = graphql(`
  query WalkInDefendants($id: ID!) {
    case(id: $id) {
      participants {
        name
        standing
        party {
          id
        }
      }
    }
  }
`);

function WhoField(): ReactNode {
  const [id = ''] = (useWatch({ name: 'caseIds' }) as string[] | null | undefined) ?? [];
  const { participants = [] } = useRead(DEFENDANTS, { id }, { pause: !id }).data?.case ?? {};
  const choices = participants.flatMap(({ name, standing, party }) =>
    standing === 'RESPONDENT' && name && party ? { value: party.id, label: name } : [],
  );
  return (
    choices.length > 1 && (
      <ChoiceField path="partyId" label="Who has come" required choices={choices} />
    )
  );
}

interface WalkIn {
  /** A case of the defendant at the bench. */
  readonly of?: { caseId: string; number: string; partyId?: string };
}

export function WalkInDialog({ of }: WalkIn): ReactNode {
  const { id: sittingId, hearingTypes: heard, placesLeft, list } = useSitting();
  const types = useCalendarTables().hearingTypes.filter(
    ({ value }) => heard.length === 0 || heard.includes(value),
  );
  return (
    <CommandDialog
      command="addWalkIns"
      title={of ? `Add ${of.number} to this list` : 'Add a walk-in'}
      submitLabel="Add and check in"
      fixed={{
        court: useCourt().code,
        sittingId,
        ...(of && { caseIds: [of.caseId], partyId: of.partyId }),
      }}
      initial={{ type: list[0]?.hearing.type.code ?? heard[0] }}
      done="Added to the list."
    >
      {!of && <CasesField path="caseIds" label="Cases" required />}
      {!of && <WhoField />}
      <ChoiceField path="type" label="For" required choices={types} />
      {placesLeft === 0 && <OverrideField />}
    </CommandDialog>
  );
}

export function NoteDialog({ line }: { line: Line }): ReactNode {
  const { caseId, hearingId } = idsOf(line);
  return (
    <CommandDialog
      command="annotateHearing"
      title={`Note on ${nameOn(line)}`}
      submitLabel="Save note"
      fixed={{ caseId, hearingId }}
      initial={{ note: line.note }}
    >
      <TextField path="note" label="Note" description="For courtroom staff. It is not docketed." />
    </CommandDialog>
  );
}

export function NeedDialog({ line }: { line: Line }): ReactNode {
  return (
    <CommandDialog
      command="flagPerson"
      title={`Flag ${nameOn(line)}`}
      submitLabel="Save"
      fixed={{ partyId: line.defendant?.party?.id }}
      initial={{ kind: 'INTERPRETER' }}
    >
      <ChoiceField
        path="kind"
        label="Kind"
        required
        choices={choicesOf('INTERPRETER', 'ACCOMMODATION', 'CAUTION')}
      />
      <TextField
        path="text"
        label="Language, need or danger"
        required
        description="It shows on all their cases."
      />
    </CommandDialog>
  );
}

const SANCTIONS = [
  { value: 'FEE', label: 'The fee' },
  { value: 'CHARGE', label: 'The added charge' },
  { value: 'LETTER', label: 'The courtesy letter' },
  { value: 'WARRANT', label: 'The warrant' },
  { value: 'FORFEITURE', label: 'Forfeiture of any bond' },
];

export function NoShowDialog({ line }: { line: Line }): ReactNode {
  return (
    <CommandDialog
      command="recordFailureToAppear"
      title={`${nameOn(line)} failed to appear`}
      submitLabel="Record failure to appear"
      fixed={idsOf(line)}
      done="Failure to appear recorded."
    >
      <ChoicesField
        path="without"
        label="Leave out"
        description="With none ticked, the court’s rule applies."
        choices={SANCTIONS}
      />
      <TextField path="reason" label="Reason" description="Needed to leave anything out." />
    </CommandDialog>
  );
}
