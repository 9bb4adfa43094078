import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { CodeField } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { FieldRow, ProseField, TextField } from '../../forms/fields';
import { CasesField } from '../../forms/RecordFields';
import { CaseCodeField, Preamble, ReasonField } from '../fields';
import { useCase, useSeenCase, type CaseRecord } from '../record';

export type Identifier = CaseRecord['identifiers'][number];

export function CaptionDialog(): ReactNode {
  const [{ caption, isCaptionManual, longTitle }, seen] = [useCase(), useSeenCase()];
  return (
    <CommandDialog
      command="captionCase"
      title="Caption and long title"
      submitLabel="Save caption"
      fixed={seen}
      initial={{ caption: isCaptionManual ? caption : undefined, longTitle }}
      done="Caption saved."
    >
      <TextField
        path="caption"
        label="Fixed caption"
        placeholder={isCaptionManual ? undefined : caption}
        description="Leave it blank for a caption that follows the parties."
      />
      <ProseField
        path="longTitle"
        label="Long title"
        description="The full title, as the pleading gives it."
      />
    </CommandDialog>
  );
}

export function AddIdentifierDialog(): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="addCaseIdentifier"
      title="Add an outside number"
      submitLabel="Add number"
      fixed={{ caseId: id }}
      done="Number added."
    >
      <FieldRow>
        <CaseCodeField path="type" label="Kind of number" table="caseIdentifiers" required />
        <TextField path="value" label="Number" required flex="1 1 auto" />
      </FieldRow>
    </CommandDialog>
  );
}

export function RemoveIdentifierDialog({ identifier }: { identifier: Identifier }): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="removeCaseIdentifier"
      title="Remove the number"
      fixed={{ caseId: id, identifierId: identifier.id }}
      done="Number removed."
    >
      <Preamble>
        {identifier.type.name} <b>{identifier.value}</b> is taken off this case.
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

function PlacementFields(): ReactNode {
  const { setValue } = useFormContext();
  const caseType = (useWatch({ name: 'caseType' }) as string | null) ?? undefined;
  return (
    <>
      <FieldRow>
        <CodeField
          path="caseType"
          label="Case type"
          table="caseTypes"
          required
          flex="1 1 200px"
          onRow={() => setValue('category', null)}
        />
        <CodeField
          path="category"
          label="Category"
          table="categories"
          caseType={caseType}
          flex="1 1 200px"
        />
      </FieldRow>
      <CodeField path="location" label="Location" table="locations" />
    </>
  );
}

export function ReclassifyDialog(): ReactNode {
  const [{ caseType, category, location }, seen] = [useCase(), useSeenCase()];
  return (
    <CommandDialog
      command="reclassifyCase"
      title="Change type or location"
      submitLabel="Reclassify"
      fixed={seen}
      initial={{ caseType: caseType.code, category: category?.code, location: location?.code }}
      done="Case reclassified."
    >
      <Preamble>The case keeps its number. Its type decides who may see it.</Preamble>
      <PlacementFields />
      <ReasonField />
    </CommandDialog>
  );
}

export function RenumberDialog(): ReactNode {
  const { id, number } = useCase();
  return (
    <CommandDialog
      command="renumberCases"
      title="Correct the case number"
      submitLabel="Renumber"
      prepare={(keyed) => ({ ...keyed, caseIds: [id, ...(keyed.caseIds ?? [])] })}
      done="Number corrected."
    >
      <Preamble>
        <b>{number}</b> will still find this case, and is never given to another.
      </Preamble>
      <TextField path="firstNumber" label="New number" required />
      <ReasonField />
      <CasesField
        path="caseIds"
        label="Further cases, for a run"
        description="They take the numbers that follow, in the order picked."
        except={id}
      />
    </CommandDialog>
  );
}
