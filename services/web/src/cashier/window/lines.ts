import { useFieldArray, useFormContext, useWatch } from 'react-hook-form';
import type { KeyedPayment } from './bill';

/** Keys that begin with `_` say which parts of the form are shown. */
export type Keyed = KeyedPayment & { _hasUnapplied?: boolean; _hasDetails?: boolean };

export interface List {
  /** One for each row, which stays with it when rows above are removed. */
  readonly keys: readonly string[];
  add(...rows: object[]): void;
  remove(at: number): void;
}

export function useList(name: string): List {
  const { fields, append, remove } = useFieldArray({ name });
  return {
    keys: fields.map(({ id }) => id),
    add: (...rows) => append(rows, { shouldFocus: false }),
    remove,
  };
}

/** All that a payment can be for. */
export type Lines = Record<'cases' | 'deposits' | 'awaitedCitations' | 'sales', List>;

export function useLines(): Lines {
  return {
    cases: useList('cases'),
    deposits: useList('deposits'),
    awaitedCitations: useList('awaitedCitations'),
    sales: useList('sales'),
  };
}

export function useKeyed(): Keyed {
  useWatch();
  return useFormContext().getValues();
}

/** Every field is given, or the row would take up the values of one that was removed. */
export function caseLine(caseId: string): object {
  const choices = { debtorId: null, chargeIds: [], obligationIds: [], _isChoosing: false };
  return { caseId, amountCents: null, ...choices };
}

/** Puts the cursor in a field, once it has been drawn. */
export function focusOn(path: string): void {
  const focus = (): boolean => {
    const field = document.querySelector<HTMLElement>(`[data-path="${path}"]`);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
    return field !== null;
  };
  if (!focus()) requestAnimationFrame(focus);
}

export const FIND = 'find';
export const AMOUNT_TENDERED = 'tenders.0.amountCents';
