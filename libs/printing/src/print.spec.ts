import { extractText } from 'unpdf';
import type { Block } from './paper';
import { printPaper } from './print';

async function pagesOf(...blocks: Block[]) {
  const pdf = await printPaper({ court: 'Elm Court', title: 'Notice', blocks });
  return (await extractText(new Uint8Array(pdf))).text;
}

describe('printing a paper', () => {
  it('spells names from beyond Western Europe, and leaves out empty facts', async () => {
    const facts = { Payer: 'Łukasz Nguyễn-Ковальчук', Note: undefined };
    expect(await pagesOf({ kind: 'facts', facts })).toEqual([
      'Elm Court\nNotice\nPayer Łukasz Nguyễn-Ковальчук',
    ]);
  });

  it('carries a long table over numbered pages, each with its headings, losing no row', async () => {
    const rows = Array.from({ length: 70 }, (_, at) => [`Row ${at}`, '$1.00']);
    const columns = [{ heading: 'Item' }, { heading: 'Amount', width: 80 }];
    const pages = await pagesOf({ kind: 'table', columns, rows, total: ['Total', '$70.00'] });

    expect(pages).toHaveLength(3);
    pages.forEach((page, at) => {
      expect(page).toContain('Item Amount');
      expect(page).toContain(`Page ${at + 1} of 3`);
    });
    expect(pages.join('\n').match(/^Row \d+/gm)).toEqual(rows.map(([name]) => name));
    expect(pages[2]).toContain('Total $70.00');
  });
});
