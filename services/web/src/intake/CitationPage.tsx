import { Button, Group, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useFieldArray, useWatch } from 'react-hook-form';
import type { CommandResult } from '../api/commands';
import { graphql, type CommandInput } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseLink } from '../cases/summary';
import { CodeField } from '../forms/CodeField';
import { CommandForm } from '../forms/CommandForm';
import { CheckField, DayField, FieldRow, NumberField, TextField, TimeField } from '../forms/fields';
import type { Draft } from '../forms/values';
import { chosenParty } from '../parties/entry/choice';
import { PartyEntry } from '../parties/entry/PartyEntry';
import { useCourt } from '../session/session';
import { ActionButton } from '../ui/actions';
import { Notice } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { useCitableTypes } from './citable';
import { DraftButtons } from './DraftButtons';
import { FormSection } from './FormSection';
import { measured, MeasureFields, useIsWeighed } from './measures';
import { PlaceholderDialog } from './PlaceholderDialog';

type Keyed = Draft<CommandInput<'enterCitation'>>;

const CITED = graphql(`
  query Cited($text: String!) {
    searchCases(text: $text, first: 5) {
      nodes {
        case {
          id
          number
          identifiers {
            value
            type {
              code
            }
          }
        }
      }
    }
  }
`);

const bare = (number: string): string => number.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Says so at once, before the rest of the citation has been keyed for nothing. */
function AlreadyEntered(): ReactNode {
  const [number] = useDebouncedValue(
    bare((useWatch({ name: 'number' }) as string | undefined) ?? ''),
    250,
  );
  const { data } = useRead(CITED, { text: number }, { pause: number.length < 3 });
  const found = data?.searchCases.nodes.find((hit) =>
    hit.case.identifiers.some(
      ({ type, value }) => type.code === 'CITATION' && bare(value) === number,
    ),
  );
  return (
    found && (
      <Notice tone="warning" role="alert">
        This citation has already been entered, as <CaseLink {...found.case} />.
      </Notice>
    )
  );
}

/** There is always one empty row, so that another violation is only a Tab away. */
function Violations(): ReactNode {
  const [violations = [], offenceOn] = useWatch({ name: ['violations', 'offenceOn'] }) as [
    Keyed['violations'] & object,
    string,
  ];
  const isWeighed = useIsWeighed();
  const lastBegun = violations.findLastIndex((row) => Object.values(row ?? {}).some(Boolean));
  return Array.from({ length: lastBegun + 2 }, (_, at) => (
    <FieldRow key={at}>
      <CodeField
        path={`violations.${at}.offence`}
        label={`Violation ${at + 1}`}
        table="offences"
        on={offenceOn}
        showCode
        required={at === 0 || at <= lastBegun}
        flex="1 1 280px"
      />
      <MeasureFields path={`violations.${at}`} isWeighed={isWeighed(violations[at]?.offence)} />
      <NumberField path={`violations.${at}.bloodAlcohol`} label="Blood alcohol" decimal w={96} />
    </FieldRow>
  ));
}

function OtherPeople(): ReactNode {
  const { fields, append } = useFieldArray({ name: 'witnesses' });
  const [hasComplainant, setHasComplainant] = useState(Boolean(useWatch({ name: 'complainant' })));
  return (
    <>
      {hasComplainant && (
        <FormSection title="Complainant">
          <PartyEntry path="complainant" />
        </FormSection>
      )}
      {fields.map(({ id }, at) => (
        <FormSection key={id} title={`Witness ${at + 1}`}>
          <PartyEntry path={`witnesses.${at}`} />
        </FormSection>
      ))}
      <Group gap="xs">
        <Button variant="subtle" size="compact-sm" onClick={() => append({})}>
          Add a witness
        </Button>
        <Button
          variant="subtle"
          size="compact-sm"
          disabled={hasComplainant}
          onClick={() => setHasComplainant(true)}
        >
          Add a complainant
        </Button>
      </Group>
    </>
  );
}

