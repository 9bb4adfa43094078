const US_SPELLINGS: Record<string, string> = {
  licence: 'license',
  offence: 'offense',
  offences: 'offenses',
  organisation: 'organization',
  programme: 'program',
};

/** An enumeration value as a label: NEAR_SPELLING is "Near spelling". */
export function inWords(value: string): string {
  const words = value
    .toLowerCase()
    .split('_')
    .map((word) => US_SPELLINGS[word] ?? word);
  return words.join(' ').replace(/^./, (initial) => initial.toUpperCase());
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

export function joined(
  parts: readonly (string | number | false | null | undefined)[],
  separator = ' · ',
): string {
  return parts.filter(Boolean).join(separator);
}

interface Address {
  readonly line1: string;
  readonly line2?: string | null;
  readonly city?: string | null;
  readonly region?: string | null;
  readonly postalCode?: string | null;
  readonly country?: string | null;
}

export function formatAddress({
  line1,
  line2,
  city,
  region,
  postalCode,
  country,
}: Address): string {
  return joined([line1, line2, city, joined([region, postalCode], ' '), country], ', ');
}
