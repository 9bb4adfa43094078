/** The list with `change` merged into each item that `matches`. Folds never change state in place. */
export function updated<Item>(
  items: readonly Item[],
  matches: (item: Item) => boolean,
  change: Partial<Item> | ((item: Item) => Partial<Item>),
): Item[] {
  return items.map((item) =>
    matches(item) ? { ...item, ...(typeof change === 'function' ? change(item) : change) } : item,
  );
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function isPresent<Item>(item: Item | null | undefined): item is Item {
  return item !== undefined && item !== null;
}

/** The parts that are there, joined. */
export function joined(parts: readonly (string | false | undefined)[], separator = ' '): string {
  return parts.filter(Boolean).join(separator);
}
