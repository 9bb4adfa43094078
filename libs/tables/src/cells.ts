import { CsvError, parse } from 'csv-parse/sync';

export const SEPARATORS = [',', ';', '\t', '|'] as const;

/** The cells of one record that keeps the rules of RFC 4180, or nothing if it breaks them. */
export function strictCells(text: string, separator: string): string[] | undefined {
  if (!text.includes('"')) return text.split(separator);
  try {
    const records = parse(text, { delimiter: separator, record_delimiter: '\n' });
    return records.length === 1 ? records[0] : undefined;
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

const WRAPPED = /^\s*"(.*)"\s*$/s;

function unquoted(cell: string): string {
  const inner = WRAPPED.exec(cell)?.[1];
  if (inner === undefined) return cell;
  // An exporter that escapes nothing turns the value "TEXT" into ""TEXT"".
  return /^"([^"]+)"$/.exec(inner)?.[1] ?? inner.replaceAll('""', '"');
}

/**
 * Reads one line whose quotation marks break the rules. A mark counts only where it opens a cell or
 * stands before a separator; any other is text. csv-parse's own `relax_quotes` would leave the
 * outer marks in the value, and read on into the next line after one that is never closed.
 */
export function lenientCells(text: string, separator: string): string[] {
  const cells: string[] = [];
  const open: string[] = [];
  for (const piece of text.split(separator)) {
    const isOpening = open.length === 0;
    const isQuoted = !isOpening || piece.trimStart().startsWith('"');
    const isClosing = piece
      .trim()
      .slice(isOpening ? 1 : 0)
      .endsWith('"');
    open.push(piece);
    if (!isQuoted || isClosing) cells.push(unquoted(open.splice(0).join(separator)));
  }
  return [...cells, ...open];
}

export function cellsOf(line: string, separator: string): string[] {
  return strictCells(line, separator) ?? lenientCells(line, separator);
}

/** A cell without the padding and the guards that exporters add for a spreadsheet's sake. */
export function cellText(cell: string): string {
  return cell
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^'(?='*[=+\-@])/, '')
    .normalize('NFC');
}
