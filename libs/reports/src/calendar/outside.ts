import { custodySlice, partyStream, type Custody } from '@courtroll/parties';
import { recordsOf } from '@courtroll/warrants';
import { note, text } from '../columns';
import { WITHHELD } from '../lookups';
import { defineReport, type Run } from '../report';
import { inMemory } from '../rows';
import { calledIn, COURT_DAY, presentIn, SITTING, violationsIn, WHEN } from './called';

/* Lists that leave the courthouse. */

export const publishedCalendar = defineReport({
  ...COURT_DAY,
  name: 'published-calendar',
  title: 'Calendar for publication',
  description:
    'The hearings in public cases, the same whoever runs it. Confidential names are shortened as in the caption, and no judge’s leave is shown.',
  parameters: SITTING,
  columns: { ...WHEN, caption: note('Caption'), judge: text('Judge') },
  async rows(run, given) {
    const open = (await calledIn(run, given)).filter(({ view }) => view.case.level === 'PUBLIC');
    return inMemory(open.map(({ cells, view }) => ({ ...cells, caption: view.case.caption })));
  },
});

/** A change of custody that was keyed in a case hidden from the reader does not count for them. */
async function custodyOf({ log, lookups }: Run, partyId: string): Promise<Custody | undefined> {
  const streams = await Promise.all(
    [...(await recordsOf(log, partyId))].map((id) => log.read(partyStream(id))),
  );
  const changes = streams
    .flatMap((stream) => stream.state(custodySlice))
    .sort((a, b) => `${a.on} ${a.recordedAt}`.localeCompare(`${b.on} ${b.recordedAt}`, 'en'));
  for (const change of changes.reverse()) {
    if ((await lookups.about(change.caseId)).participant(change.participantId) !== WITHHELD)
      return change;
  }
  return undefined;
}

export const transportList = defineReport({
  ...COURT_DAY,
  name: 'transport-list',
  title: 'Transport list',
  description:
    'Those now in custody who have to attend a hearing on the days chosen, jail by jail. Hearings by video are marked.',
  parameters: SITTING,
  columns: {
    heldAt: text('Held at'),
    name: text('Name'),
    bookingNumber: text('Booking'),
    ...WHEN,
    by: text('Attends'),
    violations: note('Charges'),
  },
  async rows(run, given) {
    const lines = [];
    for (const { view, about, cells, document } of await calledIn(run, given)) {
      const isCalled = (id: string): boolean =>
        document.hearing.attendees.some(({ key }) => key === id);
      for (const person of presentIn(view).filter(({ id }) => isCalled(id))) {
        const name = about.name(person);
        const custody =
          name !== WITHHELD && document.status === 'SET' && (await custodyOf(run, person.partyId));
        if (!custody || custody.status !== 'IN_CUSTODY') continue;
        const by = run.profile.find('rooms', document.room)?.isVideo ? 'By video' : 'In person';
        const { heldAt = '', bookingNumber } = custody;
        lines.push({ ...cells, name, heldAt, bookingNumber, by, violations: violationsIn(view) });
      }
    }
    return inMemory(lines.sort((a, b) => a.heldAt.localeCompare(b.heldAt, 'en')));
  },
});
