import {
  readAmount,
  readDate,
  UnreadableValue,
  type AmountStyle,
  type DateStyle,
} from '@courtroll/tables';
import { z } from 'zod';
import { Cell, mapLeaves, RowFault, type Origin } from './draft';

/** One row of any source, whose cells are found by the mapping's column names. */
export interface SourceRow extends Origin {
  cell(column: string): string;
}

export interface Style extends DateStyle, AmountStyle {
  readonly fillers: readonly string[];
}

function isPattern(source: string): boolean {
  try {
    return new RegExp(source, 'iu') instanceof RegExp;
  } catch {
    return false;
  }
}

const SOURCES = ['column', 'constant', 'first', 'join'] as const;

interface Recipe {
  readonly column?: string;
  readonly constant?: string;
  readonly first?: readonly Recipe[];
  readonly join?: readonly Recipe[];
  readonly with?: string;
  readonly fillers?: readonly string[];
  readonly pattern?: string;
  readonly codes?: Readonly<Record<string, string | null>>;
  readonly otherwise?: string | null;
  readonly default?: string;
  readonly as?: 'date' | 'number' | 'amount';
}

const recipe: z.ZodType<Recipe> = z.lazy(() =>
  z.preprocess(
    (given) => (typeof given === 'string' ? { column: given } : given),
    z
      .strictObject({
        column: z.string().trim().min(1, 'must name a column').optional(),
        constant: z.string().optional(),
        first: z.array(recipe).min(1).optional(),
        join: z.array(recipe).min(1).optional(),
        with: z.string().optional(),
        fillers: z.array(z.string()).optional(),
        pattern: z.string().refine(isPattern, 'is not a regular expression').optional(),
        codes: z.record(z.string(), z.string().nullable()).optional(),
        otherwise: z.string().nullable().optional(),
        default: z.string().optional(),
        as: z.enum(['date', 'number', 'amount']).optional(),
      })
      .refine(
        (given) => SOURCES.filter((source) => source in given).length === 1,
        `needs exactly one of ${SOURCES.join(', ')}`,
      ),
  ),
);

const NUMBER = /^(\d+(\.\d*)?|\.\d+|0,\d+)(e[+-]?\d+)?$/i;
const codeKey = (text: string): string => text.trim().replace(/\s+/g, ' ').toUpperCase();

function readNumber(text: string): number {
  if (!NUMBER.test(text)) throw new UnreadableValue(`"${text.slice(0, 80)}" is not a number.`);
  return Number(text.replace(',', '.'));
}

interface Found {
  readonly text: string;
  readonly column?: string;
}

/** How the mapping gets one value from a row. */
export class Value {
  private readonly parts: readonly Value[];
  private readonly pattern?: RegExp;
  private readonly codes: ReadonlyMap<string, string | null>;

  constructor(private readonly recipe: Recipe) {
    const { first, join, pattern, codes = {} } = recipe;
    this.parts = (first ?? join ?? []).map((part) => new Value(part));
    this.pattern = pattern === undefined ? undefined : new RegExp(pattern, 'iu');
    this.codes = new Map(Object.entries(codes).map(([from, to]) => [codeKey(from), to]));
  }

  get columns(): string[] {
    const { column } = this.recipe;
    return column ? [column] : this.parts.flatMap((part) => part.columns);
  }

  get isDate(): boolean {
    return this.recipe.as === 'date';
  }

  /** Throws `RowFault`. */
  read(row: SourceRow, style: Style): Cell<string | number> {
    const { text, column } = this.find(row, style);
    const origin = { row: row.row, line: row.line, column };
    try {
      return new Cell(this.typed(text, style), origin);
    } catch (error) {
      throw error instanceof UnreadableValue ? new RowFault(origin, error.message) : error;
    }
  }

  private typed(text: string, style: Style): string | number | undefined {
    if (text === '') return undefined;
    if (this.isDate) return readDate(text, style);
    if (this.recipe.as === 'amount') return readAmount(text, style);
    return this.recipe.as === 'number' ? readNumber(text) : text;
  }

  private source(row: SourceRow, style: Style): Found {
    const { column, constant, join, with: glue = ' ' } = this.recipe;
    if (column) return { text: row.cell(column), column };
    if (constant !== undefined) return { text: constant };
    const filled: Found[] = [];
    for (const part of this.parts) {
      const { value, origin } = part.read(row, style);
      if (value !== undefined) filled.push({ text: String(value), column: origin.column });
      if (!join && filled.length > 0) break;
    }
    const text = filled.map((part) => part.text).join(glue);
    return { text, column: filled[0]?.column ?? this.columns[0] };
  }

  private isFiller(text: string, style: Style): boolean {
    const { column, fillers = [], as } = this.recipe;
    const isSame = (filler: string): boolean =>
      codeKey(filler) === codeKey(text) ||
      (as === 'number' && NUMBER.test(text) && Number(filler) === readNumber(text));
    return fillers.some(isSame) || (column !== undefined && style.fillers.some(isSame));
  }

  private find(row: SourceRow, style: Style): Found {
    const { text: given, column } = this.source(row, style);
    const fail = (cause: string): never => {
      throw new RowFault({ row: row.row, line: row.line, column }, cause);
    };
    if (given.includes('\ufffd')) fail('This holds a character that was damaged in saving.');
    const isFiller = !this.codes.has(codeKey(given)) && this.isFiller(given, style);
    let text = isFiller ? '' : given;
    if (text && this.pattern) {
      const match = this.pattern.exec(text);
      text = (match?.[match.length > 1 ? 1 : 0] ?? '').trim();
    }
    const { codes, otherwise } = this.recipe;
    if (text && (codes || otherwise !== undefined)) {
      const code = this.codes.has(codeKey(text)) ? this.codes.get(codeKey(text)) : otherwise;
      if (code === undefined) fail(`The mapping has no code for "${text.slice(0, 80)}".`);
      text = code ?? '';
    }
    return { text: text || (this.recipe.default ?? ''), column };
  }
}

export const value = recipe.transform((given) => new Value(given));
export const dateValue = recipe.transform((given) => new Value({ ...given, as: 'date' }));
export const numberValue = recipe.transform((given) => new Value({ ...given, as: 'number' }));
export const amountValue = recipe.transform((given) => new Value({ ...given, as: 'amount' }));

/** A part of the mapping, with a cell in place of each of its values. */
export type Filled<Part> = Part extends Value
  ? Cell<string | number>
  : Part extends object
    ? { [Key in keyof Part]: Filled<Part[Key]> }
    : Part;

export function fill<Part>(part: Part, row: SourceRow, style: Style): Filled<Part> {
  return mapLeaves(part, Value, (one) => one.read(row, style)) as Filled<Part>;
}
