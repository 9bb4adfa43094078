import { cellsOf, cellText, SEPARATORS } from './cells';
import type { LineQueue } from './lines';
import { MAX_COLUMNS, MAX_LINES_ABOVE_HEADER, UnreadableTable } from './table';

export interface Header {
  readonly separator: string;
  readonly headings: readonly string[];
}

interface Candidate extends Header {
  readonly line: number;
  readonly missing: readonly string[];
}

/** A heading as it is compared: letter case, spaces, hyphens and underscores make no difference. */
export function headingKey(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

function checked({ line, headings, separator }: Candidate, wanted: readonly string[]): Header {
  if (headings.length > MAX_COLUMNS) {
    throw new UnreadableTable(`Line ${line} has more than ${MAX_COLUMNS} columns.`);
  }
  const keys = headings.map(headingKey);
  const repeated = wanted.filter(
    (name) => keys.indexOf(headingKey(name)) !== keys.lastIndexOf(headingKey(name)),
  );
  if (repeated.length > 0) {
    throw new UnreadableTable(`Line ${line} has more than one column ${quoted(repeated)}.`);
  }
  return { separator, headings };
}

function whyNoHeader(best: Candidate | undefined, wanted: readonly string[]): string {
  if (!best) return 'It is empty.';
  if (best.missing.length < wanted.length) {
    return `The header on line ${best.line} has no column ${quoted(best.missing)}.`;
  }
  return `No header was found: none of its first lines names a column such as ${quoted(wanted.slice(0, 3))}.`;
}

/**
 * Takes lines up to the first that names every column wanted. Looking for the names finds the
 * header below a title, and its separator, with no guesswork.
 */
export async function takeHeader(lines: LineQueue, wanted: readonly string[]): Promise<Header> {
  let separators: readonly string[] = SEPARATORS;
  let best: Candidate | undefined;
  for (let above = 0; above <= MAX_LINES_ABOVE_HEADER; above += 1) {
    const line = await lines.peek(0);
    if (!line) break;
    lines.take(1);
    if (line.text.trim() === '') continue;
    const declared = /^"?sep=([^"])"?/i.exec(line.text)?.[1];
    if (declared) separators = [declared];
    for (const separator of separators) {
      const headings = cellsOf(line.text, separator).map(cellText);
      const keys = new Set(headings.map(headingKey));
      const missing = wanted.filter((name) => !keys.has(headingKey(name)));
      if (missing.length < (best?.missing.length ?? Infinity)) {
        best = { line: line.number, separator, headings, missing };
      }
    }
    if (best?.missing.length === 0) return checked(best, wanted);
  }
  throw new UnreadableTable(whyNoHeader(best, wanted));
}
