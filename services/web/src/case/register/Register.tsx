import { Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { Pager, usePaging } from '../../ui/paging';
import { describeNoEntries, useRegisterCriteria } from './criteria';
import { spansCases, useRegisterPage, type RegisterSource } from './query';
import { RegisterFilters } from './RegisterFilters';
import { RegisterTable, type RegisterTableProps } from './RegisterTable';

interface RegisterProps extends Pick<RegisterTableProps, 'actionsFor'> {
  readonly of: RegisterSource;
  readonly title?: string;
  /** The path of a page that shows `RegisterPrintout`. It is given the same order and filters. */
  readonly printAt?: string;
}

/** A panel with one page of a register. Its order and filters are kept in the address. */
export function Register({
  of: source,
  title = 'Register of actions',
  printAt,
  actionsFor,
}: RegisterProps): ReactNode {
  const { search } = useLocation();
  const [criteria] = useRegisterCriteria();
  const paging = usePaging([source, criteria]);
  const read = useRegisterPage(source, criteria, paging);
  const print = printAt && (
    <Button
      component={Link}
      to={{ pathname: printAt, search }}
      variant="default"
      size="xs"
      fw={500}
      ml={6}
      leftSection={<IconPrinter size={14} aria-hidden />}
    >
      Print view
    </Button>
  );
  return (
    <Panel
      title={title}
      actions={
        <>
          <RegisterFilters />
          {print}
        </>
      }
    >
      <Loaded read={read}>
        {(page) => (
          <>
            <RegisterTable
              entries={page.nodes}
              showCase={spansCases(source)}
              empty={describeNoEntries(criteria)}
              actionsFor={actionsFor}
            />
            <Pager paging={paging} of={page} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
