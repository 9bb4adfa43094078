import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { reclassifyCase } from '@courtroll/cases';
import { correctDocument } from '@courtroll/documents';
import { RevisionConflict } from '@courtroll/event-store';
import { MAX_FILE_BYTES } from '@courtroll/file-room';
import { DELINQUENCY, reason, TestCase, type Api } from '@courtroll/test-court';
import { describeWithMongo, waitUntil } from '@courtroll/test-engines';
import { useGateway } from './gateway.fixture';

const pdfOf = (size: number) => Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(size)]);
const PDF = pdfOf(200_000);

describe('stored documents', () => {
  const gateway = useGateway();
  let clerk: Api;
  let supervisor: Api;
  let file: TestCase;
  let entry: number;

  beforeAll(async () => {
    [clerk, supervisor] = [await gateway.as('CLERK'), await gateway.as('SUPERVISOR')];
  });
  beforeEach(async () => {
    file = await TestCase.open(gateway.court);
    entry = await file.docket('AFFIDAVIT', { filedOn: '2026-02-10' });
  });

  const folder = () => join(gateway.court.installation.settings.dataFolder, 'documents');
  const onDisk = () =>
    readdirSync(folder(), { recursive: true, encoding: 'utf8' })
      .filter((path) => /[\da-f-]{36}$/.test(path))
      .sort();
  const pathOf = (id: string) => join(folder(), id.slice(0, 2), id);

  /** Starts an upload, and leaves its body to the caller. */
  function begin({
    as = clerk,
    name = 'scan.pdf',
    id = randomUUID(),
    query = {},
    headers = {},
  } = {}) {
    const parameters = new URLSearchParams({ caseId: file.id, entry: String(entry), ...query });
    const sending = request(`${as.url}/documents/uploads/${id}?${parameters}`, {
      method: 'PUT',
      headers: { ...as.headers, 'courtroll-file-name': encodeURIComponent(name), ...headers },
    });
    sending.on('error', () => undefined).flushHeaders();
    async function answer() {
      const [response] = (await once(sending, 'response')) as [IncomingMessage];
      const body = (await json(response)) as Record<string, never>;
      const { message, extensions } = body.errors?.[0] ?? { message: '', extensions: { code: '' } };
      sending.destroy();
      return { status: response.statusCode, code: extensions.code, message, body };
    }
    return { sending, answer };
  }

  function upload(content = PDF, options: Parameters<typeof begin>[0] = {}) {
    const { sending, answer } = begin(options);
    sending.end(content);
    return answer();
  }
  const attached = async (...given: Parameters<typeof upload>) =>
    String((await upload(...given)).body.documentId);

  async function listed(as: Api, days = '') {
    const query = `query ($id: ID!, $entry: Int!) { case(id: $id) {
      documents(first: 9 ${days}) { totalCount nodes { title struck level corrections { level reason } } }
      entry(number: $entry) { documents { title } }
    } }`;
    const after = await gateway.court.installation.journal.log.head();
    return (await as.with({ 'courtroll-after': after }).query(query, { id: file.id, entry })).case;
  }

  it('come back as they were sent, and lie on disk encrypted', async () => {
    const sha256 = createHash('sha256').update(PDF).digest('hex');
    const { status, body } = await upload(PDF, { name: 'Peña "<b>".pdf' });
    expect([status, body]).toMatchObject([201, { sha256, sizeBytes: PDF.length }]);

    const response = await clerk.get(`/documents/${body.documentId}`);
    expect(Buffer.from(await response.arrayBuffer()).equals(PDF)).toBe(true);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/pdf',
      'content-disposition': expect.stringMatching(/^inline; filename="Pe.a \\"<b>\\".pdf"/),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
    expect(readFileSync(pathOf(body.documentId!)).includes(PDF.subarray(0, 40))).toBe(false);
    expect((await listed(clerk)).entry.documents).toEqual([{ title: 'Affidavit' }]);
  });

  it('are never served as a page', async () => {
    const id = await attached(Buffer.from('<script>alert(1)</script>'), { name: 'note.txt' });
    expect(Object.fromEntries((await clerk.get(`/documents/${id}`)).headers)).toMatchObject({
      'content-type': 'text/plain',
      'content-disposition': expect.stringMatching(/^attachment/),
      'content-security-policy': expect.stringContaining('sandbox'),
    });
  });

  it('are stored once, however often and at once they are sent', async () => {
    const [id, before] = [randomUUID(), onDisk().length];
    const answers = [
      ...(await Promise.all([1, 2].map(() => upload(PDF, { id })))),
      await upload(PDF, { id }),
    ];
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
    expect(new Set(answers.map(({ body }) => body.documentId)).size).toBe(1);
    expect(await upload(pdfOf(9), { id })).toMatchObject({
      status: 409,
      code: 'COMMAND_ID_REUSED',
    });
    expect(onDisk()).toHaveLength(before + 1);
    expect((await clerk.get(`/documents/${answers[0]!.body.documentId}`)).status).toBe(200);
  });

  it('keep their file when the log takes an append and then reports a conflict', async () => {
    const { journal } = gateway.court.installation;
    const append = journal.append;
    journal.append = async (changes) => {
      journal.append = append;
      await journal.append(changes);
      throw new RevisionConflict(`case-${file.id}`, 0, 1);
    };
    const id = await attached();
    expect((await clerk.get(`/documents/${id}`)).status).toBe(200);
  });

  it('are refused before any of the body is sent, where the headers are enough', async () => {
    const juvenile = await TestCase.open(gateway.court, DELINQUENCY);
    const refusals = [
      [{ as: gateway.anonymous }, 401, 'UNAUTHENTICATED'],
      [{ as: await gateway.as('CASHIER') }, 403, 'NOT_PERMITTED'],
      [{ headers: { 'sec-fetch-site': 'cross-site' } }, 403, 'CROSS_SITE_REQUEST'],
      [{ query: { caseId: juvenile.id } }, 404, 'UNKNOWN_CASE'],
      [{ query: { entry: '99' } }, 404, 'UNKNOWN_ENTRY'],
      [{ query: { level: 'SECRET' } }, 400, 'INVALID_INPUT'],
      [{ name: '../scan.pdf' }, 400, 'INVALID_INPUT'],
      [{ headers: { 'courtroll-title': '100%' } }, 400, 'INVALID_INPUT'],
      [{ headers: { 'content-length': MAX_FILE_BYTES + 1 } }, 413, 'FILE_TOO_LARGE'],
    ] as const;
    for (const [options, status, code] of refusals)
      expect(await begin(options).answer()).toMatchObject({ status, code });
  });

  it('leave nothing behind when refused or abandoned', async () => {
    const before = onDisk();
    expect(await upload(PDF, { name: 'photo.jpg' })).toMatchObject({
      status: 415,
      message: 'This file is a PDF, but its name does not end in .pdf.',
    });
    expect(await upload(Buffer.alloc(0))).toMatchObject({ status: 400, code: 'FILE_IS_EMPTY' });

    const { sending } = begin();
    sending.write(pdfOf(2_000_000));
    await waitUntil('the upload begins', () => onDisk().length > before.length);
    sending.destroy();
    await waitUntil('the upload is cleared', () => onDisk().length === before.length);

    await file.strike('AFFIDAVIT');
    expect(await upload()).toMatchObject({ status: 409, code: 'ENTRY_IS_STRUCK' });
    expect(onDisk()).toEqual(before);
  });

  it('are stopped at the limit when no length was declared', async () => {
    const [before, { sending, answer }] = [onDisk(), begin()];
    Readable.from(Array(201).fill(pdfOf(2 ** 20))).pipe(sending);
    expect(await answer()).toMatchObject({ status: 413, code: 'FILE_TOO_LARGE' });
    expect(onDisk()).toEqual(before);
  });

  it('cannot be attached through GraphQL, where a caller could name any file or hash', async () => {
    const { __type } = await clerk.query('{ __type(name: "Mutation") { fields { name } } }');
    const names: string[] = __type.fields.map(({ name }: { name: string }) => name);
    expect(names.filter((name) => name.endsWith('Document'))).toEqual(['correctDocument']);
  });

  it('that are hidden are as missing ones, in every list and count', async () => {
    const hidden = await attached(PDF, { query: { level: 'NON_PUBLIC' } });
    const open = await attached(PDF, { headers: { 'courtroll-title': 'Anexo%20%C3%BAnico' } });
    const answer = async (as: Api, id: string) => {
      const response = await as.get(`/documents/${id}`);
      return [response.status, await response.text()];
    };
    expect(await listed(clerk)).toMatchObject({
      documents: { totalCount: 1 },
      entry: { documents: [{ title: 'Anexo único' }] },
    });
    const missing = await answer(clerk, randomUUID());
    expect(missing[0]).toBe(404);
    expect(await answer(clerk, hidden)).toEqual(missing);
    expect(await answer(await gateway.as('SUPERVISOR', 'OAK'), open)).toEqual(missing);
    expect((await answer(supervisor, hidden))[0]).toBe(200);
    const opening = { caseId: file.id, documentId: hidden, level: 'PUBLIC', reason };
    expect(await clerk.send('correctDocument', opening)).toMatchObject({
      code: 'UNKNOWN_DOCUMENT',
    });

    file = await TestCase.open(gateway.court, DELINQUENCY);
    entry = 1;
    const ofChild = await attached(PDF, { as: supervisor });
    expect((await answer(supervisor, ofChild))[0]).toBe(200);
    expect(await answer(clerk, ofChild)).toEqual(missing);
  });

  it('are hidden at once when their case proves to be a child’s', async () => {
    const id = await attached();
    expect((await clerk.get(`/documents/${id}`)).status).toBe(200);
    await file.run(reclassifyCase, { caseType: 'JUV', reason });
    expect((await clerk.get(`/documents/${id}`)).status).toBe(404);
    expect((await supervisor.get(`/documents/${id}`)).status).toBe(200);
  });

  it('are hidden at once by a correction, which keeps its reason', async () => {
    const documentId = await attached();
    const seenRevision = await file.revision();
    expect(await file.fault(correctDocument, { documentId, reason })).toBe(
      'NOTHING_CHANGED at title',
    );
    const hiding = { caseId: file.id, documentId, level: 'NON_PUBLIC', reason } as const;
    const events = await gateway.court.events(correctDocument, hiding);
    expect(events.map(({ type }) => type)).toEqual(['DocumentCorrected', 'AccessNarrowed']);
    expect((await clerk.get(`/documents/${documentId}`)).status).toBe(404);
    expect((await listed(supervisor)).documents.nodes).toMatchObject([
      { level: 'NON_PUBLIC', corrections: [{ level: 'NON_PUBLIC', reason }] },
    ]);
    const late = { documentId, title: 'Other', reason, seenRevision };
    expect(await file.fault(correctDocument, late)).toBe('CHANGED_SINCE_SHOWN');
  });

  it('are listed by date, and kept with a mark when their entry is struck', async () => {
    const id = await attached();
    entry = await file.docket('LETTER', { filedOn: '2026-02-05' });
    await attached();
    await file.strike('AFFIDAVIT');
    expect((await listed(clerk)).documents.nodes).toMatchObject([
      { title: 'Correspondence', struck: false },
      { title: 'Affidavit', struck: true },
    ]);
    expect((await listed(clerk, 'from: "2026-02-06"')).documents.totalCount).toBe(1);
    expect((await clerk.get(`/documents/${id}`)).status).toBe(200);
  });

  it('never arrive whole once damaged', async () => {
    const id = await attached();
    const stored = readFileSync(pathOf(id));
    writeFileSync(pathOf(id), stored.subarray(0, -1));
    await expect(clerk.get(`/documents/${id}`).then((one) => one.arrayBuffer())).rejects.toThrow();
    writeFileSync(pathOf(id), stored.subarray(1));
    expect(await (await clerk.get(`/documents/${id}`)).json()).toMatchObject({
      errors: [{ extensions: { code: 'DOCUMENT_UNREADABLE' } }],
    });
  });
});

