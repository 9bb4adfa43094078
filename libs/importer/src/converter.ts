import { randomUUID } from 'node:crypto';
import { caseStream, registerSlice } from '@courtroll/cases';
import { ALREADY_CONVERTED, convertCase, legacyCase } from '@courtroll/conversion';
import { createPipeline, type Installation } from '@courtroll/installation';
import {
  isPresent,
  OPERATOR,
  Refused,
  validated,
  type Problem,
  type Refusal,
} from '@courtroll/kernel';
import type { Pipeline } from '@courtroll/pipeline';
import { caseDraft } from './case-draft';
import { addCodesOf, judgeCode, type NamedCodes } from './court';
import { cellAt, isBlank, plain, RowFault } from './draft';
import type { Mapping } from './mapping';
import type { Tally } from './report';
import type { SourceFile } from './source-files';
import type { CaseRows, Spool, SpooledRow } from './spool';
import type { SourceRow } from './values';

const MAX_ROWS_PER_CASE = 5000;
/** Commands that run together share their writes to disk. */
const CASES_AT_ONCE = 64;

interface Run {
  readonly installation: Installation;
  readonly mapping: Mapping;
  readonly currency: string;
  readonly files: readonly SourceFile[];
  readonly spool: Spool;
  readonly tally: Tally;
}

interface Group {
  readonly key: string;
  readonly rows: CaseRows;
}

type Prepared = Group & NamedCodes & { readonly draft: object };

function faultsIn(refusal: Refusal, { rows }: Group, draft: object): RowFault[] {
  const problems = refusal.problems.length > 0 ? refusal.problems : [{ message: refusal.message }];
  return problems.map(({ field, message }: Problem) => {
    const cell = field ? cellAt(draft, field) : undefined;
    const isMissing = refusal.code === 'INVALID_INPUT' && cell && isBlank(cell);
    const subject = field && !cell?.origin.column ? `${field}: ` : '';
    const cause = isMissing ? 'A value is required.' : message;
    return new RowFault(cell?.origin ?? rows[0], subject + cause);
  });
}

/** Turns the spooled rows into cases, each of which is recorded whole or not at all. */
export class Converter {
  private readonly pipeline: Pipeline;

  constructor(private readonly run: Run) {
    this.pipeline = createPipeline(run.installation);
  }

  async convertAll(): Promise<void> {
    const { spool, tally } = this.run;
    const [cases, waiting] = [spool.caseCount, [] as string[]];
    let done = 0;
    for (const key of spool.caseKeys()) {
      done += 1;
      if (waiting.push(key) < CASES_AT_ONCE && done < cases) continue;
      await this.convertTogether(waiting.splice(0));
      tally.onProgress({ phase: 'converting', done, cases });
    }
  }

  private async convertTogether(keys: readonly string[]): Promise<void> {
    const { installation, mapping, spool, tally } = this.run;
    const cases = keys
      .map((key) => this.prepare({ key, rows: spool.rowsOf(key, MAX_ROWS_PER_CASE + 1) }))
      .filter(isPresent);
    tally.counts.codesAdded += await addCodesOf(installation, mapping, cases);
    // None may still be running when a failure closes the stores.
    const outcomes = await Promise.allSettled(cases.map((one) => this.convert(one)));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  private prepare(group: Group): Prepared | undefined {
    const { mapping, currency, files } = this.run;
    const { rows } = group;
    const broken = rows.find(({ fault }) => fault);
    if (broken) return this.rejectRest(group, broken);
    if (rows.length > MAX_ROWS_PER_CASE) {
      const cause = `The case has more than ${MAX_ROWS_PER_CASE} rows.`;
      return this.reject(group, [new RowFault(rows[0], cause)]);
    }
    let draft = {};
    try {
      const views = rows.flatMap((row) => files[row.file]?.view(row) ?? []);
      draft = caseDraft(mapping, views as [SourceRow], currency);
      const input = plain(draft) as { judge?: unknown };
      const judgeName = mapping.addCodes.judges && input.judge?.toString();
      const judge = judgeName ? judgeCode(judgeName) : input.judge;
      return { ...group, draft, judgeName, legacy: validated(legacyCase, { ...input, judge }) };
    } catch (error) {
      if (error instanceof RowFault) return this.reject(group, [error]);
      if (!(error instanceof Refused)) throw error;
      return this.reject(group, faultsIn(error.refusal, group, draft));
    }
  }

  private async convert(prepared: Prepared): Promise<void> {
    const { installation, tally } = this.run;
    const request = { actor: OPERATOR, commandId: randomUUID(), input: prepared.legacy };
    const outcome = await this.pipeline.execute(convertCase, request);
    if (!outcome.accepted) {
      const { refusal } = outcome;
      if (refusal.kind === 'BUSY') throw new Refused(refusal);
      if (refusal.code === ALREADY_CONVERTED) tally.counts.casesSkipped += 1;
      else this.reject(prepared, faultsIn(refusal, prepared, prepared.draft));
      return;
    }
    const { caseId, entriesBefore, chargesAdded, balanceAdded, oddities } = outcome.result;
    // Read afterwards, since what follows from a command can add entries of its own.
    const stream = await installation.journal.read(caseStream(caseId));
    tally.counts[entriesBefore === 0 ? 'cases' : 'casesExtended'] += 1;
    tally.counts.charges += chargesAdded;
    tally.counts.docketEntries += stream.state(registerSlice).lastNumber - entriesBefore;
    const [{ file, line }] = prepared.rows;
    const place = { file: this.pathOf(file), line };
    if (balanceAdded) tally.bringBalance(balanceAdded, prepared.legacy.number, place);
    for (const code of oddities) tally.warn(code, place);
  }

  private reject(group: Group, faults: readonly RowFault[]): undefined {
    // In reverse, so that a row with several faults is left showing its first.
    for (const { origin, message } of faults.toReversed()) {
      this.run.spool.reject(origin.row, { column: origin.column, cause: message });
    }
    const first = group.rows.find(({ row }) => row === faults[0]?.origin.row);
    return this.rejectRest(group, first ?? group.rows[0]);
  }

  private rejectRest({ key }: Group, { file, line }: SpooledRow): undefined {
    const { files, spool, tally } = this.run;
    const place = files.length > 1 ? `line ${line} of ${this.pathOf(file)}` : `line ${line}`;
    spool.rejectRest(key, { cause: `Its case was rejected because of ${place}.` });
    tally.counts.casesRejected += 1;
    return undefined;
  }

  private pathOf(file: number): string {
    return this.run.files[file]?.path ?? '';
  }
}
