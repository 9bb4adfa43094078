import { courtDay } from '@courtroll/kernel';
import { CIVIL_SUIT, TestCase, TestCourt } from '@courtroll/test-court';
import { enterJudgment, satisfyJudgment } from './commands';
import { judgmentsSlice, outstandingCents, statusOf, unpaidInterestCents } from './judgments';

it('bears simple interest, which a satisfaction pays before the award', async () => {
  const court = await TestCourt.open();
  const file = await TestCase.open(court, CIVIL_SUIT);
  const { judgmentId } = await file.run(enterJudgment, {
    creditorIds: [await file.idOf('P-1')],
    debtorIds: [await file.idOf('D-1')],
    awards: [{ kind: 'PRINCIPAL', amountCents: 100_000 }],
    interestPercent: 10,
  });
  async function on(day: string) {
    court.setTime(`${day}T15:00:00.000Z`);
    const [judgment] = await file.state(judgmentsSlice);
    const interest = unpaidInterestCents(judgment, courtDay.parse(day));
    return [statusOf(judgment), outstandingCents(judgment), interest];
  }
  expect((await file.entry('JUDGMENT')).text).toMatch(/It bears interest at 10% a year\.$/);
  expect(await on('2027-03-09')).toEqual(['UNSATISFIED', 100_000, 10_000]);

  await file.run(satisfyJudgment, { judgmentId, amountCents: 100_000 });
  expect(await on('2028-03-08')).toEqual(['PARTLY_SATISFIED', 10_000, 1000]);
  expect(await file.fault(satisfyJudgment, { judgmentId, amountCents: 11_001 })).toBe(
    'MORE_THAN_OWED at amountCents',
  );
  await file.run(satisfyJudgment, { judgmentId, amountCents: 11_000 });
  expect(await on('2030-01-01')).toEqual(['SATISFIED', 0, 0]);
});
