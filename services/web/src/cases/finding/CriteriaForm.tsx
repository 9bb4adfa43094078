import { Button, Stack } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { useLocation } from 'react-router';
import type { Answer } from '../../api/commands';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { CodeField } from '../../forms/CodeField';
import { ChoiceField, DayField, FieldRow, TextField } from '../../forms/fields';
import { Form } from '../../forms/Form';
import { PartyField } from '../../forms/RecordFields';
import { useCourt, useSession } from '../../session/session';
import { FLAG_NAMES } from '../../work/names';
import {
  CRITERIA,
  EVERY_COURT,
  STATUS_CHOICES,
  useCaseCriteria,
  type Criteria,
  type Criterion,
} from './criteria';

const ATTORNEY_NAME = graphql(`
  query AttorneyName($id: ID!) {
    party(id: $id) {
      indexName
    }
  }
`);

const COMMON: readonly Criterion[] = ['name', 'born', 'type', 'status', 'from', 'to', 'court'];
const BLANK = Object.fromEntries(CRITERIA.map((name) => [name, null]));
const LISTS = Object.entries(FLAG_NAMES).map(([value, label]) => ({ value, label }));

function invalid(field: Criterion, message: string): Answer<never> {
  return {
    refusal: { kind: 'INVALID', code: 'INVALID_INPUT', message, problems: [{ field, message }] },
  };
}

function checked(criteria: Criteria): Answer<Criteria> {
  const { role, name, born, identifier, from, to } = criteria;
  if (role && ![name, born, identifier].some((given) => given?.trim()))
    return invalid('name', 'A role needs a name, birth date or identifier to go with it.');
  if (from && to && to < from) return invalid('to', 'This is before the first day.');
  return { result: criteria };
}

/** Fills the form from the address, which changes with Back and Clear as well as with a search. */
function FollowAddress(): null {
  const [criteria] = useCaseCriteria();
  const { key: visit } = useLocation();
  const { code: court } = useCourt();
  const { reset, setValue } = useFormContext();
  const { attorney = '' } = criteria;
  const attorneyName = useRead(ATTORNEY_NAME, { id: attorney }, { pause: !attorney }).data?.party
    ?.indexName;
  const values = JSON.stringify({ ...BLANK, court, ...criteria });
  useEffect(() => reset(JSON.parse(values) as Criteria), [reset, values, visit]);
  useEffect(() => setValue('_attorneyName', attorneyName), [setValue, attorneyName, values, visit]);
  return null;
}

function CommonFields(): ReactNode {
  const { courts } = useSession().viewer;
  const choices = courts.map(({ code, name }) => ({ value: code, label: name }));
  return (
    <FieldRow>
      <TextField path="name" label="Party name" maxLength={200} flex="3 1 170px" />
      <DayField path="born" label="Birth date" w={118} />
      <CodeField path="type" label="Case type" table="caseTypes" flex="1 1 130px" />
      <ChoiceField path="status" label="Status" blank="Any" choices={STATUS_CHOICES} w={168} />
      <DayField path="from" label="Filed from" w={118} />
      <DayField path="to" label="Filed to" w={118} />
      {courts.length > 1 && (
        <ChoiceField
          path="court"
          label="Court"
          required
          withAsterisk={false}
          choices={[...choices, { value: EVERY_COURT, label: 'All my courts' }]}
          flex="1 1 150px"
        />
      )}
    </FieldRow>
  );
}

function FurtherFields(): ReactNode {
  return (
    <>
      <FieldRow>
        <TextField
          path="identifier"
          label="License, plate or other identifier"
          maxLength={60}
          flex="1 1 180px"
        />
        <CodeField path="role" label="Party’s role" table="partyRoles" flex="1 1 180px" />
        <PartyField path="attorney" label="Attorney" attorneysOnly flex="1 1 180px" />
        <TextField
          path="firm"
          label="Firm or office"
          placeholder="The whole name"
          maxLength={200}
          flex="1 1 180px"
        />
      </FieldRow>
      <FieldRow>
        <CodeField path="judge" label="Judge" table="judges" flex="1 1 180px" />
        <CodeField path="officer" label="Citing officer" table="officers" flex="1 1 180px" />
        <DayField path="offense" label="Offense date" flex="1 1 180px" />
        <ChoiceField
          path="list"
          label="On work list"
          blank="Any or none"
          choices={LISTS}
          flex="1 1 180px"
        />
      </FieldRow>
    </>
  );
}

export function CriteriaForm(): ReactNode {
  const [criteria, setCriteria] = useCaseCriteria();
  const hasOtherCourts = useSession().viewer.courts.length > 1;
  const further = CRITERIA.filter((name) => criteria[name] && !COMMON.includes(name)).length;
  const [chosen, setChosen] = useState<boolean>();
  const isExpanded = chosen ?? further > 0;
  const Chevron = isExpanded ? IconChevronUp : IconChevronDown;
  // Text that a picker has not matched is its own state, and goes only with a new field.
  const [clearings, setClearings] = useState(0);
  function clear(): void {
    setClearings(clearings + 1);
    setCriteria({});
  }
  const buttons = (
    <>
      <Button variant="default" onClick={clear}>
        Clear
      </Button>
      <Button
        variant="subtle"
        aria-expanded={isExpanded}
        rightSection={<Chevron size={14} aria-hidden />}
        onClick={() => setChosen(!isExpanded)}
      >
        More{further > 0 && ` (${further} in use)`}
      </Button>
    </>
  );
  return (
    <Form<Criteria, Criteria>
      submitLabel="Find cases"
      buttons={buttons}
      send={async (keyed) => checked(keyed)}
      // The court is spelled out, since whoever is sent the address may be working in another.
      onDone={(keyed) => setCriteria({ ...keyed, court: hasOtherCourts ? keyed.court : undefined })}
    >
      <CommonFields key={clearings} />
      <Stack gap="sm" display={isExpanded ? undefined : 'none'}>
        <FurtherFields key={clearings} />
      </Stack>
      <FollowAddress />
    </Form>
  );
}