function CitationFields(): ReactNode {
  const [offenceOn, caseType] = useWatch({ name: ['offenceOn', 'caseType'] }) as (
    string | undefined
  )[];
  return (
    <>
      <FormSection title="Citation">
        <FieldRow>
          <TextField path="number" label="Citation number" required autoFocus w={150} />
          <CodeField
            path="officer"
            label="Officer"
            table="officers"
            on={offenceOn}
            showCode
            required
            flex="2 1 220px"
          />
          <DayField path="offenceOn" label="Offense date" required />
          <TimeField path="offenceTime" label="Time" w={76} />
          <TextField path="place" label="Place" flex="3 1 220px" />
        </FieldRow>
        <AlreadyEntered />
      </FormSection>
      <FormSection title="Defendant">
        <PartyEntry path="defendant" />
      </FormSection>
      <FormSection title="Vehicle">
        <PartyEntry path="vehicle" isVehicle />
      </FormSection>
      <FormSection title="Violations">
        <Violations />
      </FormSection>
      <FormSection title="Other">
        <FieldRow>
          <TextField path="roadConditions" label="Road conditions" flex="2 1 140px" />
          <TextField path="policeCaseNumber" label="Police case number" w={140} />
          <DayField path="filedOn" label="Filed" placeholder="Today" w={110} />
          <CodeField
            path="caseType"
            label="Case type"
            table="caseTypes"
            placeholder="By violation"
            flex="1 1 120px"
          />
          <CodeField
            path="location"
            label="Location"
            table="locations"
            caseType={caseType}
            flex="1 1 120px"
          />
          <CodeField path="judge" label="Judge" table="judges" flex="1 1 120px" />
          <TextField path="zone" label="Zone" w={80} />
          <DayField
            path="appearOn"
            label="Court date"
            direction="future"
            placeholder="Next free"
            w={110}
          />
        </FieldRow>
        <Group gap="lg" mt={4}>
          <CheckField path="accident" label="Accident" />
          <CheckField path="commercialVehicle" label="Commercial vehicle" />
          <CheckField path="commercialLicence" label="Commercial license" />
          <CheckField path="hazardousMaterials" label="Hazardous materials" />
        </Group>
      </FormSection>
      <OtherPeople />
    </>
  );
}

function prepare(keyed: Keyed, isWeighed: ReturnType<typeof useIsWeighed>): Keyed {
  return {
    ...keyed,
    violations: keyed.violations?.map((one) => measured(one, isWeighed(one.offence))),
    defendant: chosenParty(keyed.defendant),
    vehicle: chosenParty(keyed.vehicle),
    complainant: chosenParty(keyed.complainant),
    witnesses: keyed.witnesses?.map((witness) => chosenParty(witness)),
  };
}

interface Saved extends CommandResult<'enterCitation'> {
  readonly citation: string;
}

export function CitationPage(): ReactNode {
  const { code: court } = useCourt();
  const [next, setNext] = useState<{ serial: number; kept?: Keyed; saved?: Saved }>({ serial: 0 });
  const { serial, kept, saved } = next;
  const isWeighed = useIsWeighed();
  // A violation's own case type is an adult one, which a juvenile clerk may not open.
  const citable = useCitableTypes();
  const blank = citable.every(({ kind }) => kind === 'JUVENILE')
    ? { caseType: citable[0]?.code }
    : {};
  return (
    <Page
      title="Key a citation"
      actions={
        <>
          <Stack role="status">
            {saved && (
              <Notice tone="good" style={{ paddingBlock: 4 }}>
                Citation {saved.citation} is filed as{' '}
                {saved.cases.map((opened) => (
                  <span key={opened.id}>
                    <CaseLink {...opened} />{' '}
                  </span>
                ))}
              </Notice>
            )}
          </Stack>
          <ActionButton
            action={{
              label: 'Open a placeholder',
              needs: 'OPEN_CASES',
              dialog: <PlaceholderDialog />,
            }}
          />
        </>
      }
    >
      <Panel padded>
        <CommandForm
          key={serial}
          command="enterCitation"
          fixed={{ court }}
          initial={{ ...blank, ...kept }}
          draftKey={`citation.${court}`}
          prepare={(keyed) => prepare(keyed, isWeighed)}
          enterSubmits={false}
          submitLabel="File citation"
          buttons={<DraftButtons blank={blank} onCleared={() => setNext({ serial: serial + 1 })} />}
          // Citations come in bundles, from one officer and for one courtroom.
          onDone={({ cases }, { number, officer, location, judge }) =>
            setNext({
              serial: serial + 1,
              kept: { officer, location, judge },
              saved: { cases, citation: number ?? '' },
            })
          }
        >
          <CitationFields />
        </CommandForm>
      </Panel>
    </Page>
  );
}
