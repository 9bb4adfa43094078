import { refuse } from '@courtroll/kernel';

/* Masks and not regular expressions: a clerk can read one, and none can take long to match. */
const PLACEHOLDERS = new Map([
  ['#', /\d/],
  ['@', /[A-Z]/],
  ['?', /[A-Z\d]/],
]);

/** An identifier as it is compared: letter case, spaces and punctuation make no difference. */
export function identifierKey(value: string): string {
  return value
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function fits(value: string, mask: string): boolean {
  const wanted = [...mask.toUpperCase().replace(/[^A-Z\d#@?]/g, '')];
  const given = [...identifierKey(value)];
  return (
    given.length === wanted.length &&
    given.every(
      (character, at) =>
        PLACEHOLDERS.get(wanted[at] ?? '')?.test(character) ?? character === wanted[at],
    )
  );
}

export function checkFormat(
  value: string,
  masks: readonly string[],
  what: string,
  field: string,
): void {
  if (identifierKey(value) === '') {
    refuse('INVALID', 'WRONG_FORMAT', `${what} needs at least one letter or digit.`, field);
  }
  if (masks.length === 0 || masks.some((mask) => fits(value, mask))) return;
  const message = `${what} must look like ${masks.join(' or ')} (# is a digit, @ a letter, ? either).`;
  refuse('INVALID', 'WRONG_FORMAT', message, field);
}
