import {
  additiveIn,
  checkedName,
  EVERYTHING,
  type Collection,
  type Grouping,
  type Measure,
} from '../document-store';
import { columnOf, conditionOf, tableOf, type Sql } from './sql';

const aliasOf = (name: string): string => `"${checkedName(name)}"`;

function measureOf(collection: Collection, measure: Measure): Sql {
  const { text, values } = conditionOf(collection, measure.where ?? EVERYTHING);
  const over = (call: string): string => `${call} FILTER (WHERE ${text})`;
  if ('count' in measure) return { text: over('count(*)'), values };
  if ('least' in measure) return { text: over(`min(${columnOf(measure.least)})`), values };
  if ('greatest' in measure) return { text: over(`max(${columnOf(measure.greatest)})`), values };
  const sign = measure.negated ? '-' : '';
  return { text: `${sign}coalesce(${over(`sum(${columnOf(measure.sum)})`)}, 0)`, values };
}

function unordered(collection: Collection, { where, by, measures, having }: Grouping): Sql {
  const measured = Object.entries(measures).map(([name, measure]) => ({
    name,
    ...measureOf(collection, measure),
  }));
  const selected = [
    ...by.map((field) => `${columnOf(field)} AS ${aliasOf(field)}`),
    ...measured.map(({ name, text }) => `${text} AS ${aliasOf(name)}`),
  ];
  const before = conditionOf(collection, where);
  const after = conditionOf(collection, having ?? EVERYTHING, aliasOf);
  const grouped = by.length > 0 ? `GROUP BY ${by.map(columnOf).join(', ')}` : '';
  return {
    // With nothing to group by, SQL would make one group even of no rows.
    text: `SELECT ${selected.join(', ')} FROM ${tableOf(collection)} WHERE ${before.text}
      ${grouped} HAVING count(*) > 0 AND ${after.text}`,
    values: [...measured, before, after].flatMap(({ values }) => values),
  };
}

export function groupsOf(collection: Collection, grouping: Grouping, limit: number): Sql {
  const { text, values } = unordered(collection, grouping);
  const ordering = grouping.by.length > 0 ? `ORDER BY ${grouping.by.map(columnOf).join(', ')}` : '';
  return { text: `${text} ${ordering} LIMIT ?`, values: [...values, limit] };
}

export function totalOf(collection: Collection, grouping: Grouping): Sql {
  const { text, values } = unordered(collection, grouping);
  const sums = additiveIn(grouping).map((name) => `coalesce(sum("${name}"), 0) AS "${name}"`);
  return { text: `SELECT ${['count(*) AS _groups', ...sums].join(', ')} FROM (${text})`, values };
}
