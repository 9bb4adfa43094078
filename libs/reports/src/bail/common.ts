import { CASE, text } from '../columns';
import { onCases, type Run } from '../report';

export const WARRANTS_AND_BONDS = onCases('Warrants and bonds');

export const WHO = { ...CASE, name: text('Name') };

/** For the `WHO` columns. */
export async function whoIn(
  { lookups }: Run,
  { caseId, participantId }: { caseId: string; participantId: string },
): Promise<{ caseNumber?: string; caseId?: string; name?: string }> {
  const about = await lookups.about(caseId);
  return { ...about.cells, name: about.participant(participantId) };
}

export const inWords = (status: string): string =>
  status.charAt(0) + status.slice(1).toLowerCase().replaceAll('_', ' ');
