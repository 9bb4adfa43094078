import { PassThrough, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Worksheet } from 'exceljs';
import type { Cell, Sheet, SheetColumn } from './sheet';

/** A worksheet ends at row 1,048,576. */
export const MOST_XLSX_ROWS = 1_000_000;

const BOLD = { bold: true };
const [NARROWEST, WIDEST] = [13, 60];

function numberFormatOf({ type, decimals = 0 }: SheetColumn): string {
  if (type === 'number') return decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '0';
  // Formatted as text, a cell stays text even when someone edits it.
  return type === 'day' ? 'mm/dd/yyyy' : '@';
}

/** Widths are written before any row, so the first page sets them. */
function begin(
  worksheet: Worksheet,
  { title, notes, columns }: Sheet,
  sample: readonly (readonly Cell[])[],
): void {
  worksheet.columns = columns.map((column, at) => {
    const lengths = [column.heading, ...sample.map((row) => row[at] ?? '')].map(
      (cell) => String(cell).length + 3,
    );
    return {
      width: Math.min(WIDEST, Math.max(NARROWEST, ...lengths)),
      style: {
        numFmt: numberFormatOf(column),
        alignment: { horizontal: column.type === 'number' ? 'right' : 'left' },
      },
    };
  });
  worksheet.addRow([title]).font = { ...BOLD, size: 14 };
  for (const note of notes) worksheet.addRow([note]);
  worksheet.addRow([]);
  worksheet.addRow(columns.map(({ heading }) => heading)).font = BOLD;
}

async function fill(sheet: Sheet, stream: PassThrough): Promise<void> {
  // It is slow to load, and few commands need it.
  const { default: excel } = await import('exceljs');
  const workbook = new excel.stream.xlsx.WorkbookWriter({ stream, useStyles: true });
  const headingRow = sheet.notes.length + 3;
  const worksheet = workbook.addWorksheet(sheet.title.replace(/[*?:/\\[\]]/g, ' ').slice(0, 31), {
    views: [{ state: 'frozen', ySplit: headingRow }],
    pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0 },
  });
  // A spreadsheet's dates have no zone, and the library reads them in UTC.
  const valueOf = (cell: Cell, at: number): Cell | Date =>
    cell !== null && sheet.columns[at]?.type === 'day' ? new Date(cell) : cell;
  let hasBegun = false;
  for await (const rows of sheet.pages) {
    if (stream.destroyed) return;
    if (!hasBegun) begin(worksheet, sheet, rows);
    hasBegun = true;
    for (const row of rows) worksheet.addRow(row.map(valueOf)).commit();
  }
  worksheet.addRow([...sheet.footer()]).font = BOLD;
  await workbook.commit();
}

export async function writeXlsx(sheet: Sheet, output: Writable): Promise<void> {
  const stream = new PassThrough();
  fill(sheet, stream).catch((error: Error) => stream.destroy(error));
  await pipeline(stream, output);
}
