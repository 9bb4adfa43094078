import { choice } from '@courtroll/kernel';
import type { z } from 'zod';

export const columnKind = choice('ReportColumnKind', 'What a report’s column holds.', {
  TEXT: 'A name or a code.',
  NOTE: 'Longer text, such as a reason.',
  DAY: 'A court day, as YYYY-MM-DD.',
  MONEY: 'Cents.',
  COUNT: 'How many.',
  PERCENT: 'A percentage.',
  SERIAL: 'A number that names something, such as a check.',
  RECEIPT: 'The number of a receipt.',
  CASE: 'Case numbers. Where there is just one, the row’s `caseId` is its id.',
  ID: 'An id, for programs. Only JSON has it.',
});
export type ColumnKind = z.output<typeof columnKind>;

export interface Column<Value = unknown> {
  readonly heading: string;
  readonly kind: ColumnKind;
  readonly isTotalled: boolean;
  /** Never set: it only carries the type of a cell. */
  readonly value?: Value;
}

const of =
  <Value>(kind: ColumnKind, isTotalled = false) =>
  (heading: string): Column<Value> => ({ heading, kind, isTotalled });

export const text = of<string>('TEXT');
export const note = of<string>('NOTE');
export const day = of<string>('DAY');
export const money = of<number>('MONEY', true);
export const count = of<number>('COUNT', true);
export const percent = of<number>('PERCENT');
export const serial = of<number>('SERIAL');
/** Money that it would be wrong to add up, such as a running balance. */
export const balance = of<number>('MONEY');

export const RECEIPT = { receiptNumber: of<number>('RECEIPT')('Receipt') };
export const CASE = { caseNumber: of<string>('CASE')('Case'), caseId: of<string>('ID')('Case id') };
