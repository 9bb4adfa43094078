import { caseTypes, type TableDesign } from '../design';

export const WARRANT_TABLES = {
  warrantTypes: {
    title: 'Warrant types',
    noun: 'warrant type',
    about: 'A warrant keeps the terms that its type had when it was issued.',
    command: 'setWarrantType',
    columns: [
      { key: 'minimumAge', label: 'Youngest age', type: 'number', listed: true },
      { key: 'makesInactive', label: 'Makes the case inactive', type: 'flag', listed: true },
      { key: 'recalledOnPayment', label: 'Recalled on payment', type: 'flag', listed: true },
      caseTypes,
    ],
  },
} satisfies Record<string, TableDesign>;