describeWithMongo('stored documents on MongoDB', (engine) => {
  const environment = { COURTROLL_MONGODB_URL: '' };
  beforeAll(async () => {
    environment.COURTROLL_MONGODB_URL = await engine.freshUrl();
  });
  const gateway = useGateway(environment);

  it('come back as they were sent, after a repeat, and only in their own court', async () => {
    const [clerk, stranger] = [await gateway.as('CLERK'), await gateway.as('CLERK', 'OAK')];
    const [file, content] = [await TestCase.open(gateway.court), pdfOf(700_000)];
    const address = `${clerk.url}/documents/uploads/${randomUUID()}?caseId=${file.id}&entry=1`;
    const headers = { ...clerk.headers, 'courtroll-file-name': 'scan.pdf' };
    const send = () => fetch(address, { method: 'PUT', headers, body: content });
    const [first, repeat] = [await send(), await send()];
    expect([first.status, repeat.status]).toEqual([201, 200]);

    const { documentId, position } = (await first.json()) as Record<string, string>;
    const get = (as: Api) =>
      as.with({ 'courtroll-after': position! }).get(`/documents/${documentId}`);
    expect(Buffer.from(await (await get(clerk)).arrayBuffer()).equals(content)).toBe(true);
    expect((await get(stranger)).status).toBe(404);
  });
});
