import type { Document as Bson } from 'mongodb';
import {
  additiveIn,
  checkedName,
  EVERYTHING,
  type Filter,
  type Grouping,
  type Measure,
} from '../document-store';
import { checkedValue } from '../values';
import { conditionOf, OPERATORS, pathOf } from './queries';

const valueOf = (field: string): string => `$${pathOf(field)}`;

/** A filter as an expression. Values are marked literal, or text that begins with $ names a field. */
function expressionOf(filter: Filter): Bson {
  if ('all' in filter) return { $and: filter.all.map(expressionOf) };
  if ('any' in filter) return { $or: filter.any.map(expressionOf) };
  if ('not' in filter) return { $not: [expressionOf(filter.not)] };
  const value = valueOf(filter.field);
  const someItem = (test: Bson): Bson => ({
    $anyElementTrue: [{ $map: { input: { $ifNull: [value, []] }, in: test } }],
  });
  if ('equals' in filter) return { $eq: [value, { $literal: checkedValue(filter.equals) }] };
  if ('oneOf' in filter) return { $in: [value, { $literal: filter.oneOf.map(checkedValue) }] };
  if ('hasAny' in filter)
    return someItem({ $in: ['$$this', { $literal: filter.hasAny.map(checkedValue) }] });
  if ('hasPrefix' in filter) {
    return someItem({
      $eq: [{ $indexOfCP: ['$$this', { $literal: checkedValue(filter.hasPrefix) }] }, 0],
    });
  }
  // In an expression, a missing field is less than every value.
  const compared = { [OPERATORS[filter.compare]]: [value, { $literal: checkedValue(filter.to) }] };
  return { $and: [{ $gt: [value, null] }, compared] };
}

function accumulatorOf(measure: Measure): Bson {
  const only = (value: unknown): Bson => ({
    $cond: [expressionOf(measure.where ?? EVERYTHING), value, null],
  });
  if ('count' in measure) return { $sum: only(1) };
  if ('least' in measure) return { $min: only(valueOf(measure.least)) };
  if ('greatest' in measure) return { $max: only(valueOf(measure.greatest)) };
  const value = valueOf(measure.sum);
  return { $sum: only(measure.negated ? { $subtract: [0, value] } : value) };
}

function unordered({ where, by, measures, having = EVERYTHING }: Grouping): Bson[] {
  const _id = Object.fromEntries(by.map((field) => [checkedName(field), valueOf(field)]));
  const measured = Object.entries(measures).map(([name, measure]) => [
    checkedName(name),
    accumulatorOf(measure),
  ]);
  return [
    { $match: conditionOf(where) },
    { $group: { _id, ...Object.fromEntries(measured) } },
    { $match: conditionOf(having) },
  ];
}

export function groupsOf(grouping: Grouping, limit: number): Bson[] {
  return [...unordered(grouping), { $sort: { _id: 1 } }, { $limit: limit }];
}

export function totalOf(grouping: Grouping): Bson[] {
  const sums = additiveIn(grouping).map((name) => [name, { $sum: `$${name}` }]);
  return [
    ...unordered(grouping),
    { $group: { _id: null, _groups: { $sum: 1 }, ...Object.fromEntries(sums) } },
  ];
}
