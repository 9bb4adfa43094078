import { randomUUID } from 'node:crypto';
import { defineCaseCommand } from '@courtroll/cases';
import { tableCommands } from '@courtroll/courts';
import { attachDocument } from '@courtroll/documents';
import {
  destroyExhibit,
  exhibitsSlice,
  moveExhibit,
  receiveExhibit,
  returnExhibit,
  shareExhibit,
} from '@courtroll/exhibits';
import {
  acknowledgeForm,
  declineOrder,
  ordersSlice,
  queueOrder,
  recordMailing,
  recordOrderSigned,
  recordService,
  reviseOrder,
  serviceSlice,
  signOrder,
  withdrawOrders,
} from '@courtroll/papers';
import { DELINQUENCY, faultOf, reason, TEST_NOW, TestCase, TestCourt } from '@courtroll/test-court';
import { draftPaper } from './drafting';
import { sendReclaimNotice } from './exhibit-notices';
import { issuedIn, living, trayOf } from './notices.fixture';

let court: TestCourt;
let file: TestCase;
let to: { participantId: string }[];
beforeAll(async () => {
  court = await TestCourt.open();
});
beforeEach(async () => {
  court.setTime(TEST_NOW);
  file = await TestCase.open(court, {
    participants: [living('DEFENDANT', 'Dana Whitlock', '1 Elm St')],
  });
  to = [{ participantId: await file.idOf('D-1') }];
});

const saying = (text: string) => [
  { language: 'ENGLISH' as const, title: 'Order', passages: [{ text }] },
];
const last = async () => (await issuedIn(court, file)).at(-1)!;

async function draft(template: string, more: object = {}) {
  const { paperId = '' } = await file.run(draftPaper, { template, to, ...more });
  return { paperId };
}

describe('a paper drafted by hand', () => {
  it('merges the case and what is typed, and keeps its words when the template changes', async () => {
    const values = [
      { field: 'dueOn', day: '2026-04-01' },
      { field: 'amount', cents: 12_550 },
    ];
    await draft('COURTESY_LETTER', { values });
    const before = await last();
    expect(before.text).toMatch(/Count 1: [^]*pay \$125\.50 by April 1, 2026\./);
    const row = {
      code: 'COURTESY_LETTER',
      name: 'New',
      purpose: 'COURTESY_LETTER',
      english: 'Pay.',
    } as const;
    await court.run(tableCommands.templates, { court: 'ELM', row });
    expect(await last()).toEqual(before);
  });

  it('says what the clerk put in place of the merged text, braces and all', async () => {
    await draft('LETTER', { wordings: saying('# {{name}}') });
    expect((await last()).text).toBe('# {{name}}');
  });

  it('is refused with the field at fault', async () => {
    const fault = (more: object) => file.fault(draftPaper, { template: 'LETTER', ...more });
    expect(await fault({ template: 'WARRANT' })).toBe('NOT_BY_HAND at template');
    expect(await fault({ template: 'HEARING_NOTICE' })).toBe('NO_HEARING_SET at template');
    expect(await fault({ values: [{ field: 'name', text: 'X' }] })).toBe(
      'UNKNOWN_FIELD at values.0.field',
    );
    expect(await fault({ to: [{ attorneyId: randomUUID() }] })).toBe('UNKNOWN_ATTORNEY at to.0');
    expect(await fault({ to: [{ address: 'Somewhere' }] })).toBe('UNCLEAR_RECIPIENT at to.0');
  });

  it('issues by itself on the filing of an entry that its template is tied to', async () => {
    const tied = { purpose: 'LETTER', english: 'Received for {{name}}.', entryCodes: ['PROOF'] };
    const row = { code: 'GOT_PROOF', name: 'Receipt of proof', ...tied } as never;
    await court.run(tableCommands.templates, { court: 'ELM', row });
    await file.docket('PROOF');
    expect(await trayOf(file)).toEqual(['Receipt of proof: Dana Whitlock, 1 Elm St']);
  });
});

