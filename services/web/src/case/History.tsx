import type { ReactNode } from 'react';
import { formatDay } from '../format/days';
import { DataTable } from '../ui/DataTable';
import { Tag } from '../ui/Notice';
import { Aside, Void } from './marks';

export interface Step {
  readonly what: string;
  readonly detail: ReactNode;
  readonly on: string;
  readonly entryNumber: number;
  readonly reason?: string | null;
  readonly struck: boolean;
  /** Whether a later version has taken its place. */
  readonly superseded?: boolean;
  readonly vacated?: { readonly on: string; readonly reason: string } | null;
}

export function StepDetail({
  detail,
  reason,
  struck,
  superseded,
  vacated,
}: Omit<Step, 'what'>): ReactNode {
  return (
    <>
      {(struck || vacated) && (
        <>
          <Tag tone="critical">{struck ? 'Struck' : 'Vacated'}</Tag>{' '}
        </>
      )}
      <Void when={struck || vacated}>{detail}</Void>{' '}
      {superseded && !struck && <Tag>No longer in force</Tag>}
      <Aside>{reason}</Aside>
      <Aside>{vacated && `Vacated ${formatDay(vacated.on)}: ${vacated.reason}`}</Aside>
    </>
  );
}

/** Everything that happened to one thing, in the order of the register. */
export function History({ label, steps }: { label: string; steps: readonly Step[] }): ReactNode {
  return (
    <DataTable
      label={label}
      rows={steps.toSorted((a, b) => a.on.localeCompare(b.on) || a.entryNumber - b.entryNumber)}
      keyOf={({ entryNumber, what }) => `${entryNumber} ${what}`}
      empty="Nothing yet."
      columns={[
        { heading: 'Date', width: 104, nowrap: true, cell: ({ on }) => formatDay(on) },
        { heading: 'Step', width: 170, cell: ({ what }) => what },
        { heading: 'Detail', cell: (step) => <StepDetail {...step} /> },
        { heading: 'Entry', width: 60, align: 'right', cell: ({ entryNumber }) => entryNumber },
      ]}
    />
  );
}
