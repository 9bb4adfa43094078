import { cellText } from './cells';
import { openCsv } from './csv';
import { encodingOf } from './encoding';
import { headingKey } from './header';
import { linesOf } from './lines';
import { UnreadableTable, type Table } from './table';

/** A spreadsheet may add a sign of its own: a leading apostrophe, or a decimal point and zeros. */
const NUMBER = /^'?0*([1-9]\d{0,8})(?:[.,]0{1,2})?$/;

const TOTAL = /^(grand |sub)?totals?:?$/i;
/** Digits are the same in all of them, and nothing else is read. */
const ANY_CODE_PAGE = 'latin1';

function numberOn(line: number, text: string, advice = ''): number {
  const digits = NUMBER.exec(text.normalize('NFKC'))?.[1];
  if (digits) return Number(digits);
  throw new UnreadableTable(
    `Line ${line} has "${text.slice(0, 40)}" in place of a number.${advice}`,
  );
}

async function tableWith(
  bytes: Buffer,
  headings: readonly string[],
): Promise<[Table, number] | undefined> {
  for (const heading of headings) {
    try {
      const table = await openCsv(bytes, { columns: [heading], encoding: ANY_CODE_PAGE });
      return [table, table.headings.map(headingKey).indexOf(headingKey(heading))];
    } catch (error) {
      if (!(error instanceof UnreadableTable) || error.message.includes('more than')) throw error;
    }
  }
  return undefined;
}

/**
 * The whole numbers in the first of these columns that a CSV file has or, with no header, one on
 * each line. Throws `UnreadableTable` rather than leave one out.
 */
export async function numbersIn(bytes: Buffer, headings: readonly string[]): Promise<number[]> {
  const { name } = await encodingOf(bytes, ANY_CODE_PAGE);
  const numbers: number[] = [];
  const [table, at] = (await tableWith(bytes, headings)) ?? [];
  if (table && at !== undefined) {
    for await (const { line, cells, fault } of table.rows) {
      if (TOTAL.test(cells[0] ?? '')) continue;
      if (fault) throw new UnreadableTable(`Line ${line}: ${fault}`);
      numbers.push(numberOn(line, cells[at] ?? ''));
    }
    return numbers;
  }
  const advice = ` Put one number on each line, or give their column the heading "${headings[0]}".`;
  for await (const { number, text } of linesOf(bytes, name)) {
    const cell = cellText(text).replace(/^"(.*)"$/, '$1');
    if (cell) numbers.push(numberOn(number, cell, advice));
  }
  return numbers;
}
