import { ODDITIES, unexplainedCents, type Figures } from '@courtroll/conversion';

const MAX_PLACES = 20;
const MAX_REJECTS = 100;
const MAX_NOT_BALANCING = 1000;
const ROWS_PER_NOTICE = 500;

const WARNINGS = {
  ENCODING_ASSUMED:
    'The file is not Unicode, and was read as Windows-1252. If accents look wrong, set source.encoding.',
  STRAY_QUOTES: 'A row has quotation marks that break the rules of CSV, and was read leniently.',
  ...ODDITIES,
};
type WarningCode = keyof typeof WARNINGS;

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
  /** How many cases, rows or files it is true of. */
  readonly count: number;
  /** Some of them. A case's place is its first row. */
  readonly places: readonly Place[];
}

export interface Reject extends Place {
  readonly column?: string;
  readonly cause: string;
}

/** A case whose balance in the source is not its assessments less its payments. */
export interface NotBalancing extends Place, Figures {
  readonly caseNumber: string;
  readonly adjustmentCents: number;
}

const inFileOrder = (a: Place, b: Place): number => a.file.localeCompare(b.file) || a.line - b.line;

/** `rows` and `rejected` count the rows read. The rest count what the run added, or would add. */
export interface ImportReport {
  readonly court: string;
  readonly currency: string;
  readonly dryRun: boolean;
  readonly rows: number;
  readonly rejected: number;
  readonly cases: number;
  readonly charges: number;
  readonly docketEntries: number;
  readonly assessedCents: number;
  readonly paidCents: number;
  readonly owingCents: number;
  /** The net of the conversion adjustments: what is owing, less assessments, plus payments. */
  readonly adjustmentCents: number;
  readonly casesNotBalancing: number;
  /** The first thousand. The report of conversion adjustments has them all. */
  readonly notBalancing: readonly NotBalancing[];
  /** Cases converted before, to which the files had nothing to add. */
  readonly casesSkipped: number;
  /** Cases converted before, to which counts, parties or an opening balance were added. */
  readonly casesExtended: number;
  readonly casesRejected: number;
  /** Rows added to the court's tables. */
  readonly codesAdded: number;
  readonly warnings: readonly Warning[];
  /** The first hundred. The rejects file has them all. */
  readonly rejects: readonly Reject[];
  readonly rejectsFile?: string;
}

export type ImportProgress =
  | { readonly phase: 'reading'; readonly rows: number }
  | { readonly phase: 'converting'; readonly done: number; readonly cases: number };

/** What a run has done so far, in memory that does not grow with the files. */
export class Tally {
  readonly counts = {
    ...{ rows: 0, rejected: 0, cases: 0, charges: 0, docketEntries: 0 },
    ...{ assessedCents: 0, paidCents: 0, owingCents: 0, adjustmentCents: 0, casesNotBalancing: 0 },
    ...{ casesSkipped: 0, casesExtended: 0, casesRejected: 0, codesAdded: 0 },
  };
  readonly rejects: Reject[] = [];
  private readonly unbalanced: NotBalancing[] = [];
  private readonly warned = new Map<WarningCode, Warning>();

  constructor(readonly onProgress: (progress: ImportProgress) => void = () => undefined) {}

  get warnings(): Warning[] {
    return [...this.warned.values()].sort((a, b) => a.code.localeCompare(b.code));
  }

  get notBalancing(): NotBalancing[] {
    return this.unbalanced.toSorted(inFileOrder);
  }

  bringBalance(figures: Figures, caseNumber: string, place: Place): void {
    const adjustmentCents = unexplainedCents(figures);
    this.counts.assessedCents += figures.assessedCents;
    this.counts.paidCents += figures.paidCents;
    this.counts.owingCents += figures.owingCents;
    this.counts.adjustmentCents += adjustmentCents;
    if (adjustmentCents === 0) return;
    this.counts.casesNotBalancing += 1;
    if (this.unbalanced.length < MAX_NOT_BALANCING) {
      this.unbalanced.push({ ...place, caseNumber, ...figures, adjustmentCents });
    }
  }

  rowRead(): void {
    const rows = (this.counts.rows += 1);
    if (rows % ROWS_PER_NOTICE === 0) this.onProgress({ phase: 'reading', rows });
  }

  warn(code: WarningCode, place: Place): void {
    const { count = 0, places = [] } = this.warned.get(code) ?? {};
    const first = [...places, place].sort(inFileOrder).slice(0, MAX_PLACES);
    this.warned.set(code, { code, message: WARNINGS[code], count: count + 1, places: first });
  }

  reject(reject: Reject): void {
    this.counts.rejected += 1;
    if (this.rejects.length < MAX_REJECTS) this.rejects.push(reject);
  }
}
