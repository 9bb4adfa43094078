import type { ColumnDesign, TableDesign } from '../design';
import { reach } from './deadlines';

const order: ColumnDesign = {
  key: 'order',
  label: 'Order',
  help: 'Of several that fit, the lowest is used.',
  type: 'number',
  listed: true,
};
const ANY = 'Tick none for any.';

export const ASSIGNMENT_TABLES = {
  judgePools: {
    title: 'Judge pools',
    noun: 'judge pool',
    about: 'Who draws which cases. A judge who is disqualified or on leave is passed over.',
    command: 'setJudgePool',
    columns: [
      {
        key: 'method',
        label: 'Picked by',
        type: 'choice',
        enumeration: 'DrawMethod',
        listed: true,
      },
      order,
      { key: 'judges', label: 'Judges', type: 'codes', table: 'judges', listed: true },
      { key: 'drawsAtFiling', label: 'Draws when a case is filed', type: 'flag', listed: true },
      { key: 'keepsRelatedTogether', label: 'Keeps linked cases with one judge', type: 'flag' },
      ...reach,
      { key: 'categories', label: 'Categories', help: ANY, type: 'codes', table: 'categories' },
      { key: 'locations', label: 'Locations', help: ANY, type: 'codes', table: 'locations' },
    ],
  },
  citationRoutes: {
    title: 'Citation routes',
    noun: 'citation route',
    about: 'Gives a citation its division and first court date as it is keyed.',
    command: 'setCitationRoute',
    columns: [
      order,
      {
        key: 'agencies',
        label: 'Agencies',
        help: ANY,
        type: 'codes',
        table: 'agencies',
        listed: true,
      },
      {
        key: 'zones',
        label: 'Zones',
        help: 'Separate several with commas. Leave empty for any.',
        type: 'list',
        listed: true,
      },
      {
        key: 'offences',
        label: 'Offense codes',
        help: 'Separate several with commas. Leave empty for any.',
        type: 'list',
      },
      { key: 'location', label: 'Heard at', type: 'code', table: 'locations', listed: true },
      {
        key: 'hearingType',
        label: 'First hearing',
        type: 'code',
        table: 'hearingTypes',
        listed: true,
      },
      { key: 'daysAhead', label: 'Days ahead, at least', type: 'number' },
      {
        key: 'sittings',
        label: 'In these sittings',
        help: ANY,
        type: 'codes',
        table: 'recurringSittings',
      },
      { key: 'skipsPayable', label: 'No hearing if it can all be paid', type: 'flag' },
      {
        key: 'groupsWithinMinutes',
        label: 'Group a person’s citations within (minutes)',
        type: 'number',
      },
    ],
  },
} satisfies Record<string, TableDesign>;
