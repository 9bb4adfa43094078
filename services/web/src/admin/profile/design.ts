import type { CommandName } from '../../api/graphql';
import type { TableName } from '../../forms/CodeField';

export type Control =
  | { readonly type: 'text' | 'number' | 'percent' | 'money' | 'flag' | 'list' | 'day' | 'time' }
  /** The text of a template, with its fields and a preview. */
  | { readonly type: 'wording' }
  | { readonly type: 'choice' | 'choices'; readonly enumeration: string }
  | { readonly type: 'code' | 'codes'; readonly table: TableName }
  | {
      readonly type: 'parts';
      readonly noun: string;
      readonly parts: readonly ColumnDesign[];
      /** Between the parts of one item, in the list. */
      readonly glue?: string;
    };

export type ColumnDesign = Control & {
  readonly key: string;
  readonly label: string;
  readonly help?: string;
  readonly required?: true;
  /** Shown in the list as well as the form. */
  readonly listed?: true;
  /** What the list shows, where that is made of several columns. */
  inList?(cell: (key: string) => string): string;
  /** Takes a whole row of the form. */
  readonly wide?: true;
  /** Offered only where another column has one of these values. */
  readonly only?: readonly [key: string, ...values: string[]];
};

export interface TableDesign {
  readonly title: string;
  readonly noun: string;
  readonly about: string;
  readonly command: CommandName;
  readonly columns: readonly ColumnDesign[];
}

export interface Row {
  readonly code: string;
  readonly name: string;
  readonly effectiveFrom: string | null;
  readonly effectiveTo: string | null;
  readonly [column: string]: unknown;
}

export const caseTypes: ColumnDesign = {
  key: 'caseTypes',
  label: 'Case types',
  help: 'Tick none for all.',
  type: 'codes',
  table: 'caseTypes',
  listed: true,
};

export const masks: ColumnDesign = {
  key: 'masks',
  label: 'Formats',
  help: '# is a digit, @ a letter, ? either. Separate several with commas. Leave empty to allow any.',
  type: 'list',
  listed: true,
};
