import { caseTypes, type ColumnDesign, type TableDesign } from '../design';

const inBothLanguages: ColumnDesign[] = [
  {
    key: 'english',
    label: 'English text',
    help: 'A blank line ends a paragraph. Begin one with # for a heading, ! for a box or _ for a line to sign on. {{#bail}}…{{/bail}} shows only if there is bail.',
    type: 'wording',
    required: true,
    wide: true,
  },
  { key: 'spanish', label: 'Spanish text', type: 'wording', wide: true },
];

export const PAPER_TABLES = {
  templates: {
    title: 'Templates',
    noun: 'template',
    about: 'The wording of notices, orders and forms. A paper already issued keeps its words.',
    command: 'setPaperTemplate',
    columns: [
      { key: 'spanishName', label: 'Title in Spanish', type: 'text', listed: true },
      {
        key: 'purpose',
        label: 'Used for',
        type: 'choice',
        enumeration: 'PaperPurpose',
        required: true,
        listed: true,
      },
      ...inBothLanguages,
      { key: 'sealed', label: 'Bears the seal', type: 'flag', listed: true },
      {
        key: 'copiedTo',
        label: 'Also sent to',
        help: 'Those who must attend, and counsel, always get it.',
        type: 'codes',
        table: 'partyRoles',
        only: ['purpose', 'HEARING_NOTICE', 'CANCELLATION_NOTICE'],
      },
      { key: 'entryCodes', label: 'Issued on the filing of', type: 'codes', table: 'entryCodes' },
      caseTypes,
    ],
  },
  paragraphs: {
    title: 'Standard paragraphs',
    noun: 'standard paragraph',
    about: 'Text that templates share, and that can be added to any draft.',
    command: 'setStandardParagraph',
    columns: inBothLanguages,
  },
} satisfies Record<string, TableDesign>;
