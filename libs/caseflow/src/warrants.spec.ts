import { disposeCase } from '@courtroll/charges';
import { counts, reason, TestCase, TestCourt, testProfile } from '@courtroll/test-court';
import { issueWarrant, recallWarrant } from '@courtroll/warrants';
import { severCase } from './severance';
import { transferCase } from './transfers/commands';

it('lets no case or count leave a warrant behind', async () => {
  const court = await TestCourt.open([testProfile(), testProfile('OAK')]);
  const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
  const terms = { participantId: await file.idOf('D-1'), type: 'ARREST', judge: 'OKAFOR', reason };
  const { number } = await file.run(issueWarrant, terms);
  const sending = {
    toCourt: 'OAK',
    kind: 'TRANSFER',
    disposition: 'TRANSFERRED',
    bailStatus: 'At large.',
    reason,
  } as const;
  const chargeIds = (await file.chargeIds()).slice(1);

  expect([
    await file.fault(transferCase, sending),
    await file.fault(severCase, { chargeIds, reason, confirmed: true }),
    await file.fault(disposeCase, { disposition: 'CONSOLIDATED' }),
    await file.fault(disposeCase, { disposition: 'TRANSFERRED' }),
  ]).toEqual(Array(4).fill('WARRANT_IS_OUTSTANDING'));

  await file.run(recallWarrant, { number, reason });
  await file.run(transferCase, sending);
  expect(await file.fault(issueWarrant, terms)).toBe('TRANSFER_IS_WAITING');
});