describe('an order', () => {
  it('is docketed and distributed only when a judge signs the words that they read', async () => {
    const order = await draft('ORDER');
    const [clerk, judge] = [await court.staff('CLERK'), await court.staff('JUDGE')];
    const seenRevision = await file.revision();
    await file.run(reviseOrder, { ...order, wordings: saying('Stay away.') }, clerk);
    expect(await file.fault(signOrder, order, clerk)).toBe('NOT_PERMITTED');
    expect(await file.fault(signOrder, { ...order, seenRevision }, judge)).toBe(
      'CHANGED_SINCE_SHOWN',
    );
    expect(await trayOf(file)).toEqual([]);

    await file.run(signOrder, order, judge);
    expect(await last()).toMatchObject({
      text: 'Stay away.',
      signature: { method: 'ELECTRONIC', checkCode: expect.stringMatching(/^\w{4}-\w{4}-\w{4}$/) },
    });
    expect(await file.entry('ORDER_SIGNED')).toMatchObject({ kind: 'ORDER', title: 'Order' });
    expect(await trayOf(file)).toEqual(['Order: Dana Whitlock, 1 Elm St']);
    expect(await file.fault(declineOrder, { ...order, reason })).toBe('ORDER_IS_NOT_WAITING');
  });

  it('may be signed on paper, though not before it was drafted', async () => {
    const signing = { ...(await draft('ORDER')), judge: 'LINDQVIST' };
    expect(await file.fault(recordOrderSigned, { ...signing, on: '2026-03-06' })).toBe(
      'SIGNED_BEFORE_DRAFTED at on',
    );
    await file.run(recordOrderSigned, signing);
    expect((await file.entry('ORDER_SIGNED')).text).toMatch(/^Signed on paper by .*Lindqvist/);
  });

  it('carries another library’s reference to its signing, declining or withdrawal', async () => {
    const declare = (decide) =>
      defineCaseCommand({
        name: 'x',
        description: '',
        permission: 'FILE_ENTRIES',
        input: {},
        decide,
      });
    for (const reference of ['1', '2', '3']) {
      const request = { purpose: 'WARRANT', to: [], kind: 'TRIAL_RUN', reference } as const;
      await file.run(
        declare(async (_, one) => void (await queueOrder(one, request))),
        {},
      );
    }
    const [first, second] = (await file.state(ordersSlice)).map(({ paperId }) => ({
      caseId: file.id,
      paperId,
    }));
    const onPaper = { ...first!, judge: 'LINDQVIST' };
    expect(await file.fault(recordOrderSigned, onPaper, await court.staff('CLERK'))).toBe(
      'NOT_PERMITTED',
    );
    const events = [
      ...(await court.events(signOrder, first!)),
      ...(await court.events(declineOrder, { ...second!, reason })),
      ...(await court.events(
        declare((_, one) => withdrawOrders(one, { kind: 'TRIAL_RUN' }, reason)),
        { caseId: file.id },
      )),
    ];
    expect(events.filter(({ type }) => type.startsWith('Order'))).toMatchObject([
      { type: 'OrderSigned', data: { kind: 'TRIAL_RUN', reference: '1' } },
      { type: 'OrderDeclined', data: { reference: '2' } },
      { type: 'OrderWithdrawn', data: { reference: '3' } },
    ]);
  });

  it('waits for a judge past its day, while a form is filed as unsigned and sent', async () => {
    await draft('ORDER');
    await file.run(acknowledgeForm, { ...(await draft('PLEA_FORM')), name: 'D. Whitlock' });
    const statuses = async () => (await file.state(ordersSlice)).map(({ status }) => status);
    await court.work('2026-03-10T04:59:00.000Z');
    expect(await statuses()).toEqual(['WAITING', 'WAITING']);
    await court.work('2026-03-10T05:00:00.000Z');
    expect(await statuses()).toEqual(['WAITING', 'ISSUED']);
    expect(await last()).toMatchObject({
      signature: { method: 'UNSIGNED', on: '2026-03-09' },
      acknowledgement: { name: 'D. Whitlock' },
    });
    expect(await trayOf(file)).toHaveLength(1);
  }, 30_000);
});

