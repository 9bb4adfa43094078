import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { formatMoney } from '../../format/money';
import { inWords, joined } from '../../format/words';
import { ActionButton, type Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Tag, type Tone } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { actionsColumn } from '../actionLists';
import { Aside, Void } from '../marks';
import { nameOf } from '../participants/query';
import { isOpen, useCase, type CaseRecord } from '../record';
import { disposeCaseAction } from '../status/actions';
import {
  AmendJudgmentDialog,
  AWARDS,
  EnterJudgmentDialog,
  SatisfyJudgmentDialog,
  VacateJudgmentDialog,
} from './dialogs';
import { stands, type Decree, type Judgment } from './query';

const needs = 'RECORD_OUTCOMES';

const TONES: Record<Schema<'JudgmentStatus'>, Tone> = {
  UNSATISFIED: 'warning',
  PARTLY_SATISFIED: 'warning',
  SATISFIED: 'good',
  VACATED: 'critical',
  STRUCK: 'critical',
};

export function describeDecree({ creditors, debtors, awards }: Decree, currency: string): string {
  const relief = awards.map(({ kind, amountCents, description }) =>
    amountCents === null
      ? description
      : joined(
          [AWARDS[kind], formatMoney(amountCents, currency), description && `(${description})`],
          ' ',
        ),
  );
  return `For ${creditors.map(nameOf).join(' and ')} against ${debtors.map(nameOf).join(' and ')}: ${relief.join('; ')}`;
}

function judgmentActions(record: CaseRecord, judgment: Judgment): Action[] {
  if (!stands(judgment)) return [];
  return [
    {
      label: 'Record satisfaction',
      needs,
      when: judgment.status !== 'SATISFIED',
      dialog: <SatisfyJudgmentDialog judgment={judgment} />,
    },
    {
      label: 'Amend',
      needs,
      when: isOpen(record),
      dialog: <AmendJudgmentDialog judgment={judgment} />,
    },
    { label: 'Vacate', needs, dialog: <VacateJudgmentDialog judgment={judgment} /> },
  ];
}

export function JudgmentsPanel(): ReactNode {
  const record = useCase();
  const { currency } = record.court;
  const actions = (
    <>
      <ActionButton
        action={{
          label: 'Enter judgment',
          needs,
          when: isOpen(record),
          dialog: <EnterJudgmentDialog />,
        }}
      />
      <ActionButton action={disposeCaseAction(record)} />
    </>
  );
  return (
    <Panel title="Judgments" actions={actions}>
      <DataTable
        label="Judgments"
        rows={record.judgments}
        keyOf={({ id }) => id}
        empty="No judgment has been entered."
        columns={[
          { heading: 'No.', width: 48, align: 'right', cell: ({ number }) => number },
          {
            heading: 'Entered',
            width: 104,
            nowrap: true,
            cell: ({ enteredOn }) => formatDay(enteredOn),
          },
          {
            heading: 'Judgment',
            cell: (judgment) => (
              <>
                <Void when={!stands(judgment)}>{describeDecree(judgment.current, currency)}</Void>
                <Aside>
                  {judgment.current.expiresOn &&
                    `Enforceable until ${formatDay(judgment.current.expiresOn)}`}
                </Aside>
                <Aside>
                  {judgment.unpaidInterestCents > 0 &&
                    `Interest at ${judgment.current.interestPercent}% adds ${formatMoney(judgment.unpaidInterestCents, currency)} to today`}
                </Aside>
              </>
            ),
          },
          {
            heading: 'Total',
            align: 'right',
            nowrap: true,
            cell: ({ current }) => formatMoney(current.totalCents, currency),
          },
          {
            heading: 'Outstanding',
            align: 'right',
            nowrap: true,
            cell: (judgment) =>
              stands(judgment) &&
              formatMoney(judgment.outstandingCents + judgment.unpaidInterestCents, currency),
          },
          {
            heading: 'Status',
            cell: ({ status }) => <Tag tone={TONES[status]}>{inWords(status)}</Tag>,
          },
          actionsColumn<Judgment>(
            ({ number }) => `judgment ${number}`,
            (judgment) => judgmentActions(record, judgment),
          ),
        ]}
      />
    </Panel>
  );
}
