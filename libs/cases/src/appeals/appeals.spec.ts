import { CIVIL_SUIT, TestCase, TestCourt } from '@courtroll/test-court';
import { appealsSlice, awaitedTranscripts } from './appeals';
import { advanceAppeal, fileAppeal, orderTranscript, receiveTranscript } from './commands';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

const notice = { appellateCourt: 'the Court of Appeals', on: '2026-02-10' };
const order = { proceeding: 'Trial', dueOn: '2026-03-01', on: '2026-02-15' };

describe('an appeal', () => {
  it('keeps its steps, and awaits a transcript until it is filed', async () => {
    const file = await TestCase.open(court);
    const { appealId } = await file.run(fileAppeal, {
      ...notice,
      appellantId: await file.idOf('D-1'),
    });
    const { transcriptId } = await file.run(orderTranscript, { appealId, ...order });
    expect(awaitedTranscripts(await file.state(appealsSlice))).toMatchObject([
      { dueOn: '2026-03-01' },
    ]);
    await file.run(receiveTranscript, { appealId, transcriptId });
    await file.run(advanceAppeal, { appealId, status: 'RECORD_SENT', appellateNumber: 'A-7' });
    await file.run(advanceAppeal, { appealId, status: 'AFFIRMED' });

    expect(await file.state(appealsSlice)).toMatchObject([
      {
        appellantName: 'Dana Whitlock (D-1)',
        appellateNumber: 'A-7',
        history: [{ status: 'FILED' }, { status: 'RECORD_SENT' }, { status: 'AFFIRMED' }],
        transcripts: [{ receivedOn: '2026-03-09' }],
      },
    ]);
    expect(await file.fault(receiveTranscript, { appealId, transcriptId })).toBe(
      'UNKNOWN_TRANSCRIPT at transcriptId',
    );
    expect(await file.fault(orderTranscript, { appealId, ...order })).toBe(
      'APPEAL_IS_DECIDED at appealId',
    );
  });

  it('keeps its dates in order', async () => {
    const file = await TestCase.open(court);
    const { appealId } = await file.run(fileAppeal, notice);
    const { transcriptId } = await file.run(orderTranscript, { appealId, ...order });
    await file.run(advanceAppeal, { appealId, status: 'RECORD_SENT', on: '2026-02-20' });
    expect(await file.fault(orderTranscript, { appealId, ...order, dueOn: '2026-02-14' })).toBe(
      'DATE_OUT_OF_ORDER at dueOn',
    );
    expect(await file.fault(receiveTranscript, { appealId, transcriptId, on: '2026-02-14' })).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    expect(
      await file.fault(advanceAppeal, { appealId, status: 'AFFIRMED', on: '2026-02-19' }),
    ).toBe('DATE_OUT_OF_ORDER at on');
  });

  it('needs an appellant where there is no prosecution', async () => {
    expect(await (await TestCase.open(court, CIVIL_SUIT)).fault(fileAppeal, notice)).toBe(
      'APPELLANT_REQUIRED at appellantId',
    );
  });
});
