import { caseSlice, participantsSlice } from '@courtroll/cases';
import { TestCourt } from '@courtroll/test-court';
import { openCase } from './intake';

const dana = { role: 'DEFENDANT', newParty: { name: { first: 'Dana', last: 'Whitlock' } } };
const theft = { offence: 'THEFT', offenceOn: '2026-01-15' };
const misdemeanour = { court: 'ELM', caseType: 'MIS', participants: [dana], charges: [theft] };

describe('opening a case', () => {
  it('numbers it, and records its parties, counts, caption and docket in one command', async () => {
    const court = await TestCourt.open();

    const events = await court.events(openCase, misdemeanour, { as: await court.staff('CLERK') });

    expect(events.map(({ type }) => type)).toEqual([
      'PartyRegistered',
      'ValueClaimed',
      'NumberIssued',
      'CaseOpened',
      'EntryDocketed',
      'ParticipantAdded',
      'EntryDocketed',
      'ChargeFiled',
      'CaseCaptioned',
    ]);
    const file = await court.file(events[3].stream.slice('case-'.length));
    expect(file.state(caseSlice)).toMatchObject({
      number: '2026-CM-000001',
      caption: 'State v. Dana Whitlock',
      filedOn: '2026-03-09',
      filedTime: '10:00',
    });
    expect(file.state(participantsSlice)).toMatchObject([{ label: 'D-1', name: 'Dana Whitlock' }]);
    const { parties } = await court.queries();
    expect((await parties.search({ text: 'witlock' }, { first: 5 })).items).toHaveLength(1);
  });
});
