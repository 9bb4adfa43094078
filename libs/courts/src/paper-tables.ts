import { distinct, line, plainCode, prose } from '@courtroll/kernel';
import { caseTypes, flag, table } from './columns';
import { paperPurpose } from './paper-purposes';

export * from './paper-purposes';
export * from './wording';

export const templateText = prose(10_000);

const inBothLanguages = {
  english: templateText.describe('The text, with fields written as {{caseNumber}}.'),
  spanish: templateText.optional().describe('The same in Spanish. Absent: English is used.'),
};

export const PAPER_TABLES = {
  templates: table('PaperTemplate', 'The wording of a notice, order or form.', {
    name: line(150).describe('The paper’s title.'),
    spanishName: line(150).optional().describe('Its title in Spanish.'),
    purpose: paperPurpose.describe('The occasion on which it is used.'),
    ...inBothLanguages,
    sealed: flag('Whether it bears the court’s seal.'),
    copiedTo: distinct(plainCode, 20)
      .default([])
      .describe('For a hearing: the party roles that get it even if they need not attend.'),
    entryCodes: distinct(plainCode, 20)
      .default([])
      .describe('Entries whose filing issues it to the parties and counsel.'),
    caseTypes,
  }),
  paragraphs: table('StandardParagraph', 'Text that templates and drafts share.', inBothLanguages),
};
