import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CommandDialog } from '../../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DayField,
  FieldRow,
  NumberField,
  TextField,
  TimeField,
} from '../../forms/fields';
import { measured, MeasureFields, useIsWeighed } from '../../intake/measures';
import { CaseCodeField, OnField, Preamble, ReasonAndDay, soleId } from '../fields';
import { defendantsIn, participantChoices, present } from '../participants/query';
import { useCase, useSeenCase } from '../record';
import { describeCount, isLive, type Charge } from './query';

const FIRST_STAGES = [
  { value: 'FILED', label: 'Filed' },
  { value: 'ARREST', label: 'Charged on arrest' },
];

function WordingField(): ReactNode {
  return (
    <TextField
      path="wording"
      label="Wording"
      placeholder="As in the offense table"
      flex="1 1 auto"
    />
  );
}

function CircumstanceFields(): ReactNode {
  const isWeighed = useIsWeighed()(useWatch({ name: 'offence' }) as string | undefined);
  return (
    <>
      <FieldRow>
        <TextField path="circumstances.place" label="Place" flex="1 1 200px" />
        <TimeField path="circumstances.time" label="Time" />
        <TextField path="circumstances.incidentNumber" label="Incident number" w={150} />
        <TextField path="circumstances.citationNumber" label="Citation number" w={150} />
      </FieldRow>
      <FieldRow>
        <DayField path="circumstances.arrestedOn" label="Arrest date" />
        <TextField path="circumstances.arrestingAgency" label="Arresting agency" flex="1 1 160px" />
        <MeasureFields path="circumstances" isWeighed={isWeighed} />
        <NumberField path="circumstances.bloodAlcohol" label="Blood alcohol" decimal w={100} />
      </FieldRow>
      <Group gap="lg">
        <CheckField path="circumstances.domesticViolence" label="Domestic violence" />
        <CheckField path="circumstances.injury" label="Injury" />
      </Group>
    </>
  );
}

export function AddChargeDialog(): ReactNode {
  const record = useCase();
  const isWeighed = useIsWeighed();
  const chargeable = present(record).filter(
    ({ standing }) => standing === 'RESPONDENT' || standing === 'VEHICLE',
  );

  // A further count usually arises from the same incident.
  const last = record.charges.findLast(isLive);
  const { place, time, incidentNumber, arrestedOn, arrestingAgency } = last?.circumstances ?? {};
  return (
    <CommandDialog
      command="addCharge"
      title="Add a count"
      submitLabel="Add count"
      size="xl"
      fixed={{ caseId: record.id }}
      initial={{
        participantId: soleId(defendantsIn(record)) ?? soleId(chargeable),
        stage: 'FILED',
        offenceOn: last?.offenceOn,
        circumstances: { place, time, incidentNumber, arrestedOn, arrestingAgency },
      }}
      prepare={(keyed) => ({
        ...keyed,
        circumstances: measured(keyed.circumstances ?? {}, isWeighed(keyed.offence)),
      })}
      done="Count added."
    >
      <FieldRow>
        <ChoiceField
          path="participantId"
          label="Against"
          required
          choices={participantChoices(chargeable)}
          flex="1 1 170px"
        />
        <DayField path="offenceOn" label="Offense date" required />
        <CaseCodeField
          path="offence"
          label="Offense"
          table="offences"
          dayPath="offenceOn"
          showCode
          required
          flex="2 1 260px"
        />
      </FieldRow>
      <FieldRow>
        <WordingField />
        <ChoiceField path="stage" label="Stage" required choices={FIRST_STAGES} w={170} />
        <OnField label="Charged on" />
      </FieldRow>
      <CircumstanceFields />
    </CommandDialog>
  );
}

export function AmendChargeDialog({ charge }: { charge: Charge }): ReactNode {
  const seen = useSeenCase();
  const isOnArrest = charge.current.stage === 'ARREST';
  const stages = [
    ...(isOnArrest ? [{ value: 'FILED', label: 'Filed by the prosecutor' }] : []),
    ...choicesOf('AMENDED', 'REDUCED'),
  ];
  return (
    <CommandDialog
      command="amendCharge"
      title={`Amend count ${charge.count}`}
      fixed={{ ...seen, chargeId: charge.id }}
      initial={{ stage: isOnArrest ? 'FILED' : 'AMENDED' }}
      done={`Count ${charge.count} amended.`}
    >
      <Preamble>
        <b>{describeCount(charge)}</b>, {charge.current.statute}. This version stays in the count’s
        history.
      </Preamble>
      <FieldRow>
        <CaseCodeField
          path="offence"
          label="New offense"
          table="offences"
          on={charge.offenceOn}
          showCode
          required
        />
        <ChoiceField path="stage" label="Change" required choices={stages} w={200} />
      </FieldRow>
      <WordingField />
      <ReasonAndDay />
    </CommandDialog>
  );
}
