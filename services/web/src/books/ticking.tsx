import { Checkbox } from '@mantine/core';
import { useState } from 'react';
import type { Column } from '../ui/DataTable';

interface Ticks<Row> {
  readonly ticked: readonly Row[];
  set(rows: readonly Row[]): void;
}

export function tickColumn<Row>({
  tickable,
  ticked,
  set,
  labelOf,
}: Ticks<Row> & { tickable: readonly Row[]; labelOf(row: Row): string }): Column<Row> {
  const isAll = ticked.length === tickable.length;
  return {
    heading: 'Tick',
    hideHeading: true,
    width: 32,
    control: tickable.length > 0 && (
      <Checkbox
        size="xs"
        aria-label="Tick all"
        checked={isAll}
        onChange={() => set(isAll ? [] : tickable)}
      />
    ),
    cell: (row) =>
      tickable.includes(row) && (
        <Checkbox
          size="xs"
          mt={2}
          aria-label={`Tick ${labelOf(row)}`}
          checked={ticked.includes(row)}
          onChange={({ target }) =>
            set(target.checked ? [...ticked, row] : ticked.filter((one) => one !== row))
          }
        />
      ),
  };
}

/** Only rows that are still listed count as ticked, so nothing is acted on unseen. */
export function useTicking<Row extends { readonly id: string }>(
  tickable: readonly Row[],
  labelOf: (row: Row) => string,
): Ticks<Row> & { column: Column<Row> } {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const ticks: Ticks<Row> = {
    ticked: tickable.filter(({ id }) => ids.has(id)),
    set: (rows) => setIds(new Set(rows.map(({ id }) => id))),
  };
  return { ...ticks, column: tickColumn({ ...ticks, tickable, labelOf }) };
}
