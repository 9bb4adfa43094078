import type { Docketed } from '@courtroll/cases';
import type { CourtDay } from '@courtroll/kernel';
import type { FieldMap } from '@pothos/core';
import type { Types } from '../builder';

/** The fields of any fact that stands or falls with a docket entry. */
export function docketedFields<Fact extends Docketed & { on: CourtDay }>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Fact>,
): FieldMap {
  return {
    on: t.field({ type: 'Day', description: 'The day it took effect.', resolve: ({ on }) => on }),
    entryNumber: t.int({
      description: 'The docket entry that records it.',
      resolve: ({ entry }) => entry,
    }),
    struck: t.boolean({
      description: 'Whether that entry is struck, so that it does not count.',
      resolve: ({ struck }) => struck ?? false,
    }),
  };
}
