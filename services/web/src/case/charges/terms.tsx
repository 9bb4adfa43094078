import { Box } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { formatMoney } from '../../format/money';
import { counted, joined } from '../../format/words';
import {
  CheckField,
  ChoiceField,
  DayField,
  MoneyField,
  NumberField,
  TextField,
} from '../../forms/fields';
import type { Draft } from '../../forms/values';
import { SmallButton } from '../../ui/SmallButton';
import { soleId } from '../fields';
import { nameIn, participantChoices, present, type Participant } from '../participants/query';
import { useCase, type CaseRecord } from '../record';
import { Rows } from '../Rows';
import type { Term } from './query';

type TermKind = Schema<'TermKind'>;
type KeyedTerm = Draft<Schema<'SentenceTermInput'>>;
type Measure =
  | 'amountCents'
  | 'years'
  | 'months'
  | 'weeks'
  | 'days'
  | 'hours'
  | 'victimId'
  | 'startsOn'
  | 'consecutive'
  | 'weekends'
  | 'creditDays'
  | 'dueInDays'
  | 'provider';

const LENGTH: Measure[] = ['years', 'months', 'weeks', 'days', 'startsOn'];
const TASK: Measure[] = ['dueInDays', 'provider'];

const KINDS: Record<TermKind, { label: string; measures: Measure[] }> = {
  FINE: { label: 'Fine', measures: ['amountCents'] },
  FEE: { label: 'Fee', measures: ['amountCents'] },
  CUSTODY: { label: 'Custody', measures: [...LENGTH, 'consecutive', 'weekends', 'creditDays'] },
  PROBATION: { label: 'Probation', measures: [...LENGTH, 'provider'] },
  RESTITUTION: { label: 'Restitution', measures: ['amountCents', 'victimId'] },
  SERVICE: { label: 'Community service', measures: ['hours', ...TASK] },
  LICENCE_SUSPENSION: { label: 'License suspension', measures: LENGTH },
  INTERLOCK: { label: 'Ignition interlock', measures: [...LENGTH, 'provider'] },
  PROGRAMME: { label: 'Program', measures: TASK },
  CONDITION: { label: 'Condition', measures: TASK },
};

export const BLANK_TERM: KeyedTerm = {
  kind: null,
  amountCents: null,
  years: null,
  months: null,
  weeks: null,
  days: null,
  startsOn: null,
  consecutive: null,
  weekends: null,
  creditDays: null,
  dueInDays: null,
  provider: null,
  hours: null,
  victimId: null,
  undetermined: null,
  suspended: null,
  description: null,
};

function victimsIn(record: CaseRecord): Participant[] {
  return present(record).filter(({ standing }) => standing === 'VICTIM');
}

export function blankTerm(record: CaseRecord): KeyedTerm {
  return { ...BLANK_TERM, victimId: soleId(victimsIn(record)) ?? null };
}

/** The terms without whatever was keyed in a row before its kind was changed. */
export function keyedTerms(terms: KeyedTerm[] | null | undefined): KeyedTerm[] | undefined {
  return terms?.map((term) => {
    const { kind, description, suspended } = term;
    if (!kind) return {};
    const isLeftOpen = kind === 'RESTITUTION' && term.undetermined;
    return {
      kind,
      description,
      suspended,
      ...Object.fromEntries(KINDS[kind].measures.map((measure) => [measure, term[measure]])),
      ...(isLeftOpen && { undetermined: true, amountCents: null }),
    };
  });
}

export function Terms({ of: terms }: { of: readonly Term[] }): ReactNode {
  const record = useCase();
  const describe = (term: Term): string =>
    joined(
      [
        KINDS[term.kind].label,
        term.amountCents !== null && formatMoney(term.amountCents, record.court.currency),
        term.years && counted(term.years, 'year'),
        term.months && counted(term.months, 'month'),
        term.weeks && counted(term.weeks, 'week'),
        term.days && counted(term.days, 'day'),
        term.hours && counted(term.hours, 'hour'),
        term.weekends && 'on weekends',
        term.startsOn && `from ${formatDay(term.startsOn)}`,
        term.consecutive && '(consecutive)',
        term.creditDays && `(credit for ${counted(term.creditDays, 'day')} served)`,
        term.dueInDays && `within ${counted(term.dueInDays, 'day')}`,
        term.provider && `with ${term.provider}`,
        term.victimId && `to ${nameIn(record, term.victimId)}`,
        term.undetermined && '(amount to be determined)',
        term.description && `(${term.description})`,
        term.suspended && '(suspended)',
      ],
      ' ',
    );
  return terms.map((term, at) => <div key={at}>{describe(term)}</div>);
}

