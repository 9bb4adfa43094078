import { choice, refuse } from '@courtroll/kernel';
import Mustache from 'mustache';
import type { z } from 'zod';
import { fieldsFor, type PaperPurpose } from './paper-purposes';

export const passageStyle = choice('PassageStyle', 'How a passage of a paper is set.', {
  TEXT: 'As an ordinary paragraph.',
  HEADING: 'As a heading.',
  BOX: 'In a box, so that nobody overlooks it.',
  SIGNATURE: 'Under a line to sign on.',
});

export interface Passage {
  readonly style: z.output<typeof passageStyle>;
  readonly text: string;
}

/** Gives the text of the standard paragraph with this code. */
export type Paragraphs = (code: string) => string | undefined;

const MARKS: Readonly<Record<string, Passage['style']>> = {
  '# ': 'HEADING',
  '! ': 'BOX',
  '_ ': 'SIGNATURE',
};
const INCLUSION = /^\{\{>\s*([\w-]+)\s*\}\}$/;

// It would otherwise keep every text that anyone has ever previewed.
Mustache.templateCache = undefined;

function passagesOf(source: string): Passage[] {
  return source.split(/\n\s*\n/).map((written) => {
    const text = written.replaceAll('\r', '').trim();
    const style = MARKS[text.slice(0, 2)];
    return style ? { style, text: text.slice(2) } : { style: 'TEXT', text };
  });
}

function faultsIn(tags: Mustache.TemplateSpans, known: readonly string[]): string[] {
  return tags.flatMap(([kind, name, , , inner]) => {
    if (kind === 'text' || kind === '!') return [];
    if (kind === '=') return 'The braces around fields cannot be changed.';
    if (kind === '>')
      return `The standard paragraph ${name} must stand alone between blank lines, and only in a template.`;
    if (!known.includes(name)) return `There is no field {{${name}}} for this paper.`;
    return Array.isArray(inner) ? faultsIn(inner as Mustache.TemplateSpans, known) : [];
  });
}

function faultsOf(text: string, known: readonly string[], paragraphs?: Paragraphs): string[] {
  const [, code] = INCLUSION.exec(text) ?? [];
  if (code && paragraphs)
    return paragraphs(code) === undefined ? [`There is no standard paragraph ${code}.`] : [];
  try {
    return faultsIn(Mustache.parse(text), known);
  } catch {
    return [
      `A field or section is not closed within the paragraph that begins “${text.slice(0, 40)}”.`,
    ];
  }
}

/** Refuses a text that could not be merged. A standard paragraph has no purpose, and includes none. */
export function checkWording(
  texts: { readonly english: string; readonly spanish?: string; readonly purpose?: PaperPurpose },
  paragraphs: Paragraphs,
): void {
  const known = Object.keys(fieldsFor(texts.purpose));
  for (const field of ['english', 'spanish'] as const) {
    const faults = passagesOf(texts[field] ?? '').flatMap(({ text }) =>
      faultsOf(text, known, texts.purpose && paragraphs),
    );
    if (faults.length > 0)
      refuse('INVALID', 'BAD_TEMPLATE', [...new Set(faults)].slice(0, 5).join(' '), field);
  }
}

/** The layout is settled before any value goes in, so no value can act as markup. */
export function merge(
  source: string,
  values: Readonly<Record<string, string | undefined>>,
  paragraphs: Paragraphs,
): Passage[] {
  return passagesOf(source)
    .flatMap((passage) => {
      const [, code] = INCLUSION.exec(passage.text) ?? [];
      return code ? passagesOf(paragraphs(code) ?? '') : passage;
    })
    .map(({ style, text }) => ({
      style,
      text: Mustache.render(text, values, {}, { escape: String }).trim(),
    }))
    .filter(({ text }) => text !== '');
}
