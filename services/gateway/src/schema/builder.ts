import type { Position } from '@courtroll/event-store';
import type { CourtDay, Instant } from '@courtroll/kernel';
import SchemaBuilder from '@pothos/core';
import { GraphQLError } from 'graphql';
import type { Carrier } from '../context';

export const builder = new SchemaBuilder<{
  Context: Carrier;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Day: { Input: string; Output: CourtDay };
    Instant: { Input: string; Output: Instant };
    Cents: { Input: number; Output: number };
    Position: { Input: string; Output: Position };
    ReportRow: { Input: unknown; Output: object };
  };
}>({ defaultFieldNullability: false });

export type Types = typeof builder.$inferSchemaTypes;

/** Only the JSON type is checked here. The value is checked later, so that a refusal can name its field. */
function scalar(
  name: 'Day' | 'Instant' | 'Cents' | 'Position',
  jsonType: 'string' | 'number',
  description: string,
): void {
  builder.scalarType(name, {
    description,
    serialize: (value) => value,
    parseValue(value) {
      if (typeof value !== jsonType) throw new GraphQLError(`${name} must be a ${jsonType}.`);
      return value as never;
    },
  });
}

scalar(
  'Day',
  'string',
  'A date on the court’s calendar, as YYYY-MM-DD. It has no time zone: show it as it is.',
);
scalar('Instant', 'string', 'A moment in UTC, as 2026-03-09T15:04:05.000Z.');
scalar(
  'Cents',
  'number',
  'A whole number of the minor unit of the court’s currency. It may exceed 32 bits.',
);
scalar(
  'Position',
  'string',
  'A place in the log. Send it in the Courtroll-After header to read your own write.',
);

builder.queryType({ description: 'Reads. Each returns and counts only what the caller may see.' });
builder.mutationType({ description: 'Commands. Each is accepted whole or refused whole.' });
builder.subscriptionType({
  description:
    'Changes as they happen, as server-sent events. Each shows only what the caller may see.',
});
