import type { ReactNode } from 'react';
import { joined } from '../../format/words';
import { ChoicesField } from '../../forms/fields';
import { nameOf } from '../participants/query';
import { useCase, type CaseRecord } from '../record';
import { describeCount, hasSeveralDefendants, isUndecided, type Charge } from './query';

/** The count that a form was opened from, or else every undecided one. */
export function countsTicked({ charges }: CaseRecord, charge?: Charge): string[] {
  return (charge ? [charge] : charges.filter(isUndecided)).map(({ id }) => id);
}

export function CountsField({
  label = 'Counts',
  required = true,
}: {
  label?: string;
  required?: boolean;
}): ReactNode {
  const record = useCase();
  const choices = record.charges.filter(isUndecided).map((charge) => ({
    value: charge.id,
    label: joined([
      describeCount(charge),
      hasSeveralDefendants(record) && nameOf(charge.defendant),
      charge.plea?.name && `Plea: ${charge.plea.name}`,
    ]),
  }));
  return <ChoicesField path="chargeIds" label={label} required={required} choices={choices} />;
}
