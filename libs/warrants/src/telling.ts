import { defineCaseCommand } from '@courtroll/cases';
import { line, refuse } from '@courtroll/kernel';
import { AgencyContacted, contactKind, warrantStatus } from './events';
import { warrantNumber } from './issuing';
import { warrantIn } from './steps';

export const recordAgencyContact = defineCaseCommand({
  name: 'recordAgencyContact',
  description: 'Records that the serving agency was told a warrant’s status, or acknowledged it.',
  permission: 'UPDATE_WARRANTS',
  evenIfClosed: true,
  input: {
    number: warrantNumber,
    kind: contactKind.describe('Which.'),
    status: warrantStatus.describe('The status that they were told. It must be the present one.'),
    note: line(300).describe('Who at the agency, and how.'),
  },
  async decide(input, file) {
    const { number, status, word } = await warrantIn(file, input.number);
    if (status !== input.status) {
      const message = `Warrant ${number} is now ${status.toLowerCase()}. Tell the agency that.`;
      refuse('STALE', 'CHANGED_SINCE_SHOWN', message);
    }
    if (word === 'ACKNOWLEDGED')
      refuse('DUPLICATE', 'ALREADY_ACKNOWLEDGED', 'The agency has already acknowledged this.');
    file.record(AgencyContacted, { ...input, on: file.profile.today });
  },
});
