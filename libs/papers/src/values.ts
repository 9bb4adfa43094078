import { formatMoney, type CourtDay } from '@courtroll/kernel';
import type { Language } from './vocabulary';

/** Days and amounts are given as such, so that each language can write them its own way. */
export type MergeValue =
  | string
  | { readonly day: CourtDay }
  | { readonly cents: number }
  | Readonly<Record<Language, string>>;

export type MergeValues = Readonly<Record<string, MergeValue | undefined>>;

const MONTHS: Record<Language, string> = {
  ENGLISH: 'January February March April May June July August September October November December',
  SPANISH:
    'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
};

/** As in March 9, 2026. The month is spelt out, since 03/09 is September to a Spanish reader. */
export function dayInWords(day: CourtDay, language: Language): string {
  const [year, month = 1, date] = day.split('-').map(Number);
  const name = MONTHS[language].split(' ')[month - 1];
  return language === 'SPANISH' ? `${date} de ${name} de ${year}` : `${name} ${date}, ${year}`;
}

export function inEachLanguage(write: (language: Language) => string): Record<Language, string> {
  return { ENGLISH: write('ENGLISH'), SPANISH: write('SPANISH') };
}

export function written(
  values: MergeValues,
  language: Language,
  currency: string,
): Record<string, string | undefined> {
  const write = (value: MergeValue | undefined): string | undefined => {
    if (typeof value !== 'object') return value;
    if ('day' in value) return dayInWords(value.day, language);
    return 'cents' in value ? formatMoney(value.cents, currency) : value[language];
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, write(value)]));
}
