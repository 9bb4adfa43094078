import { caseTypes, type TableDesign } from '../design';

export const COURTROOM_TABLES = {
  sentenceTemplates: {
    title: 'Sentence templates',
    noun: 'sentence template',
    about: 'A template fills in a sentence on the bench screen, where each term can be altered.',
    command: 'setSentenceTemplate',
    columns: [
      {
        ...{ key: 'terms', label: 'Terms', type: 'parts', noun: 'term', listed: true, wide: true },
        parts: [
          {
            key: 'kind',
            label: 'Term',
            type: 'choice',
            enumeration: 'TermKind',
            required: true,
            wide: true,
          },
          { key: 'amountCents', label: 'Amount', type: 'money' },
          { key: 'months', label: 'Months', type: 'number' },
          { key: 'days', label: 'Days', type: 'number' },
          { key: 'hours', label: 'Hours', type: 'number' },
          { key: 'dueInDays', label: 'Days to do', type: 'number' },
          { key: 'description', label: 'Detail', type: 'text', wide: true },
          { key: 'suspended', label: 'Suspended', type: 'flag' },
          { key: 'weekends', label: 'Weekends', type: 'flag' },
          { key: 'consecutive', label: 'Consecutive', type: 'flag' },
        ],
      },
      {
        key: 'offences',
        label: 'Offenses',
        help: 'Codes, separated by commas. Leave empty to offer it for all.',
        type: 'list',
        listed: true,
      },
      caseTypes,
    ],
  },
  noShowRules: {
    title: 'No-show rules',
    noun: 'no-show rule',
    about: 'What follows a failure to appear. Its fee is any fee that falls due on one.',
    command: 'setNoShowRule',
    columns: [
      {
        key: 'answerDays',
        label: 'Days that a letter gives',
        help: 'Leave empty for no letter.',
        type: 'number',
        listed: true,
      },
      { key: 'warrantType', label: 'Warrant', type: 'code', table: 'warrantTypes', listed: true },
      { key: 'bailCents', label: 'Bail', type: 'money' },
      { key: 'offences', label: 'Added charge', help: 'One offense code, or none.', type: 'list' },
      caseTypes,
    ],
  },
} satisfies Record<string, TableDesign>;
