import type { CaseFile } from '@courtroll/cases';
import type { PaperPurpose } from '@courtroll/courts';
import { addresseesOf, mentionOf, type Addressee } from './addressing';
import { compose, templateFor, type PaperRequest } from './composing';
import { PaperIssued, type IssuedCopy } from './events';
import type { Issue } from './papers';

export const COURT_COPY: Addressee = { delivery: 'FILE', language: 'ENGLISH' };

export function copiesTo(file: CaseFile, addressees: readonly Addressee[]): string | undefined {
  const names = addressees.map((addressee) => mentionOf(file, addressee));
  return names.length > 0 ? `To ${names.join('; ').replace(/\.$/, '')}.` : undefined;
}

export function headingOf({ profile, case: { number, caption } }: CaseFile): Issue['heading'] {
  return { court: profile.settings.name, caseNumber: number, caption };
}

/** Keeps English, and any other language that a recipient gets. */
export function recordIssue(
  file: CaseFile,
  paper: Omit<Issue, 'copies' | 'heading'>,
  addressees: readonly Addressee[],
): void {
  const wordings = paper.wordings.filter(
    ({ language }) => language === 'ENGLISH' || addressees.some((one) => one.language === language),
  );
  const copies = addressees.map((addressee): IssuedCopy => ({
    ...addressee,
    id: file.tx.newId(),
    level: file.participants.some((one) => one.confidential && one.id === addressee.participantId)
      ? 'NON_PUBLIC'
      : paper.level,
    language:
      wordings.find(({ language }) => language === addressee.language)?.language ?? 'ENGLISH',
  }));
  file.record(PaperIssued, { ...paper, heading: headingOf(file), wordings, copies }, paper.on);
}

export interface IssueRequest<Purpose extends PaperPurpose> extends PaperRequest<Purpose> {
  /** An entry of the caller's that it goes under. Absent: it is docketed as PAPER_ISSUED. */
  readonly entry?: number;
  readonly hearingIds?: readonly string[];
}

/** Merges, addresses and dockets a paper. Gives its id, or nothing if the court has no template. */
export async function issue<Purpose extends PaperPurpose>(
  file: CaseFile,
  request: IssueRequest<Purpose>,
): Promise<string | undefined> {
  const { purpose, subjectId, kind, reference, level = 'PUBLIC', hearingIds = [] } = request;
  const template = request.template ?? templateFor(file, purpose);
  if (!template) return undefined;
  const wordings = await compose(file, { ...request, template });
  const addressees = await addresseesOf(file, request.to);
  const entry =
    request.entry ??
    file.docket({
      code: 'PAPER_ISSUED',
      ...(level === 'PUBLIC'
        ? { title: `${wordings[0]?.title} issued`, text: copiesTo(file, addressees) }
        : { title: 'Non-public paper issued' }),
      concerns: subjectId ? [subjectId] : [],
      strikable: true,
    });
  const paperId = file.tx.newId();
  recordIssue(
    file,
    {
      ...{ paperId, purpose, level, subjectId, kind, reference, entry, wordings },
      ...{ sealed: template.sealed, on: file.profile.today, hearingIds: [...hearingIds] },
    },
    addressees.length > 0 ? addressees : [COURT_COPY],
  );
  return paperId;
}
