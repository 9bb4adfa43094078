import { Anchor, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatDay, withReadableDays } from '../format/days';
import { formatMoney } from '../format/money';
import { counted } from '../format/words';
import { useCourt } from '../session/session';
import type { Answer, Definition, Row } from './query';
import classes from './reports.module.css';

type Column = Definition['columns'][number];

const FIGURES: readonly Column['kind'][] = ['MONEY', 'COUNT', 'PERCENT', 'SERIAL', 'RECEIPT'];

function classOf({ kind }: Column): string | undefined {
  if (FIGURES.includes(kind)) return classes.figure;
  return { DAY: 'nowrap', NOTE: classes.note }[kind as string];
}

/** As in a ledger, only the totals carry the currency's sign, and nothing is a dash. */
function amountOf(cents: number, currency: string): string {
  return cents === 0 ? '–' : formatMoney(cents, currency).replace(/[^\d.,-]/g, '');
}

function Cell({ column: { key, kind }, row }: { column: Column; row: Row }): ReactNode {
  const { currency } = useCourt();
  const value = row[key];
  if (value === null || value === undefined) return null;
  switch (kind) {
    case 'MONEY':
      return amountOf(Number(value), currency);
    case 'COUNT':
      return value.toLocaleString('en-US');
    case 'PERCENT':
      return `${Number(value).toFixed(2)}%`;
    case 'DAY':
      return formatDay(String(value));
    case 'NOTE':
      return withReadableDays(String(value));
    case 'RECEIPT':
      return (
        <Anchor component={Link} to={`/receipts/${value}`} aria-label={`Receipt ${value}`}>
          {value}
        </Anchor>
      );
    case 'CASE':
      return row.caseId ? (
        <Anchor component={Link} to={`/cases/${row.caseId}`} className="nowrap">
          {value}
        </Anchor>
      ) : (
        String(value)
          .split(', ')
          .map((number) => (
            <div key={number} className="nowrap">
              {number}
            </div>
          ))
      );
    default:
      return value;
  }
}

function Totals({
  columns,
  answer: { totals, totalCount, rows },
}: {
  columns: readonly Column[];
  answer: Answer;
}): ReactNode {
  const { currency } = useCourt();
  const firstTotalled = columns.findIndex(({ key }) => key in totals);
  if (firstTotalled < 0) return null;
  return (
    <Table.Tfoot>
      <Table.Tr>
        <Table.Th scope="row" colSpan={firstTotalled}>
          {rows.length < totalCount
            ? `Total of all ${counted(totalCount, 'row')}`
            : `Total, ${counted(totalCount, 'row')}`}
        </Table.Th>
        {columns.slice(firstTotalled).map(({ key, kind }) => (
          <Table.Td key={key} className={classes.figure}>
            {key in totals &&
              (kind === 'MONEY'
                ? formatMoney(Number(totals[key]), currency)
                : totals[key]?.toLocaleString('en-US'))}
          </Table.Td>
        ))}
      </Table.Tr>
    </Table.Tfoot>
  );
}

export function ReportTable({ report, answer }: { report: Definition; answer: Answer }): ReactNode {
  const columns = report.columns.filter(({ key, kind }) => key !== 'court' && kind !== 'ID');
  return (
    // It scrolls under its headings and above its totals, so the keyboard must be able to reach it.
    <div className={classes.scroller} role="region" aria-label="Rows" tabIndex={0}>
      <Table
        aria-label={report.title}
        className={classes.table}
        horizontalSpacing={8}
        verticalSpacing={4}
        highlightOnHover
        highlightOnHoverColor="navy.0"
      >
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column.key} scope="col" className={classOf(column)}>
                {column.heading}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {answer.rows.map((row, at) => (
            <Table.Tr key={at}>
              {columns.map((column) => (
                <Table.Td key={column.key} className={classOf(column)}>
                  <Cell column={column} row={row} />
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
        <Totals columns={columns} answer={answer} />
      </Table>
    </div>
  );
}
