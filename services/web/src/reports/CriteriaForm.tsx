import { Button, Group } from '@mantine/core';
import { useEffect, type ComponentProps, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { Link, useNavigate } from 'react-router';
import { refreshAll } from '../api/client';
import type { Answer } from '../api/commands';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { formatMoney } from '../format/money';
import { CodeField } from '../forms/CodeField';
import {
  ChoiceField,
  DayField,
  FieldRow,
  MoneyField,
  NumberField,
  TextField,
} from '../forms/fields';
import { Form } from '../forms/Form';
import { PartyField } from '../forms/RecordFields';
import { useCourt } from '../session/session';
import { presetsFor } from './periods';
import { searchOf, type Criteria, type Definition } from './query';
import classes from './reports.module.css';

const PARTY_NAME = graphql(`
  query ReportPartyName($id: ID!) {
    party(id: $id) {
      indexName
    }
  }
`);

type Parameter = Definition['parameters'][number];
type Keyed = Record<string, string | number | null | undefined>;

interface Props {
  readonly report: Definition;
  readonly criteria: Criteria;
}

function usePartyName(id: string | undefined): string | undefined {
  return useRead(PARTY_NAME, { id: id ?? '' }, { pause: !id }).data?.party?.indexName;
}

/** A parameter's value as the form showed it, for a printed heading. */
export function ParameterValue({
  parameter: { kind, choices },
  value,
}: {
  parameter: Parameter;
  value: string;
}): ReactNode {
  const { currency } = useCourt();
  const name = usePartyName(kind === 'PARTY' ? value : undefined);
  if (kind === 'MONEY') return formatMoney(Number(value), currency);
  return name ?? choices.find((choice) => choice.value === value)?.label ?? value;
}

function NamedPartyField({
  path,
  label,
  given,
}: {
  path: string;
  label: string;
  given?: string;
}): ReactNode {
  const { setValue } = useFormContext();
  const name = usePartyName(given);
  useEffect(() => setValue(`_${path}Name`, name), [setValue, path, name]);
  return <PartyField path={path} label={label} w={240} />;
}

function ParameterField({ parameter, given }: { parameter: Parameter; given?: string }): ReactNode {
  const field = { path: parameter.key, label: parameter.label };
  switch (parameter.kind) {
    case 'TEXT':
      return <TextField {...field} maxLength={200} w={170} />;
    case 'NUMBER':
      return <NumberField {...field} w={parameter.label.length > 14 ? 160 : 105} />;
    case 'MONEY':
      return <MoneyField {...field} w={175} />;
    case 'CHOICE':
      return (
        <ChoiceField
          {...field}
          blank={parameter.choices[0]?.label}
          choices={parameter.choices.slice(1)}
          w={210}
        />
      );
    case 'CODE':
      return (
        <CodeField
          {...field}
          table={parameter.table as ComponentProps<typeof CodeField>['table']}
          w={210}
        />
      );
    case 'PARTY':
      return <NamedPartyField {...field} given={given} />;
  }
}

function checked(keyed: Keyed): Answer<Criteria> {
  if (keyed.from && keyed.to && keyed.to < keyed.from) {
    const message = 'This is before the first day.';
    return {
      refusal: {
        kind: 'INVALID',
        code: 'INVALID_INPUT',
        message,
        problems: [{ field: 'to', message }],
      },
    };
  }
  const given = Object.entries(keyed).filter(([key]) => !key.startsWith('_'));
  return {
    result: Object.fromEntries(given.map(([key, value]) => [key, String(value ?? '').trim()])),
  };
}

/** Refills the form when the address changes, as it does with Back and with a preset. */
function FollowAddress({ values }: { values: Keyed }): null {
  const { setValue } = useFormContext();
  const wanted = JSON.stringify(values);
  useEffect(() => {
    for (const [path, value] of Object.entries(JSON.parse(wanted) as Keyed)) setValue(path, value);
  }, [setValue, wanted]);
  return null;
}

function Presets({ report, criteria }: Props): ReactNode {
  return (
    <Group gap={4} role="group" aria-label="Period">
      {presetsFor(report.period, useCourt().today).map(({ label, from, to }) => {
        const isChosen = from === criteria.from && to === criteria.to;
        return (
          <Button
            key={label}
            component={Link}
            to={{ search: searchOf({ ...criteria, from, to }) }}
            size="compact-sm"
            fw={500}
            variant={isChosen ? 'filled' : 'subtle'}
            aria-current={isChosen}
          >
            {label}
          </Button>
        );
      })}
    </Group>
  );
}

/** The address holds the criteria, so a report can be bookmarked, and Back goes to the last run. */
export function CriteriaForm({ report, criteria }: Props): ReactNode {
  const navigate = useNavigate();
  const figures = report.parameters.filter(
    ({ key, kind }) => /^\d+$/.test(criteria[key] ?? '') && (kind === 'MONEY' || kind === 'NUMBER'),
  );
  const blank = ['from', 'to', ...report.parameters.map(({ key }) => key)].map(
    (key) => [key, null] as const,
  );
  const initial = {
    ...Object.fromEntries(blank),
    ...criteria,
    ...Object.fromEntries(figures.map(({ key }) => [key, Number(criteria[key])])),
  };
  return (
    <div className={classes.criteria}>
      <Presets report={report} criteria={criteria} />
      <Form<Keyed, Criteria>
        initial={initial}
        submitLabel="Run report"
        send={async (keyed) => checked(keyed)}
        onDone={(keyed) => {
          void navigate({ search: searchOf(keyed) });
          if (searchOf(keyed) === searchOf(criteria)) refreshAll();
        }}
      >
        <FieldRow>
          {report.period !== 'AS_OF' && <DayField path="from" label="From" w={118} />}
          <DayField path="to" label={report.period === 'AS_OF' ? 'As of' : 'Through'} w={118} />
          {report.parameters.map((parameter) => (
            <ParameterField
              key={parameter.key}
              parameter={parameter}
              given={criteria[parameter.key]}
            />
          ))}
        </FieldRow>
        <FollowAddress values={initial} />
      </Form>
    </div>
  );
}
