import { isPresent, joined } from '@courtroll/kernel';
import { agreed, fingerprint, isBlank, Cell, cellAt, RowFault, withoutRepeats } from './draft';
import { courtOf, type ChargeMapping, type Mapping } from './mapping';
import { nameIn } from './names';
import { keyOf, mentionIn, participantDraft, type Mention } from './party-draft';
import { fill, type Filled, type SourceRow } from './values';

type Count = Filled<ChargeMapping> & { readonly defendant: number };

/** What the rows of one case have in common. Throws `RowFault` if the row does not give it. */
export function caseKeyOf(mapping: Mapping, row: SourceRow): string {
  const parts = fill(mapping.case.key ?? [mapping.case.number], row, mapping.source);
  const fromColumns = parts.filter(({ origin }) => origin.column);
  if (isBlank(fromColumns)) {
    throw new RowFault(fromColumns[0]?.origin ?? row, 'The row does not say which case it is of.');
  }
  return keyOf(parts);
}

/** The participants of a case, in order of first mention. */
class Roll {
  private readonly mentions = new Map<string, [Mention, ...Mention[]]>();

  /** Returns the participant's place. */
  add(mention: Mention): number {
    const id = fingerprint([mention.key, mention.cells.role]);
    const earlier = this.mentions.get(id);
    if (earlier) earlier.push(mention);
    else this.mentions.set(id, [mention]);
    return [...this.mentions.keys()].indexOf(id);
  }

  get drafts(): object[] {
    return [...this.mentions.values()].map(participantDraft);
  }
}

/** A row has a count if it says anything that only a count could. */
function hasCount({ number, versions, disposition }: Filled<ChargeMapping>): boolean {
  const cells = [number, disposition, ...versions.flatMap((one) => [one.offence, one.wording])];
  return !isBlank(cells.filter((cell) => cell?.origin.column)) || versions.some(isConstant);
}

function isConstant({ offence }: Filled<ChargeMapping>['versions'][number]): boolean {
  return !offence.origin.column && !isBlank(offence);
}

function countDraft({ against, notes, versions, ...count }: Count): object {
  const given = versions.filter(({ offence, wording }) => !isBlank([offence, wording]));
  return {
    ...count,
    versions: (given.length > 0 ? given : versions.slice(0, 1)).map((version) => ({
      ...version,
      stage: isBlank(version.stage) ? 'FILED' : version.stage,
    })),
  };
}

/** Rows with one count number are one count. With no number, only rows that agree in full are. */
function distinctCounts(counts: readonly Count[]): Count[] {
  const found = new Map<string, Count>();
  for (const count of counts) {
    const { defendant, number } = count;
    const id = fingerprint(isBlank(number) ? count : [defendant, number]);
    const earlier = found.get(id);
    found.set(
      id,
      earlier ? agreed(earlier, { ...count, notes: earlier.notes }, 'this count') : count,
    );
  }
  return [...found.values()];
}

function notesIn(notes: Record<string, Cell>, prefix?: string): object[] {
  return Object.entries(notes)
    .filter(([, cell]) => !isBlank(cell))
    .map(([label, cell]) => ({
      label: joined([prefix, label], ', '),
      text: new Cell(String(cell.value), cell.origin),
    }));
}

/**
 * The rows of one case as the input of `convertCase`, in which each value still has its origin.
 * Throws `RowFault`.
 */
export function caseDraft(
  mapping: Mapping,
  rows: readonly [SourceRow, ...SourceRow[]],
  currency: string,
): object {
  const key = caseKeyOf(mapping, rows[0]);
  const roll = new Roll();
  const counts: Count[] = [];
  const cases = rows.map((row) => {
    const parties = fill(mapping.parties, row, mapping.source);
    const places = parties
      .map((cells) => mentionIn(cells, key))
      .map((mention) => mention && roll.add(mention));
    const count = fill(mapping.charges, row, mapping.source);
    if (count && hasCount(count)) {
      const defendant = places[count.against];
      if (defendant === undefined) {
        const { name, vehicle } = parties[count.against] ?? {};
        const origin = cellAt(name ?? vehicle, '')?.origin ?? row;
        throw new RowFault(origin, 'The row has a charge, but does not say whom it is against.');
      }
      counts.push({ ...count, defendant });
    }
    return fill(mapping.case, row, { ...mapping.source, currency });
  });
  const shared = cases
    .map(({ key: parts, prosecutor, identifiers, notes, ...fields }) => fields)
    .reduce((earlier, later) => agreed(earlier, later, 'this case'));
  return {
    ...shared,
    court: courtOf(mapping),
    key,
    prosecutors: withoutRepeats(cases.map((one) => nameIn(one.prosecutor)).filter(isPresent)),
    identifiers: withoutRepeats(cases.flatMap((one) => one.identifiers)).filter(
      ({ value }) => !isBlank(value),
    ),
    participants: roll.drafts,
    counts: distinctCounts(counts).map(countDraft),
    notes: withoutRepeats([
      ...cases.flatMap(({ notes }) => notesIn(notes)),
      ...counts.flatMap(({ notes, number }) =>
        notesIn(notes, number?.value ? `Count ${number.value}` : undefined),
      ),
    ]),
  };
}
