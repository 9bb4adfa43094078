import { balanceOf } from '@courtroll/accounts';
import { bondsCovering, isInForce } from '@courtroll/bail';
import { citationSlice } from '@courtroll/citations';
import { sumOf } from '@courtroll/kernel';
import { hearingsSlice } from '@courtroll/scheduling';
import { balance, money, note, text } from '../columns';
import { codeParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { inMemory } from '../rows';
import {
  calledIn,
  counselIn,
  COURT_DAY,
  namesOf,
  presentIn,
  SITTING,
  speedsIn,
  violationsIn,
  WHEN,
  type Called,
} from './called';

const MATTER = { name: text('Defendant'), violations: note('Violations') };
const DOCKET = {
  ...{ ...WHEN, judge: text('Judge'), ...MATTER, speed: text('Speed'), officer: text('Officer') },
  ...{
    prosecutor: text('Prosecutor'),
    counsel: text('Defense'),
    clerk: text('Clerk'),
    marks: text('Marks'),
  },
  // One bond can cover several of the cases listed.
  ...{ bondCents: balance('Bond'), dueCents: money('Due') },
};

function matterOf(
  one: Called,
): Called['cells'] & Record<'name' | 'violations' | 'officer' | 'prosecutor' | 'counsel', string> {
  const { view, cells } = one;
  return {
    ...{
      ...cells,
      name: namesOf(one),
      violations: violationsIn(view),
      officer: view.state(citationSlice)?.officerName ?? '',
    },
    ...{ prosecutor: counselIn(view, 'PROSECUTION'), counsel: counselIn(view, 'DEFENCE') },
  };
}

async function docketLine(run: Run, one: Called): Promise<object> {
  const { view, document } = one;
  const bonds = (await bondsCovering(run.log, view)).map(({ bond }) => bond).filter(isInForce);
  const held = document.hearing.history.find(({ kind }) => kind === 'HELD');
  return {
    ...matterOf(one),
    speed: speedsIn(view),
    clerk: await run.lookups.staff(held?.actorId),
    marks: [view.case.kind === 'JUVENILE' && 'Juvenile', document.isAddOn && 'Add-on']
      .filter(Boolean)
      .join(', '),
    bondCents: bonds.length > 0 ? sumOf(bonds, ({ amountCents }) => amountCents) : undefined,
    dueCents: balanceOf(view),
  };
}

function byColumn<Key extends string>(
  key: Key,
): (a: Record<Key, string>, b: Record<Key, string>) => number {
  return (a, b) => a[key].localeCompare(b[key], 'en');
}

export const docket = defineReport({
  ...COURT_DAY,
  name: 'docket',
  title: 'Docket',
  description:
    'Every hearing set or held on the days chosen, one line a case. The clerk is whoever recorded it as held. Bonds and amounts due are as they stand now.',
  parameters: SITTING,
  columns: DOCKET,
  rows: async (run, given) =>
    inMemory(await Promise.all((await calledIn(run, given)).map((one) => docketLine(run, one)))),
});

export const firstAppearances = defineReport({
  ...COURT_DAY,
  name: 'first-appearances',
  title: 'First appearances',
  description:
    'The lines of the docket that are their case’s first hearing. One that was vacated does not count as an earlier hearing.',
  parameters: SITTING,
  columns: DOCKET,
  async rows(run, given) {
    const isFirst = ({ view, document }: Called): boolean =>
      view
        .state(hearingsSlice)
        .every(
          ({ status, setting }) => status === 'VACATED' || setting.startsAt >= document.startsAt,
        );
    return inMemory(
      await Promise.all(
        (await calledIn(run, given)).filter(isFirst).map((one) => docketLine(run, one)),
      ),
    );
  },
});

export const officersList = defineReport({
  ...COURT_DAY,
  name: 'officers-list',
  title: 'Officer’s list',
  description:
    'Hearings in cases that began with a citation, officer by officer, with whether the officer has to attend.',
  parameters: { ...SITTING, officer: codeParameter('Officer', 'Only this officer’s.', 'officers') },
  columns: {
    officer: text('Officer'),
    mustAttend: text('Must attend'),
    ...WHEN,
    citation: text('Citation'),
    ...MATTER,
  },
  async rows(run, given) {
    const lines = (await calledIn(run, given)).flatMap((one) => {
      const citation = one.view.state(citationSlice);
      if (
        !citation ||
        (given.officer && citation.officer.toUpperCase() !== given.officer.toUpperCase())
      )
        return [];
      const mustAttend = one.document.hearing.attendees.some(({ kind }) => kind === 'OFFICER')
        ? 'Yes'
        : 'No';
      return { ...matterOf(one), citation: citation.number, mustAttend };
    });
    return inMemory(lines.sort(byColumn('officer')));
  },
});

export const prosecutorsList = defineReport({
  ...COURT_DAY,
  name: 'prosecutors-list',
  title: 'Prosecutor’s list',
  description:
    'Hearings in cases with a charge, prosecutor by prosecutor. Those in which none has appeared come first.',
  parameters: SITTING,
  columns: {
    prosecutor: text('Prosecutor'),
    ...WHEN,
    ...MATTER,
    counsel: text('Defense'),
    officer: text('Officer'),
  },
  rows: async (run, given) =>
    inMemory(
      (await calledIn(run, given))
        .map(matterOf)
        .filter(({ violations }) => violations)
        .sort(byColumn('prosecutor')),
    ),
});

export const witnessList = defineReport({
  ...COURT_DAY,
  name: 'witness-list',
  title: 'Witness list',
  description:
    'The witnesses, victims and other non-parties in the cases called, with whether each has to attend.',
  parameters: SITTING,
  columns: {
    ...WHEN,
    witness: text('Name'),
    role: text('Role'),
    mustAttend: text('Must attend'),
    name: text('Defendant'),
  },
  async rows(run, given) {
    const lines = (await calledIn(run, given)).flatMap((one) =>
      presentIn(one.view)
        .filter(
          ({ standing, role }) =>
            (standing === 'NON_PARTY' || standing === 'VICTIM') && role !== 'SURETY',
        )
        .map((witness) => ({
          ...{
            ...one.cells,
            name: namesOf(one),
            witness: one.about.name(witness),
            role: witness.roleName,
          },
          mustAttend: one.document.hearing.attendees.some(({ key }) => key === witness.id)
            ? 'Yes'
            : 'No',
        })),
    );
    return inMemory(lines);
  },
});
