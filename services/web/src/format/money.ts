function formatOf(currency: string): { format: Intl.NumberFormat; decimals: number } {
  const format = new Intl.NumberFormat('en-US', { style: 'currency', currency });
  return { format, decimals: format.resolvedOptions().maximumFractionDigits ?? 2 };
}

export function formatMoney(cents: number, currency: string): string {
  const { format, decimals } = formatOf(currency);
  return format.format(cents / 10 ** decimals);
}

/** By its digits and never through a float, which would make 19.99 into 1998 cents. */
export function parseMoney(typed: string, currency: string): number | undefined {
  const { decimals } = formatOf(currency);
  const [, whole = '', fraction = ''] =
    /^\p{Sc}?\s*(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?$/u.exec(typed.trim()) ?? [];
  if (whole + fraction === '' || fraction.length > decimals) return undefined;
  const cents = Number(whole.replaceAll(',', '') + fraction.padEnd(decimals, '0'));
  return Number.isSafeInteger(cents) ? cents : undefined;
}

/** An item with no amount counts as nothing. */
export function sumOf<Item>(
  items: readonly Item[],
  centsOf: (item: Item) => number | null | undefined,
): number {
  return items.reduce((sum, item) => sum + (centsOf(item) ?? 0), 0);
}
