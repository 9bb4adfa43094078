import {
  assign,
  caseOf,
  caseOnRecord,
  CaseOpened,
  defineCaseCommand,
  isClosed,
  isWithinReach,
  JudgeAssigned,
  linksSlice,
  type CaseFile,
} from '@courtroll/cases';
import { drawMethod, type Row } from '@courtroll/courts';
import {
  code,
  defineConsequence,
  defineEvent,
  defineSlice,
  isAnyOf,
  joined,
  plainCode,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type DataOf,
  type Stream,
} from '@courtroll/kernel';
import { isOnLeave, disqualificationOf } from '@courtroll/scheduling';
import { z } from 'zod';

type Pool = Row<'judgePools'>;

export const JudgeDrawn = defineEvent('JudgeDrawn', {
  description: 'A judge was picked for a case from a pool. It shows who could have been.',
  clear: { pool: plainCode, method: drawMethod, eligible: z.array(code), judge: code },
});

export const PoolDrawnFrom = defineEvent('PoolDrawnFrom', {
  description: 'How many cases each judge of a pool has drawn, and whose turn came last.',
  clear: { last: code, drawn: z.array(z.object({ judge: code, cases: z.int() })) },
});

type Tally = DataOf<typeof PoolDrawnFrom>;

const tallySlice = defineSlice<Tally>({ last: '', drawn: [] }, (on) =>
  on(PoolDrawnFrom, (_, tally) => tally),
);

const BY: Record<Pool['method'], string> = {
  LOT: 'by lot',
  ROTATION: 'in rotation',
  BALANCE: 'by lot, to balance caseloads',
};

function poolFor(file: CaseFile): Pool | undefined {
  const { category = '', location = '' } = file.case;
  const admits = (listed: readonly string[], has: string): boolean =>
    listed.length === 0 || listed.includes(has);
  return file.profile
    .rows('judgePools')
    .toSorted((a, b) => a.order - b.order)
    .find(
      (pool) =>
        isWithinReach(file, pool) &&
        admits(pool.categories, category) &&
        admits(pool.locations, location),
    );
}

function sittingJudges({ profile }: CaseFile, pool: Pool): string[] {
  return pool.judges.flatMap((judge) => profile.find('judges', judge)?.code ?? []);
}

/** A judge on leave is passed over, unless all are: a case must have a judge. */
async function eligibleIn(file: CaseFile, pool: Pool): Promise<string[]> {
  const present = file.case.judges.at(-1)?.judge;
  const qualified = sittingJudges(file, pool).filter(
    (judge) => judge !== present && !disqualificationOf(file, judge),
  );
  const available = [];
  for (const judge of qualified) {
    if (!(await isOnLeave(file.tx, file.profile, judge, file.profile.today))) available.push(judge);
  }
  return available.length > 0 ? available : qualified;
}

/** A judge who joins the pool starts level with the least loaded, and does not take every case until even. */
function casesDrawn({ drawn }: Tally, judges: readonly string[]): Map<string, number> {
  const known = drawn.filter(({ judge }) => judges.includes(judge));
  const fewest = known.length > 0 ? Math.min(...known.map(({ cases }) => cases)) : 0;
  return new Map(
    judges.map((judge) => [judge, known.find((one) => one.judge === judge)?.cases ?? fewest]),
  );
}

function pick(
  file: CaseFile,
  pool: Pool,
  tally: Tally,
  eligible: readonly string[],
): string | undefined {
  const judges = sittingJudges(file, pool);
  if (pool.method === 'ROTATION') {
    const next = judges.indexOf(tally.last) + 1;
    return [...judges.slice(next), ...judges].find((judge) => eligible.includes(judge));
  }
  const counts = casesDrawn(tally, judges);
  const fewest = Math.min(...eligible.map((judge) => counts.get(judge) ?? 0));
  const hat = eligible.filter((judge) => pool.method === 'LOT' || counts.get(judge) === fewest);
  // The last twelve digits of a new id are 48 bits from the system's secure generator.
  return hat[Number.parseInt(file.tx.newId().slice(-12), 16) % hat.length];
}

async function judgeOfRelatedCase(
  file: CaseFile,
  qualified: readonly string[],
): Promise<string | undefined> {
  for (const { otherId } of file.state(linksSlice).all) {
    const other = await caseOnRecord(file.tx, otherId);
    const judge = other.case.judges.at(-1)?.judge ?? '';
    // The register would otherwise say that a case exists which its readers may not know of.
    const isAsOpen = other.case.level === 'PUBLIC' || other.case.caseType === file.case.caseType;
    if (
      other.case.court === file.case.court &&
      isAsOpen &&
      !isClosed(other.case) &&
      qualified.includes(judge)
    )
      return judge;
  }
  return undefined;
}

function count(stream: Stream, file: CaseFile, pool: Pool, judge: string, wasTurn: boolean): void {
  const tally = stream.state(tallySlice);
  const drawn = [...casesDrawn(tally, sittingJudges(file, pool))].map(([one, cases]) => ({
    judge: one,
    cases: cases + Number(one === judge),
  }));
  stream.record(
    PoolDrawnFrom,
    { last: wasTurn ? judge : tally.last || judge, drawn },
    { court: file.profile.code },
  );
}

/** False if no pool is for the case, or none of its judges can take it. */
export async function draw(file: CaseFile, why?: string): Promise<boolean> {
  const pool = poolFor(file);
  if (!pool) return false;
  const stream = await file.tx.read({
    name: `pool-${file.profile.code}.${pool.code}`,
    lastEventOnly: true,
  });
  const eligible = await eligibleIn(file, pool);
  const related = pool.keepsRelatedTogether ? await judgeOfRelatedCase(file, eligible) : undefined;
  const judge = related ?? pick(file, pool, stream.state(tallySlice), eligible);
  if (!judge) return false;
  count(stream, file, pool, judge, !related);
  if (!related) file.record(JudgeDrawn, { pool: pool.code, method: pool.method, eligible, judge });
  const how = related ? 'Kept with a related case.' : `Drawn ${BY[pool.method]} from ${pool.name}.`;
  assign(file, judge, file.profile.today, joined([how, why]));
  return true;
}

export function refuseAsUndrawn(field?: string): never {
  return refuse(
    'BLOCKED',
    'NO_JUDGE_TO_DRAW',
    'No pool has another judge for this case. Name the judge.',
    field,
  );
}

export const drawJudge = defineCaseCommand({
  name: 'drawJudge',
  description:
    'Assigns a judge from the pool for the case, passing over any who is disqualified or on leave.',
  permission: 'EDIT_CASES',
  input: {
    reason: reason.optional().describe('Needed if the case already has a judge.'),
    seenRevision,
  },
  result: { judge: code.describe('The judge who was drawn.') },
  async decide(input, file) {
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'the judge of this case',
      isAnyOf(JudgeAssigned),
    );
    // Drawing until the wanted judge comes up must leave a trail.
    if (file.case.judges.length > 0 && !input.reason)
      refuse('INVALID', 'REASON_REQUIRED', 'Say why the case is drawn again.', 'reason');
    if (!(await draw(file, input.reason))) refuseAsUndrawn();
    return { judge: file.case.judges.at(-1)?.judge ?? '' };
  },
});

export const newCasesDrawAJudge = defineConsequence([CaseOpened], async (event, tx) => {
  const file = await caseOf(tx, event);
  const { judges, legacyKey } = file.case;
  if (judges.length === 0 && !legacyKey && poolFor(file)?.drawsAtFiling) await draw(file);
});
