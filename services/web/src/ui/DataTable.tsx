import { Box, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from './Loaded';

export interface Column<Row> {
  readonly heading: string;
  /** For a column of buttons or tick boxes, whose heading is only read aloud. */
  readonly hideHeading?: boolean;
  /** Shown with the heading, such as a box that ticks every row. */
  readonly control?: ReactNode;
  readonly nowrap?: boolean;
  readonly width?: number | string;
  readonly align?: 'right';
  cell(row: Row): ReactNode;
  /** For a last row, which a table of one row does without. */
  total?(rows: readonly Row[]): ReactNode;
}

interface DataTableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly (Column<NoInfer<Row>> | false | undefined)[];
  readonly empty: ReactNode;
  keyOf(row: Row): string | number;
}

export function DataTable<Row>({
  label,
  rows,
  columns,
  empty,
  keyOf,
}: DataTableProps<Row>): ReactNode {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const shown = columns.filter((column) => typeof column === 'object');
  return (
    <Box pos="relative" style={{ overflowX: 'auto' }}>
      <Table aria-label={label} highlightOnHover highlightOnHoverColor="navy.0">
        <Table.Thead>
          <Table.Tr>
            {shown.map(({ heading, hideHeading, control, width, align }) => (
              <Table.Th key={heading} scope="col" w={width} ta={align}>
                {hideHeading ? <VisuallyHidden>{heading}</VisuallyHidden> : heading}
                {control}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={keyOf(row)}>
              {shown.map(({ heading, nowrap, align, cell }) => (
                <Table.Td key={heading} className={nowrap ? 'nowrap' : undefined} ta={align}>
                  {cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
        {rows.length > 1 && shown.some(({ total }) => total) && (
          <Table.Tfoot>
            <Table.Tr fw={600} style={{ borderTop: '1px solid var(--field-line)' }}>
              {shown.map(({ heading, align, total }, at) => (
                <Table.Td key={heading} className="nowrap" ta={align}>
                  {total?.(rows) ?? (at === 0 && 'Total')}
                </Table.Td>
              ))}
            </Table.Tr>
          </Table.Tfoot>
        )}
      </Table>
    </Box>
  );
}
