import { defineCaseCommand } from '@courtroll/cases';
import { addCharge, disposeCase, imposeSentence } from '@courtroll/charges';
import { counts, fine, TestCase, TestOffice } from '@courtroll/test-court';
import { openAccount } from './opening';

/** Brings in a payable count with its old balance, as an import does. */
const convert = defineCaseCommand({
  name: 'convert',
  description: 'For this test.',
  permission: 'IMPORT_RECORDS',
  input: {},
  async decide(_, file) {
    const participantId = file.participants[0].id;
    const count = addCharge.input.parse({
      caseId: file.id,
      participantId,
      ...counts('SEATBELT')[0],
    });
    await addCharge.decide(count, file, file.tx);
    const figures = { assessedCents: 9000, paidCents: 2000, owingCents: 6500 };
    const fee = file.code('fees', 'CONVERTED', 'fee');
    await openAccount(file, { ...figures, fee, dueOn: file.profile.today });
  },
});

it('keeps an old balance, names its difference, and adds only what is newly ordered', async () => {
  const office = await TestOffice.open();
  const file = await TestCase.open(office.court, { caseType: 'TRF', charges: [], skeleton: true });
  await file.run(convert, {});
  expect(await office.debts(file)).toMatchObject([
    { owingCents: 6500, adjustments: { PAID_BEFORE: -2000, CONVERSION: -500 } },
  ]);
  await file.run(disposeCase, { disposition: 'GUILTY_PLEA' });
  expect(await office.owing(file)).toEqual({ CONVERTED: 6500 });
  await file.run(imposeSentence, { participantId: await file.idOf('D-1'), terms: [fine(1000)] });
  expect(await office.owing(file)).toEqual({ CONVERTED: 6500, FINE: 1000 });
});
