import { sumOf } from '@courtroll/kernel';
import type { PaperColumn, Table } from './paper';
import { makeRoom, MARGIN, rule, styled, WIDTH, type Sheet, type Style } from './sheet';

const GUTTER = 10;
const PADDING = 4;
const LABEL_WIDTH = 130;

interface Cell {
  readonly text: string;
  readonly style: Style;
  readonly x: number;
  readonly width: number;
  readonly align?: 'right';
}

function cellsOf(columns: readonly PaperColumn[], texts: readonly string[], style: Style): Cell[] {
  const spare = WIDTH - GUTTER * (columns.length - 1) - sumOf(columns, ({ width = 0 }) => width);
  const share = spare / columns.filter(({ width }) => !width).length;
  return columns.map(({ width = share, align }, at) => ({
    text: texts[at] ?? '',
    x: MARGIN + sumOf(columns.slice(0, at), (before) => (before.width ?? share) + GUTTER),
    ...{ style, width, align },
  }));
}

function heightOf(sheet: Sheet, cells: readonly Cell[]): number {
  return Math.max(
    ...cells.map(({ text, style, width }) => styled(sheet, style).heightOfString(text, { width })),
  );
}

function drawRow(sheet: Sheet, cells: readonly Cell[], padding: number): void {
  const [top, height] = [sheet.y + padding, heightOf(sheet, cells)];
  for (const { text, style, x, width, align } of cells)
    styled(sheet, style).text(text, x, top, { width, align });
  sheet.y = top + height + padding / 2;
}

/** A row is never split, and the headings are repeated on each page. */
export function drawTable(sheet: Sheet, { columns, rows, total }: Table): void {
  function drawHeadings(): void {
    const headings = columns.map(({ heading }) => heading);
    drawRow(sheet, cellsOf(columns, headings, 'small'), PADDING);
    rule(sheet);
  }
  makeRoom(sheet, 60);
  drawHeadings();
  for (const row of total ? [...rows, total] : rows) {
    const cells = cellsOf(columns, row, row === total ? 'strong' : 'body');
    if (makeRoom(sheet, heightOf(sheet, cells) + 2 * PADDING)) drawHeadings();
    drawRow(sheet, cells, PADDING);
    if (row !== total) rule(sheet, { colour: '#c8c8c8' });
  }
}

export function drawFacts(
  sheet: Sheet,
  facts: Readonly<Record<string, string | undefined>>,
  width = WIDTH,
): void {
  for (const [label, value] of Object.entries(facts)) {
    if (!value) continue;
    const cells: Cell[] = [
      { text: label, style: 'label', x: MARGIN, width: LABEL_WIDTH - GUTTER },
      { text: value, style: 'body', x: MARGIN + LABEL_WIDTH, width: width - LABEL_WIDTH },
    ];
    makeRoom(sheet, heightOf(sheet, cells) + PADDING);
    drawRow(sheet, cells, 1);
  }
}
