import { joined } from '@courtroll/kernel';
import type { PartyName } from '@courtroll/parties';
import { Cell, isBlank, leavesOf } from './draft';
import type { NameMapping } from './mapping';
import type { Filled } from './values';

/** V is left out: it is as likely to be an initial. */
const SUFFIX = /^(jr|sr|ii|iii|iv|esq)\.?$/i;
const PARTICLE = /^(da|de|del|della|der|di|dos|du|la|las|le|los|st\.?|van|von)$/i;

const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const phrase = (words: readonly string[]): string | undefined => words.join(' ') || undefined;

/** Splits `First Middle Last Jr` or `Last, First Middle Jr` into its parts. */
export function splitName(full: string): PartyName {
  const suffix = wordsOf(full)
    .slice(1)
    .find((word) => SUFFIX.test(word));
  const [head = [], ...tail] = full
    .split(',')
    .map((part) => wordsOf(part).filter((word) => word !== suffix))
    .filter((words) => words.length > 0);
  let start = tail.length > 0 ? 0 : head.length - 1;
  while (start > 1 && PARTICLE.test(head[start - 1] ?? '')) start -= 1;
  const [first, ...middle] = [...head.slice(0, start), ...tail.flat()];
  return { first, middle: phrase(middle), last: phrase(head.slice(start)), suffix };
}

/** What a whole name has beyond its parts. Extracts often have no column for a suffix. */
function suffixBeyond(full: string, { first, middle, last }: PartyName): string | undefined {
  const parts = wordsOf(joined([first, middle, last]).toUpperCase());
  const words = wordsOf(full);
  if (parts.every((part, at) => part === words[at]?.toUpperCase())) {
    return phrase(words.slice(parts.length));
  }
  const { suffix } = splitName(full);
  return suffix && !parts.includes(suffix.toUpperCase()) ? suffix : undefined;
}

function nameFrom(cells: Filled<NameMapping>): PartyName {
  const [full, first, middle, last, suffix, organisation] = (
    ['full', 'first', 'middle', 'last', 'suffix', 'organisation'] as const
  ).map((part) => cells[part]?.value?.toString());
  if (organisation) return { organisation };
  const name = full && !last ? splitName(full) : { first, middle, last };
  return { ...name, suffix: suffix ?? name.suffix ?? (full && suffixBeyond(full, name)) };
}

/** The name that a row gives, or nothing if it gives none. */
export function nameIn(cells: Filled<NameMapping> | undefined): Cell<PartyName> | undefined {
  const cell = cells?.last ?? leavesOf(cells, Cell)[0];
  return cells && cell && !isBlank(cells) ? new Cell(nameFrom(cells), cell.origin) : undefined;
}
