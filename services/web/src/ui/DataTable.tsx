import { Box, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from './Loaded';

export interface Column<Row> {
  readonly heading: string;
  /** For a column of buttons or tick boxes, whose heading is only read aloud. */
  readonly hideHeading?: boolean;
  readonly nowrap?: boolean;
  readonly width?: number | string;
  readonly align?: 'right';
  cell(row: Row): ReactNode;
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
            {shown.map(({ heading, hideHeading, width, align }) => (
              <Table.Th key={heading} scope="col" w={width} ta={align}>
                {hideHeading ? <VisuallyHidden>{heading}</VisuallyHidden> : heading}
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
      </Table>
    </Box>
  );
}
