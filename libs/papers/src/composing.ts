import type { CaseFile } from '@courtroll/cases';
import {
  merge,
  PURPOSES,
  type FieldOf,
  type PaperPurpose,
  type Profile,
  type Row,
} from '@courtroll/courts';
import { joined, type AccessLevel } from '@courtroll/kernel';
import { caseValues } from './case-values';
import type { Recipient } from './events';
import { written, type MergeValue, type MergeValues } from './values';
import type { Language, Wording } from './vocabulary';

export type Template = Row<'templates'>;

export interface PaperRequest<Purpose extends PaperPurpose = PaperPurpose> {
  readonly purpose: Purpose;
  /** With nobody, the court gets a copy of its own. */
  readonly to: readonly Recipient[];
  /** The participant whom it is about. Absent: the defendant, if there is only one. */
  readonly subjectId?: string;
  readonly values?: Partial<Record<FieldOf<Purpose>, MergeValue>>;
  /** What it is about in the caller's library, to find it by and to follow it. */
  readonly kind?: string;
  readonly reference?: string;
  /** A code from the court's judges. Absent: the assigned one. */
  readonly judge?: string;
  readonly level?: AccessLevel;
  /** Absent: the court's template for the purpose. */
  readonly template?: Template;
  /** In place of what the template would give. */
  readonly wordings?: readonly Wording[];
}

/** One made for this type of case comes before one for all. One tied to entries is only for those. */
export function templateFor(file: CaseFile, purpose: PaperPurpose): Template | undefined {
  const all = file.profile
    .rowsFor('templates', file.case.caseType)
    .filter((row) => row.purpose === purpose && row.entryCodes.length === 0);
  return all.find(({ caseTypes }) => caseTypes.length > 0) ?? all[0];
}

/** English comes first, and is always there. */
export function wordingsFrom(
  profile: Profile,
  template: Pick<Template, 'name' | 'spanishName' | 'english' | 'spanish'>,
  values: MergeValues,
): Wording[] {
  const wording = (language: Language, title: string, source: string): Wording => ({
    language,
    title,
    passages: merge(source, written(values, language, profile.settings.currency), (code) => {
      const paragraph = profile.find('paragraphs', code);
      return (language === 'SPANISH' ? paragraph?.spanish : undefined) ?? paragraph?.english;
    }),
  });
  const { name, spanishName = name, english, spanish } = template;
  return [
    wording('ENGLISH', name, english),
    ...(spanish ? [wording('SPANISH', spanishName, spanish)] : []),
  ];
}

/** So that a court with no template still has something for its judge to sign. */
function plainTemplate(purpose: PaperPurpose): Pick<Template, 'name' | 'english'> {
  const { name, fields } = PURPOSES[purpose];
  const lines = Object.entries(fields).map(
    ([field, what]) => `{{#${field}}}${what.replace(/\.$/, '')}: {{${field}}}{{/${field}}}`,
  );
  return { name, english: joined(['{{name}}', '{{charges}}', ...lines], '\n\n') };
}

export async function compose<Purpose extends PaperPurpose>(
  file: CaseFile,
  request: PaperRequest<Purpose>,
): Promise<Wording[]> {
  if (request.wordings) return [...request.wordings];
  const { purpose, template = templateFor(file, purpose) ?? plainTemplate(purpose) } = request;
  const values = { ...(await caseValues(file, request)), ...request.values };
  return wordingsFrom(file.profile, template, values);
}
