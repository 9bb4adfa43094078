import type * as Docx from 'docx';
import type { Block, Paper } from './paper';

export const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** US Letter, in twentieths of a point. */
const LETTER = { width: 12_240, height: 15_840 };
const BORDER = { style: 'single', size: 12, space: 6 } as const;

type Look = Docx.IParagraphOptions & { readonly bold?: boolean };

function paragraph(docx: typeof Docx, text: string, { bold, ...look }: Look = {}): Docx.Paragraph {
  const children = text
    .split('\n')
    .map((line, at) => new docx.TextRun({ text: line, bold, break: Math.min(at, 1) }));
  return new docx.Paragraph({ spacing: { after: 200 }, ...look, children });
}

function paragraphsOf(docx: typeof Docx, block: Block): Docx.Paragraph[] {
  const write = (text: string, look?: Look): Docx.Paragraph[] => [paragraph(docx, text, look)];
  switch (block.kind) {
    case 'text':
      return write(block.text);
    case 'heading':
      return write(block.text, { heading: 'Heading2' });
    case 'stamp': {
      const border = { top: BORDER, bottom: BORDER, left: BORDER, right: BORDER };
      return write(block.text, { bold: true, border });
    }
    case 'facts': {
      const shown = Object.entries(block.facts).filter(([, value]) => value);
      return write(shown.map(([label, value]) => `${label}: ${value}`).join('\n'));
    }
    case 'signatures':
      return block.labels.flatMap((label) => write(`\n${'_'.repeat(40)}\n${label}`));
    case 'attestation':
      return write(
        block.seal ? `${block.text}\n[${block.seal.replaceAll('\n', ': ')}]` : block.text,
      );
    case 'table':
      return [
        block.columns.map(({ heading }) => heading),
        ...block.rows,
        block.total ?? [],
      ].flatMap((cells) => write(cells.join('\t')));
  }
}

/** The same papers as a Word file, each beginning a page. */
export async function wordFileOf(papers: readonly Paper[]): Promise<Buffer> {
  // Loaded on first use, since few requests want it.
  const docx = await import('docx');
  const sections = papers.map(({ court, title, blocks }) => ({
    properties: { page: { size: LETTER } },
    children: [
      paragraph(docx, court, { bold: true }),
      paragraph(docx, title, { heading: 'Heading1' }),
      ...blocks.flatMap((block) => (block ? paragraphsOf(docx, block) : [])),
    ],
  }));
  const styles = { default: { document: { run: { font: 'Arial', size: 21 } } } };
  const { title, court: creator } = papers[0] ?? {};
  return docx.Packer.toBuffer(new docx.Document({ title, creator, styles, sections }));
}
