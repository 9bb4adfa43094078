import { createHash } from 'node:crypto';
import { reclassifyCase } from '@courtroll/cases';
import { correctDocument, documentsSlice } from '@courtroll/documents';
import { draftPaper, setPaperLanguage } from '@courtroll/notices';
import { renameParty } from '@courtroll/parties';
import { setHearing } from '@courtroll/scheduling';
import { reason, TestCase, type Api } from '@courtroll/test-court';
import { strFromU8, unzipSync } from 'fflate';
import { useGateway } from '../gateway.fixture';
import { textOf } from './papers.fixture';

const PAPERS = `query ($id: ID!) {
  case(id: $id) {
    papers { id path wordings { title } signature { checkCode } copies { id recipient address path sha256 } }
    draftOrders { id path wordings { title } }
    service { recipient note }
    noticeRecipients { name address }
  }
}`;

const NAME = 'Nguyễn Thị Łukasiewicz-Peña';

describe('issued papers, through the gateway', () => {
  const running = useGateway();
  let clerk: Api;
  let admin: Api;
  let minute = 10;

  const bytesAt = async (api: Api, path: string) =>
    Buffer.from(await (await api.get(path)).arrayBuffer());
  const textAt = async (api: Api, path: string) => textOf(await bytesAt(api, path));

  async function shown(api: Api, { id }: TestCase) {
    await running.court.project();
    return (await api.query(PAPERS, { id })).case;
  }

  async function noticed(...participants) {
    const file = await TestCase.open(running.court, { participants });
    const when = { day: '2026-04-02', time: `09:${(minute += 1)}`, minutes: 1 };
    await file.run(setHearing, { type: 'MOTION', ...when, judge: 'LINDQVIST', room: 'B' });
    return file;
  }

  const person = (role: string, last: string, address: object, more: object = {}) => ({
    ...{ role, newParty: { name: { last }, addresses: [address] } },
    ...more,
  });

  beforeAll(async () => {
    [clerk, admin] = [await running.as('CLERK'), await running.as('ADMIN')];
  });

  it('stores one PDF however many race for it, and gives those bytes ever after', async () => {
    const file = await noticed(person('DEFENDANT', NAME, { line1: '1 Elm St' }));
    const [paper] = (await shown(clerk, file)).papers;
    const { path } = paper.copies[0];
    const [first, second] = await Promise.all([
      bytesAt(clerk, path),
      bytesAt(admin, path),
      running.court.work(),
    ]);
    const { partyId } = await file.participant('D-1');
    await running.court.run(renameParty, { partyId, name: { last: 'Other' }, reason });

    expect(second.equals(first) && (await bytesAt(clerk, path)).equals(first)).toBe(true);
    const sha256 = createHash('sha256').update(first).digest('hex');
    expect(await file.state(documentsSlice)).toMatchObject([{ sha256 }]);
    expect(await textOf(first)).toContain(`${NAME} 1 Elm St`);
    const word = unzipSync(await bytesAt(clerk, paper.path.replace('.pdf', '.docx')));
    expect(strFromU8(word['word/document.xml']!)).toContain(NAME);
  });

  it('prints no protected address for anyone, and hides a victim’s copy from a clerk', async () => {
    const file = await noticed(
      person('DEFENDANT', 'Openly', { line1: '77 Refuge Lane', confidential: true }),
      person(
        'VICTIM',
        'Secretova',
        { line1: '6 Refuge Court' },
        { victim: { rightsInvoked: true } },
      ),
    );
    const [paper] = (await shown(admin, file)).papers;
    const [own, victims] = paper.copies;
    const batch = `/papers/batches/ELM.pdf?copies=${own.id},${victims.id}`;
    for (const path of [paper.path, own.path, victims.path, batch]) {
      const text = await textAt(admin, path);
      expect(text).toContain('(Address withheld)');
      expect(text).not.toContain('Refuge');
    }
    const tray =
      '{ unsentCopies(court: "ELM", isAddressed: false) { totalCount nodes { recipient } } }';
    expect((await clerk.query(tray)).unsentCopies).toEqual({
      totalCount: 1,
      nodes: [{ recipient: 'Openly' }],
    });
    for (const { id: copyId } of paper.copies)
      await admin.run('recordService', {
        caseId: file.id,
        copyId,
        method: 'PERSONAL',
        note: 'At Refuge',
      });
    expect((await clerk.get(victims.path)).status).toBe(404);
    const seen = JSON.stringify(await shown(clerk, file)) + (await textAt(clerk, paper.path));
    expect(seen).toContain('Openly');
    expect(seen).not.toMatch(/Secretova|Refuge/);
  });

  it('prints a batch with each recipient’s papers together, and follows a case that is hidden', async () => {
    const first = await noticed(person('DEFENDANT', 'Abel', { line1: '2 Oak St' }));
    await noticed(person('DEFENDANT', 'Baker', { line1: '3 Ash St' }));
    const third = await noticed({
      role: 'DEFENDANT',
      partyId: (await first.participant('D-1')).partyId,
    });
    await running.court.project();
    const tray = async () =>
      (await clerk.query('{ unsentCopies(court: "ELM") { nodes { id } } }')).unsentCopies.nodes;
    const path = `/papers/batches/ELM.pdf?copies=${(await tray()).map(({ id }) => id).reverse()}`;
    const addressees = async () => (await textAt(clerk, path)).match(/Abel 2|Baker 3/g);
    expect(await addressees()).toEqual(['Abel 2', 'Abel 2', 'Baker 3']);

    await third.run(reclassifyCase, { caseType: 'JUV', reason, confirmed: true });
    await running.court.project();
    expect(await addressees()).toEqual(['Abel 2', 'Baker 3']);
    expect((await (await running.as('PARTNER')).get(path)).status).toBe(403);
    expect((await clerk.get('/papers/batches/ELM.pdf?copies=nonsense')).status).toBe(400);
  });

  it('keeps a draft from outsiders, and vouches for it by its code once it is signed', async () => {
    const file = await TestCase.open(running.court);
    const who = { participantId: await file.idOf('D-1') };
    await file.run(setPaperLanguage, { who, language: 'SPANISH' });
    const { paperId } = await file.run(draftPaper, { template: 'RELEASE_ORDER', to: [who] });
    const [partner, judge, stranger] = [
      await running.as('PARTNER'),
      await running.as('JUDGE'),
      await running.as('JUDGE', 'OAK'),
    ];
    const [{ path }] = (await shown(judge, file)).draftOrders;
    expect(await textAt(judge, path)).toContain('Judge, and date');
    expect((await shown(partner, file)).draftOrders).toEqual([]);
    expect((await partner.get(path)).status).toBe(404);

    await judge.run('signOrder', { caseId: file.id, paperId });
    const [{ signature, copies }] = (await shown(partner, file)).papers;
    const { checkCode } = signature;
    expect(await textAt(partner, copies[1].path)).toMatch(
      new RegExp(`Orden de libertad.*${checkCode}.*Order of release`),
    );
    const check = async (api: Api, code: string) =>
      (await api.query('query ($code: String!) { signedOrder(checkCode: $code) { id } }', { code }))
        .signedOrder;
    expect(await check(partner, checkCode.toLowerCase().replaceAll('-', ' '))).toEqual({
      id: paperId,
    });
    expect([await check(partner, '0000-0000-0000'), await check(stranger, checkCode)]).toEqual([
      null,
      null,
    ]);
  });

  it('does not print from its words a copy whose file a clerk has made non-public', async () => {
    const file = await noticed(person('DEFENDANT', 'Closed', { line1: '4 Fir St' }));
    const [paper] = (await shown(clerk, file)).papers;
    await bytesAt(clerk, paper.copies[0].path);
    const [{ documentId }] = (await file.state(documentsSlice)) as [never];
    await file.run(correctDocument, { documentId, level: 'NON_PUBLIC', reason });
    expect((await clerk.get(paper.path)).status).toBe(404);
    expect((await shown(clerk, file)).papers).toEqual([]);
  });

  it('refuses a template with an unknown field that comes in a CSV file', async () => {
    const file = Buffer.from('code,name,purpose,english\nX,X,LETTER,Dear {{nmae}}').toString(
      'base64',
    );
    const refusal = await admin.send('loadTable', { court: 'ELM', table: 'templates', file });
    expect(JSON.stringify(refusal)).toContain('There is no field {{nmae}}');
  });
});
