import type { TableRow } from '@courtroll/tables';
import type Database from 'better-sqlite3';

export interface Fault {
  readonly column?: string;
  readonly cause: string;
}

export interface SpooledRow extends Pick<TableRow, 'line' | 'cells'> {
  readonly row: number;
  /** A place in the list of files. */
  readonly file: number;
  /** Whether its cells lie under their headings. */
  readonly isAligned: boolean;
  readonly fault?: Fault;
}

export type CaseRows = readonly [SpooledRow, ...SpooledRow[]];

export type NewRow = Omit<SpooledRow, 'row'> & { readonly caseKey?: string };

interface Stored {
  row: number;
  data: string;
  fault: string | null;
}

function restored({ row, data, fault }: Stored): SpooledRow {
  const given = JSON.parse(data) as Omit<SpooledRow, 'row' | 'fault'>;
  return { ...given, row, fault: fault === null ? undefined : (JSON.parse(fault) as Fault) };
}

/** The rows of a run, on disk, so that those of one case can be brought together from anywhere. */
export class Spool {
  private readonly statements;

  constructor(private readonly database: Database.Database) {
    database.exec(`
      CREATE TABLE rows (row INTEGER PRIMARY KEY, caseKey TEXT, data TEXT NOT NULL, fault TEXT);
      CREATE INDEX byCase ON rows (caseKey, row);
    `);
    this.statements = {
      add: database.prepare('INSERT INTO rows (caseKey, data, fault) VALUES (?, ?, ?)'),
      reject: database.prepare('UPDATE rows SET fault = ? WHERE row = ?'),
      rejectCase: database.prepare('UPDATE rows SET fault = ? WHERE caseKey = ? AND fault IS NULL'),
      caseCount: database.prepare<[], number>('SELECT count(DISTINCT caseKey) FROM rows').pluck(),
      lastKey: database.prepare<[], string | null>('SELECT max(caseKey) FROM rows').pluck(),
      keyBefore: database
        .prepare<[string], string | null>('SELECT max(caseKey) FROM rows WHERE caseKey < ?')
        .pluck(),
      ofCase: database.prepare<[string, number], Stored>(
        'SELECT * FROM rows WHERE caseKey = ? ORDER BY row LIMIT ?',
      ),
      rejected: database.prepare<[], Stored>(
        'SELECT * FROM rows WHERE fault IS NOT NULL ORDER BY row',
      ),
    };
  }

  add(rows: readonly NewRow[]): void {
    this.database.transaction(() => {
      for (const { caseKey, fault, ...row } of rows) {
        const key = caseKey?.toUpperCase() ?? null;
        this.statements.add.run(key, JSON.stringify(row), fault ? JSON.stringify(fault) : null);
      }
    })();
  }

  get caseCount(): number {
    return this.statements.caseCount.get() ?? 0;
  }

  /**
   * From the highest down. The highest number of a series then moves its counter once, where in
   * rising order every case would wait its turn to move it.
   */
  *caseKeys(): Generator<string> {
    const { lastKey, keyBefore } = this.statements;
    for (let key = lastKey.get(); key; key = keyBefore.get(key)) yield key;
  }

  rowsOf(caseKey: string, limit: number): CaseRows {
    return this.statements.ofCase.all(caseKey, limit).map(restored) as [SpooledRow];
  }

  reject(row: number, fault: Fault): void {
    this.statements.reject.run(JSON.stringify(fault), row);
  }

  /** Rejects the rows of a case that have no fault of their own. */
  rejectRest(caseKey: string, fault: Fault): void {
    this.statements.rejectCase.run(JSON.stringify(fault), caseKey);
  }

  *rejected(): Generator<SpooledRow & { readonly fault: Fault }> {
    for (const stored of this.statements.rejected.iterate()) {
      yield restored(stored) as SpooledRow & { fault: Fault };
    }
  }
}
