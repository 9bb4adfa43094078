import { z } from 'zod';

/** What today's rules would refuse, but an earlier system's record is allowed to say. */
export const ODDITIES = {
  INCOMPLETE: 'The case lacks a party or a charge that its type requires.',
  NUMBER_SHARED: 'A citation or other number that should be unique is also on another case.',
  OFFENCE_AFTER_CHARGE: 'An offense is dated after its arrest or its charge.',
  OFFENCE_AFTER_CLOSING: 'An offense is dated after the case closed.',
  CHARGED_AFTER_CLOSING: 'A charge is dated after the case closed.',
  CHARGED_OUT_OF_ORDER:
    'A charge is dated before the case was filed or before its earlier version, and is entered on that later day.',
  DISPOSED_BEFORE_CHARGE: 'A disposition is dated before its charge.',
  DISPOSED_AFTER_CLOSING: 'A disposition is dated after the case closed.',
  DISPOSITION_UNDATED: 'A disposition has no date, and is entered on the day the case ended.',
  NO_SENTENCE: 'A disposition calls for a sentence, and none was converted.',
  CLOSED_UNDECIDED: 'The case is closed with a count that has no disposition.',
  STATUS_OUT_OF_ORDER:
    'A change of status is dated before the one it follows, and is entered on that later day.',
  STATUS_UNDATED:
    'The case was reopened or made inactive on a day that is not recorded. That is entered on the day of the status before it.',
  REOPENING_UNPLACED: 'The case has a reopening date that does not fit its status.',
  NOT_BALANCING:
    'The balance is not the amount assessed less the amount paid. It stands, and the difference is posted as a conversion adjustment.',
  CASE_EXTENDED:
    'Counts, parties or an opening balance were added to a case that had been converted before.',
} as const;
export type Oddity = keyof typeof ODDITIES;

export const oddity = z.enum(Object.keys(ODDITIES) as [Oddity]);

/** Said in the register of a step whose date is only the nearest that is known. */
export const UNDATED = 'The earlier system does not say when.';

/** The oddities of one case, each with the counts or dates that show it. */
export class Oddities {
  private readonly found = new Map<Oddity, Set<string>>();

  note(code: Oddity, particular?: string): void {
    const particulars = this.found.get(code) ?? new Set();
    this.found.set(code, particular ? particulars.add(particular) : particulars);
  }

  get codes(): Oddity[] {
    return [...this.found.keys()];
  }

  get sentences(): string[] {
    return [...this.found].map(([code, particulars]) =>
      particulars.size === 0
        ? ODDITIES[code]
        : ODDITIES[code].replace(/\.$/, () => ` (${[...particulars].join('; ')}).`),
    );
  }
}
