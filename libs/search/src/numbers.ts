import { unique } from '@courtroll/kernel';
import { wordsOf } from './names';

/** Clerks leave out padding zeros and separators, so `2026-CV-000123` is 2026, cv and 123. */
function partsOf(number: string): string[] {
  return (
    wordsOf(number)
      .join(' ')
      .match(/\d+|[^\d ]+/g) ?? []
  ).map((part) => part.replace(/^0+(?=\d)/, ''));
}

/** The forms in which a typed case number is looked up. */
export function numberKeys(typed: string): string[] {
  return unique([wordsOf(typed).join(''), partsOf(typed).join('-')]).filter(Boolean);
}

/** The forms in which a case number is found: whole, with a short year, or without its leading parts. */
export function numberTerms(number: string): string[] {
  const parts = partsOf(number);
  const endings = parts
    .map((_, at) => parts.slice(at).join('-'))
    .filter((ending) => /\d/.test(ending));
  const withShortYear = parts.map((part, at) =>
    at < parts.length - 1 && /^(19|20)\d\d$/.test(part) ? String(Number(part) % 100) : part,
  );
  return unique([...numberKeys(number), ...endings, withShortYear.join('-')]);
}
