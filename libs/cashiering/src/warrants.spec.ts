import { cash, reason, TestOffice } from '@courtroll/test-court';
import { issueWarrant, outstandingFor } from '@courtroll/warrants';
import { takePayment } from './receipting';

it('warns the cashier of a warrant, and recalls it with the payment that clears the ticket', async () => {
  const office = await TestOffice.open();
  const ticket = await office.ticket();
  const { id: participantId, partyId } = await ticket.participant('D-1');
  await ticket.run(issueWarrant, { participantId, type: 'BENCH', judge: 'OKAFOR', reason });
  const part = { court: 'ELM', cases: [{ caseId: ticket.id }], tenders: [cash(2000)] };
  expect((await office.court.refused(takePayment, part)).message).toContain('active warrant');
  await office.run(takePayment, { ...part, confirmed: true });
  expect(await outstandingFor(office, partyId)).toHaveLength(1);

  await office.run(takePayment, { ...part, tenders: [cash(3000)], confirmed: true });

  expect(await outstandingFor(office, partyId)).toEqual([]);
  expect(await ticket.statuses()).toEqual(['PENDING', 'INACTIVE', 'DISPOSED']);
});
