import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ActionButtons } from '../../case/actionLists';
import { useCourt, useMay, type Permission } from '../../session/session';
import type { Action } from '../../ui/actions';
import type { Column } from '../../ui/DataTable';
import type { CaseSummary } from '../summary';
import classes from './ticks.module.css';

/** The cases that an action is for. */
export interface Targets {
  /** In the order of their numbers. */
  readonly cases: readonly CaseSummary[];
  clear(): void;
}

export interface Ticks extends Targets {
  /** False for someone who could do nothing with a ticked case. */
  readonly column: Column<CaseSummary> | false;
  canTick(row: CaseSummary): boolean;
  add(rows: readonly CaseSummary[]): void;
}

const byNumber = new Intl.Collator('en', { numeric: true });

/**
 * Ticks last from page to page, and go when the list's criteria change. Codes and permissions
 * belong to a court, so only its own cases can be ticked.
 */
export function useTicks(criteria: unknown, needsAny: readonly Permission[]): Ticks {
  const { code } = useCourt();
  const mayAct = needsAny.some(useMay());
  const list = JSON.stringify(criteria);
  const [held, setHeld] = useState<{ list: string; cases: CaseSummary[] }>({ list, cases: [] });
  if (held.list !== list) setHeld({ list, cases: [] });
  const { cases } = held;

  const canTick = ({ court }: CaseSummary): boolean => mayAct && court.code === code;
  const isTicked = (row: CaseSummary): boolean => cases.some(({ id }) => id === row.id);
  const keep = (kept: CaseSummary[]): void =>
    setHeld({ list, cases: kept.toSorted((a, b) => byNumber.compare(a.number, b.number)) });
  const add: Ticks['add'] = (rows) => keep([...cases, ...rows.filter((row) => !isTicked(row))]);

  const column: Column<CaseSummary> = {
    heading: 'Tick',
    hideHeading: true,
    width: 32,
    cell: (row) =>
      canTick(row) && (
        <Checkbox
          size="xs"
          mt={2}
          className="no-print"
          aria-label={`Tick ${row.number}`}
          checked={isTicked(row)}
          onChange={({ target }) =>
            target.checked ? add([row]) : keep(cases.filter(({ id }) => id !== row.id))
          }
        />
      ),
  };
  return { cases, column: mayAct && column, canTick, add, clear: () => keep([]) };
}

interface TickBarProps {
  /** For actions that are wanted less often. */
  readonly menu?: ReactNode;
  readonly ticks: Ticks;
  readonly page: readonly CaseSummary[];
  readonly actions: readonly Action[];
  /** What the list holds. */
  readonly children: ReactNode;
}

/** Stays in view above a long list, with what can be done to the ticked cases. */
export function TickBar({ ticks, page, actions, menu, children }: TickBarProps): ReactNode {
  const tickable = page.filter(ticks.canTick);
  const count = ticks.cases.length;
  return (
    <Group gap="xs" className={classes.bar}>
      <Text role="status" fw={600}>
        {children}
        {count > 0 && `, ${count} ticked`}
      </Text>
      <Group gap={4} flex={1} wrap="nowrap" className="no-print">
        {tickable.length > 0 && (
          <Button variant="subtle" size="compact-sm" fw={500} onClick={() => ticks.add(tickable)}>
            Tick this page
          </Button>
        )}
        {count > 0 && (
          <Button variant="subtle" size="compact-sm" fw={500} onClick={ticks.clear}>
            Untick all
          </Button>
        )}
      </Group>
      {count > 0 && (
        <Group gap={6} className="no-print">
          <ActionButtons actions={actions} />
          {menu}
        </Group>
      )}
    </Group>
  );
}
