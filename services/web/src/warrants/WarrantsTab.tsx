import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CaseCodeField, OnField, ReasonField, soleId } from '../case/fields';
import { defendantsIn, isWithheld, participantChoices, present } from '../case/participants/query';
import { isOpen, useCase, type CaseRecord } from '../case/record';
import type { TableRow } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField, ChoicesField, FieldRow, MoneyField, TextField } from '../forms/fields';
import { chosenParty } from '../parties/entry/choice';
import { PartyEntry } from '../parties/entry/PartyEntry';
import type { Action } from '../ui/actions';
import { CONDITIONS } from './warrant';
import { WarrantPanel } from './WarrantPanel';

const SOMEONE_ELSE = 'SOMEONE_ELSE';

function NonPartyFields(): ReactNode {
  const role = (
    <CaseCodeField<TableRow & { standing: string }>
      path="nonParty.role"
      label="Their role"
      table="partyRoles"
      columns="standing"
      only={({ standing }) => standing === 'NON_PARTY'}
      required
    />
  );
  return (
    useWatch({ name: 'participantId' }) === SOMEONE_ELSE && (
      <PartyEntry path="nonParty" leading={role} required />
    )
  );
}

function IssueDialog(): ReactNode {
  const record = useCase();
  const people = present(record).filter((one) => one.standing !== 'VEHICLE' && !isWithheld(one));
  return (
    <CommandDialog
      command="issueWarrant"
      title="Issue a warrant"
      fixed={{ caseId: record.id }}
      initial={{ participantId: soleId(defendantsIn(record)) }}
      prepare={({ participantId, nonParty, ...rest }) => {
        if (participantId !== SOMEONE_ELSE) return { ...rest, participantId };
        const { partyId, newParty } = chosenParty(nonParty) ?? {};
        return { ...rest, nonParty: { role: nonParty?.role, partyId, newParty } };
      }}
      size="xl"
      done="The warrant is active."
    >
      <FieldRow>
        <ChoiceField
          path="participantId"
          label="For"
          required
          choices={[
            ...participantChoices(people),
            { value: SOMEONE_ELSE, label: 'Someone not in the case' },
          ]}
          flex="1 1 auto"
        />
        <CaseCodeField path="type" label="Type" table="warrantTypes" required />
      </FieldRow>
      <NonPartyFields />
      <FieldRow>
        <ReasonField />
        <OnField />
      </FieldRow>
      <FieldRow>
        <CaseCodeField
          path="judge"
          label="Signed by"
          table="judges"
          required={!record.judge}
          placeholder={record.judge?.name}
        />
        <CaseCodeField
          path="agency"
          label="To be served by"
          table="agencies"
          placeholder="Any agency"
        />
        <MoneyField path="bailCents" label="Bail" />
      </FieldRow>
      <TextField path="whereabouts" label="Where they may be found" />
      <ChoicesField
        path="conditions"
        label="Terms"
        choices={Object.entries(CONDITIONS).map(([value, label]) => ({ value, label }))}
      />
    </CommandDialog>
  );
}

export function issueWarrantAction(record: CaseRecord): Action {
  return {
    label: 'Issue a warrant',
    needs: 'ISSUE_WARRANTS',
    when: isOpen(record),
    dialog: <IssueDialog />,
  };
}

export function WarrantsTab(): ReactNode {
  return useCase()
    .warrants.toReversed()
    .map((warrant) => <WarrantPanel key={warrant.number} warrant={warrant} />);
}
