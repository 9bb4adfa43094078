import type { Filter } from '@courtroll/document-store';
import { choice, unique } from '@courtroll/kernel';
import { doubleMetaphone } from 'double-metaphone';
import { distance } from 'fastest-levenshtein';
import type { z } from 'zod';

export const closeness = choice(
  'Closeness',
  'How well a result fits what was typed. Closer results come first.',
  {
    EXACT: 'As typed, apart from accents, letter case and punctuation.',
    PARTIAL: 'What was typed is part of it.',
    NEAR_SPELLING: 'One letter in a word is added, missing, wrong or out of place.',
    SOUNDS_LIKE: 'It sounds alike.',
  },
);
export type Closeness = z.output<typeof closeness>;

const MAX_WORD_LENGTH = 40;
const MAX_QUERY_WORDS = 8;
/** Anything shorter is inside, or one letter from, a great many names. */
const MIN_INFIX = 3;
const MIN_MISSPELT = 4;

/** Letters that Unicode does not decompose into a base letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

export function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}'’ʼ`]/gu, '')
    .replace(/[ßæœøłđðþı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => [...word].slice(0, MAX_WORD_LENGTH).join(''));
}

function soundsOf(word: string): string[] {
  return word.length < MIN_INFIX || !/^[a-z]+$/.test(word)
    ? []
    : unique(doubleMetaphone(word)).filter(Boolean);
}

/** What the index holds for the parts of a name. */
export function nameTerms(parts: readonly string[]): string[] {
  // De La Cruz is also typed Delacruz.
  const words = parts
    .map(wordsOf)
    .flatMap((inPart) =>
      inPart.length > 1 && inPart.length < 4 ? [...inPart, inPart.join('')] : inPart,
    );
  return unique(
    words.flatMap((word) => {
      const letters = [...word];
      const tails = letters.slice(1, 1 - MIN_INFIX).map((_, at) => letters.slice(at + 1).join(''));
      return [
        `word:${word}`,
        ...tails.map((tail) => `tail:${tail}`),
        ...soundsOf(word).map((sound) => `sound:${sound}`),
      ];
    }),
  );
}

/** Made at query time: a few hundred index seeks cost less than storing them for every name. */
function oneSlipFrom(word: string): string[] {
  const letters = [...word];
  if (letters.length < MIN_MISSPELT) return [];
  const slips = [...letters, ''].flatMap((letter, at) => {
    const [before, next = '', after] = [
      letters.slice(0, at).join(''),
      letters[at + 1],
      letters.slice(at + 2).join(''),
    ];
    const typed = [...'abcdefghijklmnopqrstuvwxyz'].flatMap((other) => [
      other + letter + next,
      other + next,
    ]);
    return [next, next + letter, ...typed].map((middle) => before + middle + after);
  });
  return unique(slips);
}

/** The word, and each way of running it together with its neighbours: De La Cruz finds Delacruz. */
function runsThrough(words: readonly string[], at: number): string[] {
  return words.flatMap((_, start) =>
    [1, 2, 3]
      .filter((length) => start <= at && at < start + length)
      .map((length) => words.slice(start, start + length).join('')),
  );
}

function wordFilters(field: string, word: string, runs: string[]): Record<Closeness, Filter> {
  const exact = unique(runs).map((run) => `word:${run}`);
  const near = oneSlipFrom(word).map((slip) => `word:${slip}`);
  const partial: Filter[] = [
    { field, hasAny: exact },
    { field, hasPrefix: `word:${word}` },
    ...(word.length < MIN_INFIX ? [] : [{ field, hasPrefix: `tail:${word}` }]),
  ];
  return {
    EXACT: { field, hasAny: exact },
    PARTIAL: { any: partial },
    NEAR_SPELLING: { any: [...partial, { field, hasAny: near }] },
    SOUNDS_LIKE: {
      any: [
        ...partial,
        { field, hasAny: [...near, ...soundsOf(word).map((sound) => `sound:${sound}`)] },
      ],
    },
  };
}

/** For each closeness, the names in which every typed word is found at least that closely. */
export function nameFilters(field: string, text: string): Record<Closeness, Filter> {
  const words = wordsOf(text)
    .slice(0, MAX_QUERY_WORDS)
    .map((word, at, typed) => wordFilters(field, word, runsThrough(typed, at)));
  const at = (level: Closeness): Filter =>
    words.length > 0 ? { all: words.map((word) => word[level]) } : { any: [] };
  return {
    EXACT: at('EXACT'),
    PARTIAL: at('PARTIAL'),
    NEAR_SPELLING: at('NEAR_SPELLING'),
    SOUNDS_LIKE: at('SOUNDS_LIKE'),
  };
}

export function compareNames(
  one: string | undefined,
  other: string | undefined,
): 'same' | 'similar' | 'different' {
  const [a = '', b = ''] = [one, other].map((name) => wordsOf(name ?? '').join(''));
  if (!a || !b) return 'different';
  if (a === b) return 'same';
  const isSimilar =
    a.startsWith(b) ||
    b.startsWith(a) ||
    distance(a, b) <= Math.min(a.length, b.length) / 3 ||
    soundsOf(a).some((sound) => soundsOf(b).includes(sound));
  return isSimilar ? 'similar' : 'different';
}
