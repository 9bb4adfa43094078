import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { counted, joined } from '../../format/words';
import { ChoicesField } from '../../forms/fields';
import { Notice } from '../../ui/Notice';
import { isOpen, useCase, type CaseRecord } from '../record';
import { relatedCases } from './query';

interface TargetCasesProps {
  /** Begins the sentence that lists the cases. */
  readonly outcome: string;
  /** Whether cases consolidated under this one follow it without being ticked. */
  readonly carriesToChildren?: boolean;
  only?(target: Pick<CaseRecord, 'status'>): boolean;
}

/** Which of a case's group an action is for. Codes belong to a court, so only its cases are offered. */
export function TargetCasesField({
  outcome,
  carriesToChildren = false,
  only,
}: TargetCasesProps): ReactNode {
  const record = useCase();
  const ticked = (useWatch({ name: 'caseIds' }) as string[] | undefined) ?? [];
  const related = relatedCases(record).filter(({ court }) => court.code === record.court.code);
  const group = [record, ...related.filter(only ?? Boolean)];
  const followers =
    carriesToChildren && ticked.includes(record.id)
      ? related.filter((other) => other.kinds.includes('CHILD') && isOpen(other))
      : [];
  const follows = (id: string): boolean => followers.some((child) => child.id === id);
  const targets = group.filter(({ id }) => ticked.includes(id) || follows(id));
  return (
    <>
      {group.length > 1 && (
        <ChoicesField
          path="caseIds"
          label="Cases"
          required
          choices={group.map(({ id, number, caption }) => ({
            value: id,
            label: joined([number, caption, follows(id) && 'Follows this case by consolidation']),
          }))}
        />
      )}
      {targets.length > 0 && (
        <Notice tone="info" role="status">
          {outcome} {counted(targets.length, 'case')}:{' '}
          {targets.map(({ number }) => number).join(', ')}.
        </Notice>
      )}
    </>
  );
}
