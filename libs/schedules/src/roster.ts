import { courtCode, loadProfile, type Profile } from '@courtroll/courts';
import {
  confirmed,
  defineCommand,
  line,
  refuse,
  Refused,
  requireConfirmation,
  unique,
  validated,
  type Problem,
} from '@courtroll/kernel';
import { isAlreadyAway, keepAway, type Absence } from '@courtroll/scheduling';
import {
  headingKey,
  openCsv,
  readDate,
  UnreadableTable,
  UnreadableValue,
  type TableRow,
} from '@courtroll/tables';
import { z } from 'zod';
import { csvFile, dateOrder } from './loading';
import { problemAt, refuseFile } from './reading';

const MAX_ROWS = 1000;
const MAX_PROBLEMS = 20;
const COLUMNS = ['who', 'from', 'to', 'note'];
const KINDS = { JUDGE: 'judges', OFFICER: 'officers', ROOM: 'rooms' } as const;

function whoIs(profile: Profile, text: string): Absence['resource'] {
  const isIt = (spelling: string | undefined): boolean =>
    spelling !== undefined && headingKey(spelling) === headingKey(text);
  const [found, other] = Object.entries(KINDS).flatMap(([kind, table]) =>
    profile
      .rows(table)
      .filter((row) => isIt(row.code) || isIt(row.name) || ('badge' in row && isIt(row.badge)))
      .map(({ code: key, name }) => ({ kind: kind as keyof typeof KINDS, key, name })),
  );
  if (found && !other) return found;
  const message = found
    ? 'This fits more than one. Use the code.'
    : 'No judge, officer or room has this code, name or badge.';
  return refuse('INVALID', 'UNUSABLE_FILE', message, 'who');
}

function absenceIn(
  profile: Profile,
  headings: readonly string[],
  row: TableRow,
  order?: 'MDY' | 'DMY',
): Absence {
  const isStray = row.cells.some((cell, at) => cell !== '' && !headings[at]);
  const fault = row.fault ?? (isStray && 'It has a value under no heading.');
  if (fault) refuse('INVALID', 'UNUSABLE_FILE', fault, [{ message: fault }]);
  const cell = (column: string): string => row.cells[headings.indexOf(column)] ?? '';
  const day = (column: string): Absence['from'] => {
    try {
      return readDate(cell(column), { dateOrder: order });
    } catch (error) {
      if (!(error instanceof UnreadableValue)) throw error;
      return refuse('INVALID', 'UNUSABLE_FILE', error.message, column);
    }
  };
  const { note } = validated(z.object({ note: line(200).optional() }), {
    note: cell('note') || undefined,
  });
  return {
    resource: whoIs(profile, cell('who')),
    from: day('from'),
    to: day(cell('to') ? 'to' : 'from'),
    note,
  };
}

/** A heading that means nothing is refused: it may be the last day, misspelt. */
function checkedHeadings(given: readonly string[]): string[] {
  const headings = given.map(headingKey);
  const wrong = headings.findIndex(
    (one, at) => one && (!COLUMNS.includes(one) || headings.indexOf(one) < at),
  );
  if (wrong < 0) return headings;
  return refuseFile([
    {
      message: `The column "${given[wrong]?.slice(0, 80)}" is there twice, or is not one of ${COLUMNS.join(', ')}.`,
    },
  ]);
}

export const loadRoster = defineCommand({
  name: 'loadRoster',
  description:
    'Enters leave from a CSV file with the columns who, from, to and note, all or none. A row that is past, or already entered, is passed over.',
  permission: 'SET_HEARINGS',
  input: z.object({
    court: courtCode,
    file: csvFile.describe('The bytes of the file, in Base64.'),
    dateOrder,
    confirmed,
  }),
  result: z.object({
    entered: z.int().describe('Rows entered.'),
    passedOver: z.int().describe('Rows that were past, or already entered.'),
  }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const table = await openCsv(Buffer.from(input.file, 'base64'), {
      columns: ['who', 'from'],
    }).catch((error) => {
      throw error instanceof UnreadableTable ? refuseFile([{ message: error.message }]) : error;
    });
    const headings = checkedHeadings(table.headings);
    const [problems, booked]: [Problem[], string[]] = [[], []];
    const counts = { entered: 0, passedOver: 0 };
    for await (const row of table.rows) {
      if (counts.entered + counts.passedOver >= MAX_ROWS)
        refuseFile([{ message: `A roster has at most ${MAX_ROWS} rows.` }]);
      try {
        const absence = absenceIn(profile, headings, row, input.dateOrder);
        const isOver = absence.from <= absence.to && absence.to < profile.today;
        const kept =
          isOver || (await isAlreadyAway(tx, profile, absence))
            ? undefined
            : await keepAway(tx, profile, absence);
        counts[kept ? 'entered' : 'passedOver'] += 1;
        if (kept && kept.bookedOn.length > 0) booked.push(absence.resource.name);
      } catch (error) {
        if (!(error instanceof Refused) || error.refusal.problems.length === 0) throw error;
        problems.push(...error.refusal.problems.map((problem) => problemAt(row.line, problem)));
      }
      if (problems.length >= MAX_PROBLEMS) break;
    }
    if (problems.length > 0) refuseFile(problems);
    const warning = `Already booked on some of those days: ${unique(booked).join(', ')}. Those hearings stay where they are until you move them.`;
    requireConfirmation(input.confirmed || booked.length === 0, 'ALREADY_BOOKED', warning);
    return counts;
  },
});
