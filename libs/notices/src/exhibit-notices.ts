import { caseOf, defineCaseCommand, type CaseFile } from '@courtroll/cases';
import {
  custodyOf,
  exhibitId,
  exhibitIn,
  ExhibitMoved,
  ReclaimInvited,
  type Exhibit,
} from '@courtroll/exhibits';
import { courtDay, defineConsequence, distinct, grouped, refuse } from '@courtroll/kernel';
import { counselOf, issue, takesMail, withCounsel, type Recipient } from '@courtroll/papers';

/** Where the submitter is the state, or is not in this case, counsel of record are told. */
function submitterOf(
  file: CaseFile,
  { submitterId, submitterName, fromCaseId }: Exhibit,
): Recipient[] {
  if (fromCaseId) return counselOf(file);
  if (!submitterId) return [{ name: submitterName }];
  const submitter = file.participants.find(({ id }) => id === submitterId);
  return submitter && takesMail(file, submitter) ? withCounsel(file, submitterId) : counselOf(file);
}

const listed = (exhibits: readonly Exhibit[]): string =>
  exhibits.map(({ number, description, tag }) => `${number}: ${description} (${tag})`).join('\n');

export const sendReclaimNotice = defineCaseCommand({
  name: 'sendReclaimNotice',
  description:
    'Tells each submitter to collect their exhibits. None of them can be destroyed until the day given has passed.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: {
    exhibitIds: distinct(exhibitId, 200).min(1, 'needs at least one').describe('The exhibits.'),
    dueOn: courtDay.describe('The last day to collect them.'),
  },
  async decide({ exhibitIds, dueOn }, file) {
    if (dueOn <= file.profile.today)
      refuse('INVALID', 'DATE_NOT_IN_FUTURE', 'Give a day after today.', 'dueOn');
    const exhibits = exhibitIds.map((one) => exhibitIn(file, one));
    for (const exhibit of exhibits) {
      if (custodyOf(exhibit).status !== 'HELD')
        refuse(
          'BLOCKED',
          'EXHIBIT_NOT_HELD',
          `The court no longer holds exhibit ${exhibit.number}.`,
        );
      if (exhibit.fromCaseId) {
        const message = `Send the notice for exhibit ${exhibit.number} from the case that it was submitted in.`;
        refuse('BLOCKED', 'SUBMITTED_ELSEWHERE', message, 'exhibitIds');
      }
      file.record(ReclaimInvited, { exhibitId: exhibit.id, dueOn });
    }
    for (const theirs of grouped(exhibits, ({ submitterName }) => submitterName)) {
      const paperId = await issue(file, {
        purpose: 'EXHIBIT_RECLAIM_NOTICE',
        to: submitterOf(file, theirs[0]),
        values: { exhibits: listed(theirs), dueOn: { day: dueOn } },
      });
      if (!paperId) refuse('BLOCKED', 'NO_TEMPLATE', 'The court has no template for this notice.');
    }
  },
});

export const disposalsAreNoticed = defineConsequence([ExhibitMoved], async (event, tx) => {
  const { status, on: day } = event.data;
  if (status === 'HELD') return;
  const file = await caseOf(tx, event);
  const exhibit = exhibitIn(file, event.data.exhibitId);
  const to = submitterOf(file, exhibit);
  if (to.length === 0) return;
  const when = status === 'RETURNED' ? { returnedOn: { day } } : { destroyedOn: { day } };
  const values = { exhibits: listed([exhibit]), ...when };
  await issue(file, { purpose: 'EXHIBIT_DISPOSAL_NOTICE', to, values });
});
