/** What a form holds while it is being filled in. */
export type Draft<Value> = Value extends readonly (infer Item)[]
  ? Draft<Item>[]
  : Value extends object
    ? { [Key in keyof Value]?: Draft<Value[Key]> | null }
    : Value;

const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');

/**
 * The values without their blanks. A group with nothing typed in it goes too, as does an empty
 * row at the end of a list; one in the middle stays, so that a refusal's path still fits the form.
 * Keys that begin with `_` belong to the form alone.
 */
export function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.map(withoutBlanks);
    const kept = items.slice(0, items.findLastIndex((item) => item !== undefined) + 1);
    return kept.length > 0
      ? kept.map((item, at) => item ?? (typeof value[at] === 'object' ? {} : ''))
      : undefined;
  }
  if (typeof value !== 'object' || value === null) return isBlank(value) ? undefined : value;
  const given = Object.entries(value)
    .filter(([key]) => !key.startsWith('_'))
    .map(([key, item]) => [key, withoutBlanks(item)])
    .filter(([, item]) => item !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** The field on screen that a refusal's path means: itself, the first inside it, or one around it. */
export function fieldFor(path: string | null, shown: readonly string[]): string | undefined {
  if (!path) return undefined;
  return (
    shown.find((field) => field === path) ??
    shown.find((field) => field.startsWith(`${path}.`)) ??
    shown.find((field) => path.startsWith(`${field}.`))
  );
}
