import { useSearchParams } from 'react-router';
import { formatDay, isDay } from '../../format/days';
import { joined } from '../../format/words';

export interface RegisterCriteria {
  readonly newestFirst: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly financialOnly?: boolean;
  readonly includeStruck?: boolean;
}

type Parameter = 'order' | 'from' | 'to' | 'only';

/** The order and filters in the address. A value that cannot be read there is ignored. */
export function useRegisterCriteria(): [
  RegisterCriteria,
  (name: Parameter, value: string | undefined) => void,
] {
  const [parameters, setParameters] = useSearchParams();
  const day = (name: Parameter): string | undefined => parameters.getAll(name).find(isDay);
  const criteria = {
    newestFirst: parameters.get('order') !== 'oldest',
    from: day('from'),
    to: day('to'),
    financialOnly: parameters.get('only') === 'money',
  };
  function set(name: Parameter, value: string | undefined): void {
    // The router's copy lags a render behind, and would lose the first of two quick changes.
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParameters(next, { replace: true, preventScrollReset: true });
  }
  return [criteria, set];
}

/** What the criteria leave in, or nothing if it is the whole register. */
export function describeFilter({ from, to, financialOnly }: RegisterCriteria): string {
  const days = joined([from && `from ${formatDay(from)}`, to && `to ${formatDay(to)}`], ' ');
  return joined([financialOnly && 'about money', days && `filed ${days}`], ', ');
}

export function describeNoEntries(criteria: RegisterCriteria): string {
  const filter = describeFilter(criteria);
  return filter ? `There are no entries ${filter}.` : 'There are no entries.';
}