type Victims = readonly Pick<Participant, 'id' | 'label' | 'name'>[];

interface TermRowProps {
  readonly path: string;
  readonly required: boolean;
  readonly victims: Victims;
  /** Shows only what is needed or was given, until more is asked for. */
  readonly isBrief?: boolean;
}

/** What a brief row shows: a template's nine terms would otherwise take seventy fields. */
function briefly(term: KeyedTerm): string[] {
  const given = Object.entries(term).flatMap(([field, value]) => (value ? field : []));
  const hasLength = (term.years ?? term.months ?? term.weeks ?? term.days ?? null) !== null;
  return [...given, 'amountCents', 'hours', 'victimId', ...(hasLength ? [] : ['months', 'days'])];
}

function TermRow({ path, required, victims, isBrief }: TermRowProps): ReactNode {
  const term = (useWatch({ name: path }) ?? {}) as KeyedTerm;
  const { kind } = term;
  const [only, setOnly] = useState(() => (isBrief ? briefly(term) : undefined));
  const isLeftOpen = Boolean(term.undetermined) && kind === 'RESTITUTION';
  const has = (measure: Measure): boolean =>
    Boolean(kind && KINDS[kind].measures.includes(measure) && (only?.includes(measure) ?? true));
  const kinds = Object.entries(KINDS)
    .filter(([value]) => value !== 'RESTITUTION' || victims.length > 0)
    .map(([value, { label }]) => ({ value, label }));
  return (
    <>
      <ChoiceField
        path={`${path}.kind`}
        label="Term"
        required={required}
        blank={required ? '' : 'No sentence yet'}
        choices={kinds}
        w={172}
      />
      {has('amountCents') && !isLeftOpen && (
        <MoneyField path={`${path}.amountCents`} label="Amount" required w={110} />
      )}
      {has('victimId') && (
        <ChoiceField
          path={`${path}.victimId`}
          label="To"
          required
          choices={participantChoices(victims)}
          w={160}
        />
      )}
      {kind === 'RESTITUTION' && (
        <Box mt={29}>
          <CheckField path={`${path}.undetermined`} label="Left open" />
        </Box>
      )}
      {has('years') && <NumberField path={`${path}.years`} label="Years" w={58} />}
      {has('months') && <NumberField path={`${path}.months`} label="Months" w={58} />}
      {has('weeks') && <NumberField path={`${path}.weeks`} label="Weeks" w={58} />}
      {has('days') && <NumberField path={`${path}.days`} label="Days" w={76} />}
      {has('hours') && <NumberField path={`${path}.hours`} label="Hours" required />}
      {has('creditDays') && <NumberField path={`${path}.creditDays`} label="Days credit" w={84} />}
      {has('startsOn') && (
        <DayField path={`${path}.startsOn`} label="Starts" placeholder="At once" w={110} />
      )}
      {has('dueInDays') && (
        <NumberField path={`${path}.dueInDays`} label="Days to finish" w={100} />
      )}
      {has('provider') && <TextField path={`${path}.provider`} label="Provider" w={140} />}
      {has('consecutive') && (
        <Box mt={29}>
          <CheckField path={`${path}.consecutive`} label="Consecutive" />
        </Box>
      )}
      {has('weekends') && (
        <Box mt={29}>
          <CheckField path={`${path}.weekends`} label="Weekends" />
        </Box>
      )}
      {kind && (
        <>
          <TextField
            path={`${path}.description`}
            label="Detail"
            required={KINDS[kind].measures === TASK}
            flex="1 1 100px"
          />
          <Box mt={29}>
            <CheckField path={`${path}.suspended`} label="Suspended" />
          </Box>
          {isBrief && (
            <SmallButton
              mt={26}
              aria-expanded={!only}
              onClick={() => setOnly(only ? undefined : briefly(term))}
            >
              {only ? 'More' : 'Less'}
            </SmallButton>
          )}
        </>
      )}
    </>
  );
}

interface TermsProps {
  readonly path: string;
  readonly optional?: boolean;
}

export function TermRows({
  victims,
  isBrief,
  ...rows
}: TermsProps & Pick<TermRowProps, 'victims' | 'isBrief'> & { legend: string }): ReactNode {
  return (
    <Rows {...rows} noun="term" blank={{ ...BLANK_TERM, victimId: soleId(victims) ?? null }}>
      {(row, required) => <TermRow path={row} {...{ required, victims, isBrief }} />}
    </Rows>
  );
}

export function TermsField(props: TermsProps): ReactNode {
  return <TermRows {...props} legend="Sentence" victims={victimsIn(useCase())} />;
}
