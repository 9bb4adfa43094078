/**
 * A place in the whole log. Opaque to callers: a decimal number, followed on KurrentDB by a
 * prepare position where that differs from the commit position. Never compare two as text.
 */
export type Position = string;

/** Before the first event. */
export const START: Position = '0';

export function isPosition(text: string): boolean {
  return /^\d{1,20}(\/\d{1,20})?$/.test(text);
}

function commitOf(position: Position): bigint {
  return BigInt(position.split('/', 1)[0] ?? position);
}

export function hasReached(position: Position, target: Position): boolean {
  return commitOf(position) >= commitOf(target);
}

export function laterOf(one: Position, other: Position): Position {
  return hasReached(one, other) ? one : other;
}
