import type { ReactNode } from 'react';
import type { Schema } from '../api/graphql';
import { actionsColumn } from '../case/actionLists';
import { OnField, Preamble } from '../case/fields';
import { Aside } from '../case/marks';
import { nameIn } from '../case/participants/query';
import { useCase } from '../case/record';
import { formatDay, withReadableDays } from '../format/days';
import { counted, joined } from '../format/words';
import { CommandDialog } from '../forms/CommandForm';
import { DayField, FieldRow, NumberField, TextField } from '../forms/fields';
import type { Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Tag, type Tone } from '../ui/Notice';
import { Panel } from '../ui/Page';
import type { ServedTerm, Serving } from './query';

const days = <NumberField path="days" label="Days" required />;
const lastDay = <DayField path="lastDay" label="New last day" direction="future" required />;

const REPORTS: Record<
  Schema<'TermReportKind'>,
  { label: string; isOrder?: true; field?: ReactNode }
> = {
  HOURS_WORKED: {
    label: 'Add hours worked',
    field: <NumberField path="hours" label="Hours" decimal required />,
  },
  COMPLETED: { label: 'Mark as completed' },
  EXCUSED: { label: 'Excuse', isOrder: true },
  NOT_COMPLYING: { label: 'Report non-compliance' },
  COMPLYING: { label: 'Report compliance' },
  DAYS_CREDITED: { label: 'Credit days served', isOrder: true, field: days },
  DAYS_EXCLUDED: { label: 'Exclude days', isOrder: true, field: days },
  END_OVERRIDDEN: { label: 'Fix the last day', isOrder: true, field: lastDay },
  EXTENDED: { label: 'Extend', isOrder: true, field: lastDay },
  ENDED: { label: 'Record release or discharge' },
};

const STANDINGS: Record<Schema<'TermStanding'>, [Tone, string]> = {
  OPEN: ['info', 'In force'],
  NOT_COMPLYING: ['critical', 'Not complying'],
  COMPLETED: ['good', 'Completed'],
  EXCUSED: ['neutral', 'Excused'],
};

function reportActions(caseId: string, term: ServedTerm): Action[] {
  const needless = term.status === 'NOT_COMPLYING' ? 'NOT_COMPLYING' : 'COMPLYING';
  return term.reportable
    .filter((kind) => kind !== needless)
    .map((kind) => {
      const { label, isOrder, field } = REPORTS[kind];
      return {
        label,
        needs: isOrder ? 'RECORD_OUTCOMES' : 'FILE_ENTRIES',
        dialog: (
          <CommandDialog
            command="reportOnTerm"
            title={label}
            fixed={{ caseId, termId: term.id, kind }}
            done="It is docketed."
          >
            <Preamble>{term.name}</Preamble>
            <FieldRow>
              {field}
              <TextField
                path="note"
                label={isOrder ? 'Reason' : 'Note'}
                required={isOrder}
                flex="1 1 auto"
              />
              <OnField />
            </FieldRow>
          </CommandDialog>
        ),
      };
    });
}

function Timing({ term: { span, dueOn, ordered, hoursWorked } }: { term: ServedTerm }): ReactNode {
  const isChanged = span?.estimatedEnd && span.estimatedEnd !== span.endsOn;
  return (
    <>
      {joined([
        span && `${formatDay(span.startsOn)} through ${formatDay(span.endsOn) || 'no set day'}`,
        ordered.hours && `${hoursWorked} of ${counted(ordered.hours, 'hour')}`,
        dueOn && `Due ${formatDay(dueOn)}`,
      ])}
      <Aside>
        {joined([
          ordered.consecutive && 'Consecutive',
          ordered.weekends && 'Weekends',
          span?.creditDays && `${counted(span.creditDays, 'day')} credited`,
          span?.excludedDays && `${counted(span.excludedDays, 'day')} excluded`,
          isChanged && `Estimated end ${formatDay(span.estimatedEnd)}`,
          span?.actualEnd && span.extendedEnd && `Extended to ${formatDay(span.extendedEnd)}`,
        ])}
      </Aside>
    </>
  );
}

function Standing({ term: { status, span } }: { term: ServedTerm }): ReactNode {
  const { today } = useCase().court;
  if (status === 'OPEN' && span?.endsOn && span.endsOn < today) return <Tag>Time has run</Tag>;
  return <Tag tone={STANDINGS[status][0]}>{STANDINGS[status][1]}</Tag>;
}

function Reports({ term }: { term: ServedTerm }): ReactNode {
  return term.reports.map(({ entryNumber, on, title, hours, days: count, lastDay: day, note }) => (
    <Aside key={entryNumber}>
      {formatDay(on)}:{' '}
      {joined([title, hours, count, formatDay(day), note && withReadableDays(note)])}
    </Aside>
  ));
}

export function ServingPanel({ serving }: { serving: Serving }): ReactNode {
  const record = useCase();
  const { participantId, releaseOn, daysToRelease, terms } = serving;
  const title = `Sentence of ${nameIn(record, participantId)}`;
  const release = releaseOn && (
    <span>
      Release on this case: <b>{formatDay(releaseOn)}</b> ({counted(daysToRelease ?? 0, 'day')})
    </span>
  );
  return (
    <Panel title={title} actions={release}>
      <DataTable
        label={title}
        rows={terms}
        keyOf={({ id }) => id}
        empty=""
        columns={[
          {
            heading: 'Term',
            cell: ({ name, ordered, chargeId }) => (
              <>
                {name}
                <Aside>
                  {joined([
                    chargeId && `Count ${record.charges.find(({ id }) => id === chargeId)?.count}`,
                    ordered.provider,
                  ])}
                </Aside>
              </>
            ),
          },
          { heading: 'When', cell: (term) => <Timing term={term} /> },
          { heading: 'Reported', cell: (term) => <Reports term={term} /> },
          {
            heading: 'Status',
            nowrap: true,
            cell: (term) => <Standing term={term} />,
          },
          actionsColumn<ServedTerm>(
            ({ name }) => name,
            (term) => reportActions(record.id, term),
          ),
        ]}
      />
    </Panel>
  );
}