describe('service', () => {
  it('keeps a failure and the service after it, dated by the day of service', async () => {
    await draft('SUMMONS');
    const copyId = (await last()).copies[0]!.id;
    court.setTime('2026-03-20T15:00:00.000Z');
    const failed = { copyId, method: 'MAIL', isServed: false } as const;
    expect(await file.fault(recordService, failed)).toBe('REASON_REQUIRED at note');
    await file.run(recordService, { ...failed, note: 'Moved to 5 Secret St.' });
    const served = { copyId, method: 'PERSONAL' } as const;
    expect(await file.fault(recordService, { ...served, on: '2026-03-08' })).toBe(
      'SERVED_BEFORE_ISSUED at on',
    );
    await file.run(recordService, { ...served, on: '2026-03-18' });

    expect((await file.entry('SERVICE_FAILED')).text).not.toContain('Secret');
    expect(await file.entry('PROCESS_SERVED')).toMatchObject({
      filedOn: '2026-03-18',
      concerns: [to[0]!.participantId],
    });
    expect(await file.state(serviceSlice)).toMatchObject([
      { isServed: false },
      { isProcess: true },
    ]);
  });

  it('records a mailing once, and puts the copy back in the tray if that is struck', async () => {
    await draft('LETTER');
    const copies = [{ caseId: file.id, copyId: (await last()).copies[0]!.id }];
    await court.run(recordMailing, { copies });
    expect(await faultOf(court.refused(recordMailing, { copies }))).toBe('COPY_IS_NOT_UNSENT');
    await file.strike('PAPER_SERVED');
    expect(await trayOf(file)).toHaveLength(1);
  });

  it('is tracked for an uploaded document, whose non-public title stays out of the register', async () => {
    const documentId = randomUUID();
    await file.run(attachDocument, {
      ...{
        documentId,
        entry: await file.docket('ORDER'),
        title: 'Protective order',
        level: 'NON_PUBLIC',
      },
      ...{ fileName: 'a.pdf', mediaType: 'application/pdf', sizeBytes: 1, sha256: 'a'.repeat(64) },
    });
    const serving = { documentId, to: to[0], method: 'PERSONAL' } as const;
    expect(await file.fault(recordService, serving, await court.staff('CLERK'))).toBe(
      'UNKNOWN_DOCUMENT at documentId',
    );
    await file.run(recordService, serving);
    expect((await file.entry('PAPER_SERVED')).title).toBe('Non-public paper served');
  });
});

describe('an exhibit', () => {
  const receive = () =>
    file.run(receiveExhibit, {
      description: 'A ladder',
      submitterId: to[0]!.participantId,
      holder: 'Vault',
    });
  const step = { holder: 'The clerk', reason, confirmed: true };

  it('serves several cases under one tag and one custody', async () => {
    const { exhibitId, tag } = await receive();
    const [other, hidden] = [await TestCase.open(court), await TestCase.open(court, DELINQUENCY)];
    const sharing = { exhibitId, otherCaseId: other.id, number: 'A' };
    await file.run(shareExhibit, sharing);
    expect(await file.fault(shareExhibit, sharing)).toBe('ALREADY_SHARED at otherCaseId');
    expect(await file.fault(shareExhibit, { exhibitId, otherCaseId: hidden.id })).toBe(
      'CASES_DIFFER at otherCaseId',
    );
    const reclaim = { exhibitIds: [exhibitId], dueOn: '2026-04-08' };
    expect(await other.fault(sendReclaimNotice, reclaim)).toBe('SUBMITTED_ELSEWHERE at exhibitIds');
    await other.run(moveExhibit, { exhibitId, ...step, holder: 'Chambers' });
    await file.run(returnExhibit, { exhibitId, ...step });

    const chain = [{ holder: 'Vault' }, { holder: 'Chambers' }, { status: 'RETURNED' }];
    expect(await file.state(exhibitsSlice)).toMatchObject([{ number: '1', tag, chain }]);
    expect(await other.state(exhibitsSlice)).toMatchObject([{ number: 'A', tag, chain }]);
    expect((await other.entry('EXHIBIT_RETURNED')).text).toMatch(/^Exhibit A\./);
    expect((await last()).text).toContain('returned on March 9, 2026');
  });

  it('is kept until the day in its reclaim notice, and its destruction is noticed', async () => {
    const { exhibitId } = await receive();
    await file.run(sendReclaimNotice, { exhibitIds: [exhibitId], dueOn: '2026-04-08' });
    court.setTime('2026-04-08T15:00:00.000Z');
    expect(await file.fault(destroyExhibit, { exhibitId, ...step })).toBe('MAY_STILL_BE_RECLAIMED');
    court.setTime('2026-04-09T15:00:00.000Z');
    await file.run(destroyExhibit, { exhibitId, ...step });
    expect(await trayOf(file)).toEqual([
      'Notice to reclaim exhibits: Dana Whitlock, 1 Elm St',
      'Notice of disposal of exhibits: Dana Whitlock, 1 Elm St',
    ]);
  });
});
