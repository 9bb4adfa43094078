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

export type NonEmpty<Item> = [Item, ...Item[]];

/** The items that share a key, together, in order of first appearance. */
export function grouped<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): NonEmpty<Item>[] {
  const groups = new Map<unknown, NonEmpty<Item>>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
