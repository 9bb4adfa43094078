export interface PaperColumn {
  readonly heading: string;
  /** In points. Columns without one share what is left. */
  readonly width?: number;
  readonly align?: 'right';
}

export interface Table {
  readonly columns: readonly PaperColumn[];
  readonly rows: readonly (readonly string[])[];
  readonly total?: readonly string[];
}

/** What a paper says, in reading order. How it looks is decided in one place, for every paper. */
export type Block =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'heading'; readonly text: string }
  /** What nobody may overlook, such as that a receipt is void. */
  | { readonly kind: 'stamp'; readonly text: string }
  /** Labelled values. Those with nothing to show are left out. */
  | {
      readonly kind: 'facts';
      readonly facts: Readonly<Record<string, string | undefined>>;
      /** A JPEG to go beside them. A Word file does without it. */
      readonly photo?: Buffer;
    }
  | { readonly kind: 'signatures'; readonly labels: readonly string[] }
  /** Who signed or issued it, beside the court's seal if it bears one. */
  | { readonly kind: 'attestation'; readonly text: string; readonly seal?: string }
  | ({ readonly kind: 'table' } & Table);

export interface Paper {
  readonly court: string;
  /** It also goes in the file's properties, so it names nobody. */
  readonly title: string;
  /** A language tag, for screen readers. Absent: American English. */
  readonly language?: string;
  readonly blocks: readonly (Block | false | undefined)[];
}
