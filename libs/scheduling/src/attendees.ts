import { counselSlice, participantsSlice } from '@courtroll/cases';
import { citationSlice } from '@courtroll/citations';
import { grouped, type Folded } from '@courtroll/kernel';
import type { Attendee } from './events';

function counselOfRecord(file: Folded): Attendee[] {
  const attorneys = file
    .state(counselSlice)
    .flatMap(({ attorneyId: key, attorneyName: name = '', ended }): Attendee[] =>
      key && !ended ? [{ kind: 'ATTORNEY', key, name }] : [],
    );
  return grouped(attorneys, ({ key }) => key).map(([first]) => first);
}

/** Unless others are named, those who bring the case and those whom it is against must come. */
export function attendeesFor(
  file: Folded,
  { needsOfficer, participantIds }: { needsOfficer: boolean; participantIds?: readonly string[] },
): Attendee[] {
  const participants = file
    .state(participantsSlice)
    .filter(({ removed }) => !removed)
    .filter(
      ({ id, standing }) =>
        participantIds?.includes(id) ?? (standing === 'CLAIMANT' || standing === 'RESPONDENT'),
    )
    .map(({ id, label }): Attendee => ({ kind: 'PARTICIPANT', key: id, name: label }));
  const citation = needsOfficer ? file.state(citationSlice) : undefined;
  const officers: Attendee[] = citation
    ? [{ kind: 'OFFICER', key: citation.officer, name: citation.officerName }]
    : [];
  return [...participants, ...counselOfRecord(file), ...officers];
}

export function withPresentCounsel(file: Folded, attendees: readonly Attendee[]): Attendee[] {
  return [...attendees.filter(({ kind }) => kind !== 'ATTORNEY'), ...counselOfRecord(file)];
}
