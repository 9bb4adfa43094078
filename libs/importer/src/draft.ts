/** Where in the files something was read. */
export interface Origin {
  /** The row's number in the spool. */
  readonly row: number;
  readonly line: number;
  readonly column?: string;
}

/** A value with its origin, so that whatever refuses it later can name its line and column. */
export class Cell<Value = unknown> {
  constructor(
    readonly value: Value | undefined,
    readonly origin: Origin,
  ) {}
}

/** One row cannot be used, and so neither can its case. */
export class RowFault extends Error {
  override readonly name = 'RowFault';

  constructor(
    readonly origin: Origin,
    message: string,
  ) {
    super(message);
  }
}

function isTree(node: unknown): node is Record<string, unknown> {
  return typeof node === 'object' && node !== null;
}

/** The same objects and lists, with each instance of `Leaf` replaced. */
export function mapLeaves<Leaf>(
  tree: unknown,
  Kind: abstract new (...parts: never[]) => Leaf,
  replace: (leaf: Leaf) => unknown,
): unknown {
  if (tree instanceof Kind) return replace(tree);
  if (Array.isArray(tree)) return tree.map((item) => mapLeaves(item, Kind, replace));
  if (!isTree(tree)) return tree;
  return Object.fromEntries(
    Object.entries(tree).map(([key, item]) => [key, mapLeaves(item, Kind, replace)]),
  );
}

export function leavesOf<Leaf>(
  tree: unknown,
  Kind: abstract new (...parts: never[]) => Leaf,
): Leaf[] {
  if (tree instanceof Kind) return [tree];
  return isTree(tree) ? Object.values(tree).flatMap((item) => leavesOf(item, Kind)) : [];
}

/** A draft without its origins. */
export function plain(draft: unknown): unknown {
  return mapLeaves(draft, Cell, ({ value }) => value);
}

export function isBlank(draft: unknown): boolean {
  return leavesOf(draft, Cell).every(({ value }) => value === undefined);
}

/** Equal for drafts that say the same thing. */
export function fingerprint(draft: unknown): string {
  return JSON.stringify(plain(draft) ?? null).toUpperCase();
}

export function withoutRepeats<Draft>(drafts: readonly Draft[]): Draft[] {
  const seen = new Set<string>();
  return drafts.filter((draft) => seen.size < seen.add(fingerprint(draft)).size);
}

/** The cell at a path such as `counts.0.offenceOn`, or else the first within the nearest part. */
export function cellAt(draft: unknown, path: string): Cell | undefined {
  const [step = '', ...rest] = path.split('.');
  if (draft instanceof Cell) return draft;
  if (isTree(draft) && draft[step] !== undefined) return cellAt(draft[step], rest.join('.'));
  const [first] = leavesOf(draft, Cell);
  // No column feeds the rest of the path, so only the row can be named.
  return first && step ? new Cell(undefined, { ...first.origin, column: undefined }) : first;
}

/** What two rows say of one thing. One may fill the other's blanks, but not contradict it. */
export function agreed<Draft>(earlier: Draft, later: Draft, subject: string): Draft {
  if (earlier instanceof Cell && later instanceof Cell) {
    if (isBlank(earlier)) return later;
    if (isBlank(later) || fingerprint(earlier) === fingerprint(later)) return earlier;
    const other = `line ${earlier.origin.line} has "${String(earlier.value)}"`;
    throw new RowFault(
      later.origin,
      `This is "${String(later.value)}", but ${other} for ${subject}.`,
    );
  }
  if (!isTree(earlier) || !isTree(later)) return earlier;
  const entries = Object.entries(earlier).map(
    ([key, item]) => [key, agreed(item, later[key], subject)] as const,
  );
  return (
    Array.isArray(earlier) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  ) as Draft;
}
