import type { ReactNode } from 'react';
import { CaseLink } from '../cases/summary';
import { Notice } from '../ui/Notice';
import { isActive, toneOf, type Warrant } from './warrant';

type Outstanding = Pick<Warrant, 'court' | 'number' | 'status' | 'type' | 'caseId' | 'caseNumber'>;

/** One person's outstanding warrants, above their record or their payment. */
export function WarrantAlerts({
  of,
  name,
}: {
  of: readonly Outstanding[];
  name: string | null;
}): ReactNode {
  return of.map((warrant) => (
    <Notice key={`${warrant.court} ${warrant.number}`} tone={toneOf(warrant)} role="alert">
      <b>
        {isActive(warrant) ? 'Active' : 'Held'} warrant for {name}:
      </b>{' '}
      {warrant.type.name} {warrant.number}, in{' '}
      <CaseLink id={warrant.caseId} number={warrant.caseNumber} />
    </Notice>
  ));
}
