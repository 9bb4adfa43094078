import { Flex } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton, ActionMenu, type Action } from '../ui/actions';
import type { Column } from '../ui/DataTable';

/** A table's last column: each row's menu, named after the row for a screen reader. */
export function actionsColumn<Row>(
  nameOf: (row: Row) => string,
  actionsFor: (row: Row) => readonly Action[],
): Column<Row> {
  return {
    heading: 'Actions',
    hideHeading: true,
    width: 44,
    cell: (row) => (
      <Flex my={-2}>
        <ActionMenu compact label={`Actions for ${nameOf(row)}`} actions={actionsFor(row)} />
      </Flex>
    ),
  };
}

export function ActionButtons({ actions }: { actions: readonly Action[] }): ReactNode {
  return actions.map((action) => <ActionButton key={action.label} action={action} />);
}
