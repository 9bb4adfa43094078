import { line, prose, reason, rule } from '@courtroll/kernel';
import type { z } from 'zod';

/** How the card networks' numbers begin, at the lengths they come in. */
const CARD_SHAPE = /^(?=\d{13,19}$)(?:2[2-7]|[3-6])/;
const MAX_GROUPS = 19;

function passesLuhn(digits: string): boolean {
  const weighed = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 ? 2 : 1));
  return weighed.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** People group a card's digits evenly or in threes and more, unlike those of dates and amounts. */
function isCardNumber(groups: readonly string[]): boolean {
  const digits = groups.join('');
  const lengths = groups.map(({ length }) => length);
  return (
    CARD_SHAPE.test(digits) &&
    (Math.min(...lengths) >= 3 || new Set(lengths).size === 1) &&
    passesLuhn(digits)
  );
}

/** Other numbers, such as an expiry date, may stand on either side of it. */
export function holdsCardNumber(text: string): boolean {
  const runs = text.normalize('NFKC').match(/\d+(?:[\s./_\p{Pd}]{1,3}\d+)*/gu) ?? [];
  return runs.some((run) => {
    const groups = run.split(/\D+/);
    return groups.some((_, first) => {
      const rest = groups.slice(first, first + MAX_GROUPS);
      return rest.some((__, last) => isCardNumber(rest.slice(0, last + 1)));
    });
  });
}

function guarded(text: z.ZodString): z.ZodString {
  const message =
    'looks like a card number, which is never stored. Give the approval code or the last four digits';
  return text.refine((given) => !holdsCardNumber(given), rule('CARD_NUMBER', message));
}

/** The free text of money commands. The log is for ever, so a card number must not reach it. */
export const cardless = {
  line: (maxLength: number): z.ZodString => guarded(line(maxLength)),
  prose: (maxLength: number): z.ZodString => guarded(prose(maxLength)),
  reason: guarded(reason).describe('Why this is done. It becomes part of the record.'),
};
