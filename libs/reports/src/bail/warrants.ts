import { warrantDocuments } from '@courtroll/bonds-projection';
import { allOf, type Filter } from '@courtroll/document-store';
import { daysBetween } from '@courtroll/kernel';
import { indexName } from '@courtroll/parties';
import { warrantAt } from '@courtroll/warrants';
import { balance, count, day, money, serial, text } from '../columns';
import { choiceParameter, codeParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { above, among, between, equal, grouped, inMemory, listed, streamed, sums } from '../rows';
import { inWords, WARRANTS_AND_BONDS, WHO, whoIn } from './common';

const AGENCY = { agency: codeParameter('Agency', 'Only those it is to serve.', 'agencies') };

const outstanding = (run: Run): Filter =>
  allOf(run.visible, above('endedOn', run.profile.today), between('issuedOn', run));

export const outstandingWarrants = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'outstanding-warrants',
  title: 'Outstanding warrants',
  description:
    'Warrants issued in the period that are now active or held. It is no authority for an arrest: check the warrant by its number first.',
  period: 'HISTORY',
  parameters: AGENCY,
  columns: {
    number: serial('Warrant'),
    ...WHO,
    type: text('Type'),
    status: text('Status'),
    issuedOn: day('Issued'),
    days: serial('Days'),
    agency: text('Agency'),
    bailCents: money('Bail'),
    owingCents: balance('Owing'),
  },
  rows: (run, { agency }) =>
    listed(
      run,
      warrantDocuments,
      {
        where: [outstanding(run), agency && equal('agency', agency)],
        by: ['number'],
        totals: sums('bailCents'),
      },
      async (one) => ({
        ...one,
        ...(await whoIn(run, one)),
        type: one.warrant.typeName,
        status: inWords(warrantAt(one.warrant, run.log.now).status),
        days: daysBetween(one.issuedOn, run.profile.today),
        agency: one.agency ? run.profile.nameOf('agencies', one.agency) : undefined,
      }),
    ),
});

export const warrantActivity = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'warrant-activity',
  title: 'Warrants issued, served and cleared',
  description:
    'Each warrant that was issued or ended in the period. Cleared means recalled, quashed or returned unserved.',
  period: 'MONTHS',
  parameters: AGENCY,
  columns: {
    number: serial('Warrant'),
    ...WHO,
    type: text('Type'),
    issuedOn: day('Issued on'),
    endedOn: day('Ended on'),
    endedAs: text('How'),
    issued: count('Issued'),
    served: count('Served'),
    cleared: count('Cleared'),
  },
  rows(run, { agency }) {
    const { today } = run.profile;
    const { from = '', to = today } = run;
    const period = { from, to: to < today ? to : today };
    const isIn = (on: string): boolean => on >= from && on <= period.to;
    const [issued, ended] = [between('issuedOn', period), between('endedOn', period)];
    const endedAs = (...how: string[]): { count: true; where: Filter } => ({
      count: true,
      where: allOf(ended, among('endedAs', ...how)),
    });
    const totals = {
      issued: { count: true, where: issued },
      served: endedAs('SERVED'),
      cleared: endedAs('RECALLED', 'QUASHED', 'RETURNED'),
    } as const;
    const where = [run.visible, { any: [issued, ended] }, agency && equal('agency', agency)];
    return listed(run, warrantDocuments, { where, by: ['number'], totals }, async (one) => {
      const how = isIn(one.endedOn) ? one.endedAs : undefined;
      return {
        ...one,
        ...(await whoIn(run, one)),
        type: one.warrant.typeName,
        endedOn: how && one.endedOn,
        endedAs: how && inWords(how),
        issued: Number(isIn(one.issuedOn)),
        served: Number(how === 'SERVED'),
        cleared: Number(how !== undefined && how !== 'SERVED'),
      };
    });
  },
});

interface Wanted {
  readonly name: string;
  readonly warrants: number;
  readonly bailCents: number;
  readonly owingCents: number;
}

/** The database adds up each record's warrants. Records that are merged are one person here. */
async function wantedPeople(run: Run): Promise<Wanted[]> {
  const measures = {
    warrants: { count: true },
    bailCents: { sum: 'bailCents' },
    owingCents: { sum: 'countedCents' },
  } as const;
  const query = { where: [outstanding(run)], by: ['partyId'], measures } as const;
  const people = new Map<string, Wanted>();
  const withPerson = grouped(run, warrantDocuments, query, async (group) => ({
    group,
    person: await run.lookups.person(group.partyId),
  }));
  for await (const page of streamed(withPerson)) {
    for (const { group, person } of page) {
      const key = person?.id ?? group.partyId;
      const { warrants = 0, bailCents = 0, owingCents = 0 } = people.get(key) ?? {};
      people.set(key, {
        name: person ? indexName(person.party) : '',
        warrants: warrants + group.warrants,
        bailCents: bailCents + group.bailCents,
        owingCents: owingCents + group.owingCents,
      });
    }
  }
  return [...people.values()];
}

export const topDefendants = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'top-ten-defendants',
  title: 'Top ten defendants',
  description:
    'The ten people with the most outstanding warrants, or who owe the most in cases that have one. It counts warrants issued in the period, and each case’s debt once.',
  period: 'HISTORY',
  parameters: {
    by: choiceParameter('Rank by', 'What puts someone first.', {
      warrants: 'Number of warrants',
      owing: 'Amount owing',
    }),
  },
  columns: {
    rank: serial('Rank'),
    name: text('Name'),
    warrants: count('Warrants'),
    bailCents: money('Bail'),
    owingCents: money('Owing'),
  },
  async rows(run, { by = 'warrants' }) {
    const first = by === 'warrants' ? 'warrants' : 'owingCents';
    const ranked = (await wantedPeople(run)).sort(
      (a, b) =>
        b[first] - a[first] ||
        b.owingCents - a.owingCents ||
        b.warrants - a.warrants ||
        a.name.localeCompare(b.name, 'en'),
    );
    return inMemory(ranked.slice(0, 10).map((person, at) => ({ ...person, rank: at + 1 })));
  },
});
