export const MAX_COLUMNS = 1000;
export const MAX_ROW_CHARACTERS = 1_000_000;
export const MAX_ROW_LINES = 1000;
export const MAX_LINES_ABOVE_HEADER = 50;

export interface TableRow {
  /** The line of the file on which the row begins, counted from 1 as an editor shows it. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the cells cannot be trusted to lie under their headings. */
  readonly fault?: string;
  /** Its quotation marks broke the rules of CSV, and were read leniently. */
  readonly hasStrayQuotes?: boolean;
}

export interface Table {
  readonly headings: readonly string[];
  /** Set where the file does not say how it is encoded, and a code page was taken for it. */
  readonly assumedEncoding?: string;
  /** Holds the file open until it has been read to the end or left early. */
  readonly rows: AsyncIterable<TableRow>;
}

/** Nothing in the file can be used. The message says why, and leaves naming the file to the caller. */
export class UnreadableTable extends Error {
  override readonly name = 'UnreadableTable';
}

/** The text of one cell does not mean what it should. */
export class UnreadableValue extends Error {
  override readonly name = 'UnreadableValue';
}
