import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { dishonourPayment, voidReceipt } from '@courtroll/cashiering';
import { agreePlan, noticeOverdue, noticePlanLate } from '@courtroll/plans';
import { cash, moneyProfile, reason, TestOffice, type Api } from '@courtroll/test-court';
import { SMTPServer } from 'smtp-server';
import { useGateway } from '../gateway.fixture';
import { paperFor, textOf } from './papers.fixture';

const defendant = {
  newParty: {
    name: { first: 'Łukasz', last: 'Nguyễn' },
    addresses: [{ line1: '4 Mill Lane', city: 'Elm', region: 'ZZ', postalCode: '00001' }],
  },
};

describe('papers', () => {
  const inbox: { to: string[]; message: string }[] = [];
  const mailServer = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _, answer) =>
      answer(address.startsWith('nobody') ? new Error(`${address} is unknown`) : undefined),
    async onData(stream, { envelope }, answer) {
      inbox.push({
        to: envelope.rcptTo.map(({ address }) => address),
        message: await text(stream),
      });
      answer();
    },
  });
  const environment: Record<string, string> = { COURTROLL_MAIL_FROM: 'clerk@court.example' };
  beforeAll(async () => {
    await once(mailServer.listen(0, '127.0.0.1'), 'listening');
    environment.COURTROLL_SMTP_URL = `smtp://127.0.0.1:${(mailServer.server.address() as AddressInfo).port}`;
  });
  afterAll(() => new Promise<void>((closed) => mailServer.close(closed)));

  const running = useGateway(environment, [moneyProfile(), moneyProfile('OAK')]);
  let office: TestOffice;
  let cashier: Api;
  beforeAll(async () => {
    office = await new TestOffice(running.court).openTill();
    cashier = await running.as('cashier');
  });

  async function paper(path: string, api = cashier) {
    await running.court.project();
    return paperFor(api, path);
  }

  async function email(to: string, api = cashier) {
    const mutation = `mutation ($to: String!) { emailReceipt(court: "ELM", receiptNumber: 1, to: $to) {
      ... on EmailSent { to } ... on Refusal { code message problems { field } } } }`;
    return (await api.query(mutation, { to })).emailReceipt;
  }

  it('reprints a receipt as it was issued, records nothing, and says when it is void', async () => {
    const ticket = await office.ticket({ defendant, number: 'E7000001' });
    const receipt = await office.take({
      tenders: [cash(4000)],
      cases: [{ caseId: ticket.id, amountCents: 2000 }],
    });
    const original = (await paper('receipts/ELM/1/receipt')) as string;
    expect(original).toContain('ELM Test Court Receipt 1 Issued 03/09/2026 10:00');
    expect(original).toContain('Received from Łukasz Nguyễn');
    expect(original).toContain('Citation E7000001 04/01/2026 $30.00 $20.00');
    expect(original).toContain('Tendered $40.00 Change $20.00');

    await office.pay(ticket, cash(3000));
    const { log } = running.court.installation.journal;
    const head = await log.head();
    expect(await paper('receipts/ELM/1/receipt')).toBe(original);
    expect(await log.head()).toBe(head);

    await running.court.run(voidReceipt, { ...receipt, reason });
    const stamp = 'VOID. This receipt was voided on 03/09/2026, and is no proof of payment.';
    expect(await paper('receipts/ELM/1/receipt')).toBe(
      original.replace('Issued', `${stamp} Issued`),
    );
  });

  it('serves none to a stranger, to another court, or for what does not exist', async () => {
    const path = 'receipts/ELM/1/receipt';
    expect(await paper(path, running.anonymous)).toBe(401);
    expect(await paper(path, await running.as('partner'))).toBe(403);
    expect(await paper(path, await running.as('cashier', 'OAK'))).toBe(403);
    for (const missing of ['ELM/99/receipt', 'ELM/one/receipt', 'ELM/1/demand'])
      expect(await paper(`receipts/${missing}`)).toBe(404);
    expect(await paper('plans/none/agreement')).toBe(404);
    const { headers } = await cashier.get(`/papers/${path}.pdf`);
    expect([headers.get('content-type'), headers.get('cache-control')]).toEqual([
      'application/pdf',
      'no-store',
    ]);
  });

  it('emails the receipt to one address, naming the payer only in the attachment', async () => {
    expect(await email('payer@example.org')).toEqual({ to: 'payer@example.org' });
    const [{ to, message }] = inbox;
    expect(to).toEqual(['payer@example.org']);
    expect(message).toContain('From: ELM Test Court <clerk@court.example>');
    expect(message).toContain('Subject: Receipt 1 from ELM Test Court');
    const [attached] = /JVBERi[\w+/=\s]+/.exec(message)!;
    expect(await textOf(Buffer.from(attached, 'base64'))).toBe(
      await paper('receipts/ELM/1/receipt'),
    );
  });

  it('emails nothing for a bad address or the wrong role, and reports a server that refuses', async () => {
    for (const to of [
      'payer',
      'a@example.org, b@example.org',
      'a@example.org\r\nBcc: b@example.org',
    ])
      expect((await email(to)).problems).toEqual([{ field: 'to' }]);
    expect((await email('a@example.org', await running.as('auditor'))).code).toBe('NOT_PERMITTED');
    const refused = await email('nobody@example.org');
    expect(refused.code).toBe('MAIL_NOT_SENT');
    expect(refused.message).not.toContain('nobody');
    expect(inbox).toHaveLength(1);
  });

  it('prints a plan’s agreement, its late notice once docketed, and the demand for a returned check', async () => {
    const ticket = await office.ticket({ defendant });
    const { planId } = await running.court.run(agreePlan, {
      partyId: (await ticket.participant('D-1')).partyId,
      caseIds: [ticket.id],
      firstDueOn: '2026-03-16',
      instalmentCents: 3000,
    });
    const agreement = await paper(`plans/${planId}/agreement`);
    expect(agreement).toContain('Signature Date For the court');
    expect(agreement).toContain(
      '1 03/16/2026 $30.00 $45.00 2 04/16/2026 $30.00 $15.00 3 05/16/2026 $15.00 $0.00 Total $75.00',
    );
    expect(await paper(`plans/${planId}/late-notice`)).toBe(404);

    const receipt = await office.pay(ticket, {
      tender: 'CHECK',
      amountCents: 3000,
      reference: '512',
    });
    await office.goTo('2026-03-20');
    await running.court.run(dishonourPayment, { ...receipt, reason });
    await running.court.run(noticePlanLate, { planId });

    const addressed = 'Łukasz Nguyễn 4 Mill Lane Elm, ZZ 00001';
    const demand = await paper(`receipts/ELM/${receipt.receiptNumber}/demand`);
    expect(demand).toContain(addressed);
    expect(demand).toContain('Check 512 $30.00 Fee for its return $30.00 Total $60.00');
    expect(demand).toContain('no personal check from you through 09/16/2026');
    expect(await paper(`receipts/ELM/${receipt.receiptNumber}/receipt`)).toContain(
      'RETURNED UNPAID: $30.00',
    );
    const notice = await paper(`plans/${planId}/late-notice`);
    expect(notice).toContain(addressed);
    expect(notice).toContain('Past due on 03/20/2026: $30.00');
  });

  it('prints a late notice to a debtor with no plan, only while it is docketed and unpaid', async () => {
    const ticket = await office.ticket({ defendant, offenceOn: '2026-01-05' });
    const path = `cases/${ticket.id}/debtors/${await ticket.idOf('D-1')}/late-notice`;
    expect(await paper(path)).toBe(404);
    await running.court.run(noticeOverdue, { caseIds: [ticket.id] });
    expect(await paper(path)).toContain('was due by 02/04/2026');
    expect(await paper(path, await running.as('cashier', 'OAK'))).toBe(404);
    await office.pay(ticket, cash(5000));
    expect(await paper(path)).toBe(404);
  });

  it('leaves a protected address off a late notice, even for someone who may see it', async () => {
    const addresses = [{ line1: '77 Refuge Lane', confidential: true }];
    const hidden = { newParty: { name: { last: 'Sheltered' }, addresses } };
    const ticket = await office.ticket({ defendant: hidden, offenceOn: '2026-01-05' });
    await running.court.run(noticeOverdue, { caseIds: [ticket.id] });
    const path = `cases/${ticket.id}/debtors/${await ticket.idOf('D-1')}/late-notice`;
    expect(await paper(path, await running.as('admin'))).toContain('Sheltered (Address withheld)');
  });
});
