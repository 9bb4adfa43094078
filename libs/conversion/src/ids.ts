import type { Transaction } from '@courtroll/kernel';

/**
 * The same key always gives the same id, which is what lets a conversion be run again. Changing
 * how it is made would duplicate every record that a court has already converted.
 */
export function convertedId(
  tx: Transaction,
  kind: 'case' | 'party' | 'vehicle' | 'attorney',
  court: string,
  key: string,
): string {
  return tx
    .digest('converted', kind, court, key.toUpperCase())
    .replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
