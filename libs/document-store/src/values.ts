import type { Scalar } from './document-store';

const LAST_CODE_POINT = 0x10ffff;
const BEFORE_SURROGATES = 0xd7ff;
const AFTER_SURROGATES = 0xe000;

/** Types do not hold at run time, and MongoDB reads an object as an operator and null as absence. */
export function checkedValue<Value extends Scalar>(value: Value): Value {
  if (['string', 'number', 'boolean'].includes(typeof value)) return value;
  throw new Error('A filter or an id takes only text, a number, true or false.');
}

/**
 * The first text that sorts after everything with the prefix, which makes a prefix a range that an
 * index can serve. `undefined` if the range has no end.
 */
export function endOfPrefix(prefix: string): string | undefined {
  const characters = [...prefix];
  const index = characters.findLastIndex((one) => one.codePointAt(0) !== LAST_CODE_POINT);
  const last = characters[index]?.codePointAt(0);
  if (last === undefined) return undefined;
  const next = last === BEFORE_SURROGATES ? AFTER_SURROGATES : last + 1;
  return characters.slice(0, index).join('') + String.fromCodePoint(next);
}
