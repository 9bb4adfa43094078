import { useSearchParams } from 'react-router';
import type { Schema } from '../../api/graphql';
import { isDay } from '../../format/days';
import { choicesOf, type Choice } from '../../forms/fields';
import { useAddressText } from '../../search/address';
import { FLAG_NAMES } from '../../work/names';

type Status = Schema<'CaseStatus'> | 'OPEN';

export const STATUS_CHOICES: readonly Choice<Status>[] = [
  { value: 'OPEN', label: 'Pending or inactive' },
  ...choicesOf<Status>('PENDING', 'INACTIVE', 'DISPOSED', 'CLOSED', 'COMPLETED'),
];

/** No court's code has an asterisk in it. */
export const EVERY_COURT = '*';

const isText = (value: string): boolean => value.trim() !== '';

/** The parameters of the address, each with the test that its value must pass. */
const PARAMETERS = {
  name: isText,
  born: isDay,
  type: isText,
  status: (value: string) => STATUS_CHOICES.some((choice) => choice.value === value),
  from: isDay,
  to: isDay,
  identifier: isText,
  role: isText,
  attorney: isText,
  firm: isText,
  judge: isText,
  officer: isText,
  offense: isDay,
  list: (value: string) => Object.hasOwn(FLAG_NAMES, value),
  court: isText,
};

export type Criterion = keyof typeof PARAMETERS;
export type Criteria = Partial<Record<Criterion, string>>;

export const CRITERIA = Object.keys(PARAMETERS) as Criterion[];

/** Those into which a personal number might be typed. */
const FREE_TEXT: readonly Criterion[] = ['name', 'identifier'];

/** The criteria in the address, and a way to replace them. One that cannot be read is ignored. */
export function useCaseCriteria(): [Criteria, (criteria: Criteria) => void] {
  const [parameters, setParameters] = useSearchParams();
  const addressText = useAddressText();
  const readable = (
    way: 'read' | 'write',
    valueOf: (name: Criterion) => string | null | undefined,
  ): string[][] =>
    CRITERIA.flatMap((name) => {
      const value = valueOf(name)?.trim();
      if (!value || !PARAMETERS[name](value)) return [];
      return [[name, FREE_TEXT.includes(name) ? addressText[way](value) : value]];
    });
  return [
    Object.fromEntries(readable('read', (name) => parameters.get(name))) as Criteria,
    (criteria) =>
      setParameters(new URLSearchParams(readable('write', (name) => criteria[name])), {
        preventScrollReset: true,
      }),
  ];
}

export function statusesIn({ status }: Criteria): Schema<'CaseStatus'>[] | undefined {
  if (!status) return undefined;
  return status === 'OPEN' ? ['PENDING', 'INACTIVE'] : [status as Schema<'CaseStatus'>];
}

export function pathToCases(criteria: Criteria): string {
  return `/cases?${new URLSearchParams(criteria)}`;
}
