import { payOut } from '@courtroll/banking';
import { reclassifyCase } from '@courtroll/cases';
import { card, fine, moneyProfile, reason, TestOffice } from '@courtroll/test-court';
import { useGateway } from './gateway.fixture';

describe('the check register', () => {
  const running = useGateway({}, [moneyProfile()]);

  it('withholds whose overpayment it was once their case is hidden', async () => {
    const office = await new TestOffice(running.court).openTill();
    const file = await office.sentenced([fine(5000)]);
    const receipt = await office.pay(file, card(6000));
    const [{ id: parcelId }] = await office.parcels(receipt);
    await office.goTo('2026-04-01');
    const sums = [{ parcelId, receiptNumber: receipt.receiptNumber }];
    await office.run(payOut, { court: 'ELM', sums });
    await file.run(reclassifyCase, { caseType: 'JUV', reason });
    await running.court.project();

    const shownTo = async (role: string) =>
      (await running.as(role)).query('{ payouts(court: "ELM") { nodes { payee amountCents } } }');
    expect((await shownTo('analyst')).payouts.nodes).toEqual([{ payee: null, amountCents: 1000 }]);
    expect((await shownTo('auditor')).payouts.nodes).toMatchObject([{ payee: 'Dana Whitlock' }]);
  });
});
