import {
  identifierKey,
  numberIn,
  sequenceOf,
  seriesOf,
  type NumberSeries,
} from '@courtroll/courts';
import {
  defineSlice,
  refuse,
  type CourtDay,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { NumberIssued } from './events';

const counterSlice = defineSlice(0, (on) => on(NumberIssued, (_, { sequence }) => sequence));

/** Named by the series and not the case type, so that types which share a format share a count. */
function counterOf(
  tx: Transaction,
  court: string,
  { prefix, suffix }: NumberSeries,
): Promise<Stream> {
  return tx.read({
    name: `counter-${tx.digest('case-number', court, prefix, suffix)}`,
    lastEventOnly: true,
  });
}

function claim(tx: Transaction, court: string, number: string): Promise<boolean> {
  return tx.claim('case-number', court, identifierKey(number));
}

/** The counter commits with the case or not at all, which is why there are no gaps. */
export async function issueNumber(
  tx: Transaction,
  court: string,
  format: string,
  filedOn: CourtDay,
): Promise<string> {
  const series = seriesOf(format, filedOn);
  const counter = await counterOf(tx, court, series);
  let sequence = counter.state(counterSlice) + 1;
  // A number given by hand in a correction is passed over: it already belongs to a case.
  while (!(await claim(tx, court, numberIn(series, sequence)))) sequence += 1;
  counter.record(NumberIssued, { sequence });
  return numberIn(series, sequence);
}

export async function takeNumber(
  tx: Transaction,
  court: string,
  number: string,
  field: string,
): Promise<void> {
  if (identifierKey(number) === '')
    refuse('INVALID', 'WRONG_FORMAT', 'A case number needs a letter or digit.', field);
  if (!(await claim(tx, court, number))) {
    refuse(
      'DUPLICATE',
      'CASE_NUMBER_USED',
      `The case number ${number} has already been used.`,
      field,
    );
  }
}

/** A converted case keeps its number, and new cases carry on after it. */
export async function continueAfter(
  tx: Transaction,
  court: string,
  series: NumberSeries,
  number: string,
): Promise<void> {
  const sequence = sequenceOf(series, number);
  if (!sequence) return;
  const counter = await counterOf(tx, court, series);
  if (sequence > counter.state(counterSlice)) counter.record(NumberIssued, { sequence });
}
