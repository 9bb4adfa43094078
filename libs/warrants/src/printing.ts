import type { CaseFile, Participant } from '@courtroll/cases';
import type { DataOf } from '@courtroll/kernel';
import { issue } from '@courtroll/papers';
import { WARRANT_CONDITIONS, type WarrantIssued } from './events';

export const AS_ISSUED = 'WARRANT_AS_ISSUED';

/** Keeps the warrant's words as they were on the day, under its own docket entry. */
export async function keepWords(
  file: CaseFile,
  subject: Participant,
  warrant: Pick<
    DataOf<typeof WarrantIssued>,
    'number' | 'typeName' | 'reason' | 'bailCents' | 'conditions' | 'judge'
  >,
  entry: number,
): Promise<void> {
  const { number, typeName, reason, bailCents, conditions, judge } = warrant;
  await issue(file, {
    ...{ purpose: 'WARRANT', kind: AS_ISSUED, reference: String(number) },
    ...{ to: [], subjectId: subject.id, judge, entry },
    level: subject.confidential && file.case.level === 'PUBLIC' ? 'NON_PUBLIC' : 'PUBLIC',
    values: {
      ...{ warrantNumber: String(number), warrantType: typeName, reason },
      bail: bailCents ? { cents: bailCents } : undefined,
      conditions: conditions.map((one) => WARRANT_CONDITIONS[one]).join('\n'),
    },
  });
}
