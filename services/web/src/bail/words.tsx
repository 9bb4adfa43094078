import type { ReactNode } from 'react';
import type { Schema } from '../api/graphql';
import { CaseLink } from '../cases/summary';
import type { Choice } from '../forms/fields';
import { Tag, type Tone } from '../ui/Notice';
import type { ListedBond } from './query';

export const KINDS: Record<Schema<'BondKind'>, string> = {
  CASH: 'Cash bond',
  SURETY: 'Surety bond',
  PROPERTY: 'Property bond',
  OWN_RECOGNISANCE: 'Own recognizance',
};

export const NEEDS: Record<Schema<'BondNeed'>, string> = {
  FORFEITURE_DUE: 'Due for forfeiture',
  PAYMENT_DUE: 'Forfeiture unpaid',
  RELEASE_DUE: 'Due for release',
  REFUND_DUE: 'Refund to pay out',
};

const STATUSES: Record<Schema<'BondStatus'>, [string, Tone]> = {
  POSTED: ['In force', 'good'],
  DEFAULTED: ['Forfeiture started', 'critical'],
  FORFEITED: ['Forfeited', 'neutral'],
  SURRENDERED: ['Surrendered', 'neutral'],
  EXONERATED: ['Exonerated', 'neutral'],
  VOIDED: ['Void', 'critical'],
};

export function choicesIn<Value extends string>(
  names: Partial<Record<Value, string>>,
): Choice<Value>[] {
  return Object.entries(names).map(([value, label]) => ({ value, label }) as Choice<Value>);
}

export function BondStatus({ status, need }: Pick<ListedBond, 'status' | 'need'>): ReactNode {
  const [name, tone] = STATUSES[status];
  return (
    <>
      <Tag tone={tone}>{name}</Tag> {need && <Tag tone="warning">{NEEDS[need]}</Tag>}
    </>
  );
}

export function CaseLinks({
  cases,
}: {
  cases: readonly { id: string; number: string }[];
}): ReactNode {
  return cases.map(({ id, number }, at) => (
    <span key={id}>
      {at > 0 && ', '}
      <CaseLink id={id} number={number} />
    </span>
  ));
}
