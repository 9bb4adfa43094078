import { removeParticipant, restoreDocketEntry, strikeDocketEntry } from '@courtroll/cases';
import { counts, named, reason, TestCase, TestCourt } from '@courtroll/test-court';
import type { z } from 'zod';
import { chargesSlice, sentencesInForce } from './charges';
import { disposeCase, disposeCharges, vacateDisposition } from './disposing';
import { enterPlea } from './pleading';
import { changeSentence, imposeSentence } from './sentencing';
import { sentenceTerm } from './terms';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

type Term = z.input<typeof sentenceTerm>;
const fine: Term[] = [{ kind: 'FINE', amountCents: 25_000 }];

async function convicted(
  ...offences: string[]
): Promise<{ file: TestCase; participantId: string }> {
  const file = await TestCase.open(court, {
    participants: [named('DEFENDANT', 'Dana Whitlock'), named('VICTIM', 'Vi Vireo')],
    charges: counts(...offences),
  });
  await file.run(enterPlea, { chargeIds: await file.chargeIds(), plea: 'GUILTY' });
  await file.run(disposeCase, { disposition: 'GUILTY_PLEA' });
  return { file, participantId: await file.idOf('D-1') };
}

async function sentenced(
  ...offences: string[]
): Promise<{ file: TestCase; participantId: string; sentenceId: string }> {
  const { file, participantId } = await convicted(...offences);
  return {
    file,
    participantId,
    ...(await file.run(imposeSentence, { participantId, terms: fine })),
  };
}

async function countInForce(file: TestCase): Promise<number> {
  return sentencesInForce(await file.state(chargesSlice)).length;
}

describe('a sentence', () => {
  it('dockets its terms, and keeps a victim who is owed restitution in the case', async () => {
    const { file, participantId } = await convicted('THEFT');
    const victimId = await file.idOf('V-1');
    const terms: Term[] = [
      { kind: 'CUSTODY', years: 1, days: 2, suspended: true },
      { kind: 'RESTITUTION', amountCents: 123_456, victimId },
    ];
    await file.run(imposeSentence, { participantId, terms });
    expect(await file.entry('SENTENCE')).toMatchObject({
      financial: true,
      text: 'Dana Whitlock (D-1): Custody 1 year 2 days (suspended); Restitution $1,234.56 to V-1.',
    });
    expect(await file.fault(removeParticipant, { participantId: victimId, reason })).toBe(
      'PARTICIPANT_IS_NEEDED',
    );
    expect(await file.fault(imposeSentence, { participantId, terms })).toBe('ALREADY_SENTENCED');
  });

  it.each<[Term, string]>([
    [{ kind: 'FINE' }, 'TERM_INCOMPLETE at terms.0.amountCents'],
    [{ kind: 'PROBATION' }, 'TERM_INCOMPLETE at terms.0.days'],
    [{ kind: 'SERVICE', hours: 4, amountCents: 1 }, 'TERM_HAS_NO_AMOUNT at terms.0.amountCents'],
    [{ kind: 'RESTITUTION', amountCents: 1 }, 'VICTIM_REQUIRED at terms.0.victimId'],
  ])('refuses the term %j', async (term, fault) => {
    const { file, participantId } = await convicted('THEFT');
    expect(await file.fault(imposeSentence, { participantId, terms: [term] })).toBe(fault);
  });

  it('needs a conviction of that defendant before it', async () => {
    const { file, participantId } = await convicted('THEFT');
    expect(await file.fault(imposeSentence, { participantId, terms: fine, on: '2026-03-01' })).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    expect(
      await file.fault(imposeSentence, { participantId: await file.idOf('V-1'), terms: fine }),
    ).toBe('WRONG_DEFENDANT at participantId');
    const other = await TestCase.open(court);
    expect(
      await other.fault(disposeCharges, {
        chargeIds: await other.chargeIds(),
        disposition: 'DISMISSED',
        sentence: fine,
      }),
    ).toBe('NOTHING_TO_SENTENCE');
  });

  it('gets new versions, and refuses a form that missed one or its striking', async () => {
    const { file, sentenceId } = await sentenced('THEFT');
    const change = {
      sentenceId,
      action: 'REVOKED' as const,
      terms: [{ kind: 'CUSTODY' as const, days: 30 }],
      reason,
    };
    expect(await file.fault(changeSentence, { ...change, terms: undefined })).toBe(
      'TERMS_REQUIRED at terms',
    );
    const before = await file.revision();
    await file.run(changeSentence, change);
    expect((await file.state(chargesSlice)).sentences[0].versions).toMatchObject([
      { terms: fine },
      { action: 'REVOKED' },
    ]);
    expect(await file.fault(changeSentence, { ...change, seenRevision: before })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
    const after = await file.revision();
    await file.strike('SENTENCE_REVOKED');
    expect(await file.fault(changeSentence, { ...change, seenRevision: after })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
  });

  it('falls when the last conviction under it is vacated', async () => {
    const { file } = await sentenced('THEFT', 'TRESPASS');
    const standing: number[] = [];
    for (const { id: dispositionId } of (await file.state(chargesSlice)).dispositions) {
      await file.run(vacateDisposition, { dispositionId, reason });
      expect(await file.fault(vacateDisposition, { dispositionId, reason })).toBe(
        'UNKNOWN_DISPOSITION at dispositionId',
      );
      standing.push(await countInForce(file));
    }
    expect(standing).toEqual([1, 0]);
  });

  it('keeps its defendant in a case that has no count', async () => {
    const file = await TestCase.open(court, { charges: [], skeleton: true });
    const participantId = await file.idOf('D-1');
    await file.run(disposeCase, { disposition: 'DIVERSION' });
    await file.run(imposeSentence, { participantId, terms: fine });
    expect(await file.fault(removeParticipant, { participantId, reason })).toBe(
      'PARTICIPANT_IS_NEEDED',
    );
  });
});

describe('striking and restoring', () => {
  it('takes a count with all that rested on it, and brings it all back', async () => {
    const { file } = await sentenced('THEFT');
    const number = await file.strike('CHARGE_FILED');
    expect(await file.struck()).toEqual([
      'CHARGE_FILED',
      'PLEA_ENTERED',
      'DISPOSITION',
      'SENTENCE',
    ]);
    expect(await file.chargeIds()).toEqual([]);
    await file.restore(number);
    expect([await file.struck(), await countInForce(file)]).toEqual([[], 1]);
    expect(await file.statuses()).toEqual(['PENDING', 'DISPOSED', 'PENDING', 'DISPOSED']);
  });

  it('will not restore a disposition of a count that was decided again, or struck', async () => {
    const { file } = await sentenced('THEFT');
    const restoring = { number: await file.strike('DISPOSITION'), reason };
    await file.run(disposeCase, { disposition: 'DISMISSED' });
    expect(await file.fault(restoreDocketEntry, restoring)).toBe('CANNOT_BE_RESTORED');
    await file.strike('CHARGE_FILED');
    expect(await file.fault(restoreDocketEntry, restoring)).toBe('CANNOT_BE_RESTORED');
  });

  it('will not leave two sentences in force by striking a vacatur', async () => {
    const { file, participantId, sentenceId } = await sentenced('THEFT');
    await file.run(changeSentence, { sentenceId, action: 'VACATED', reason });
    await file.run(imposeSentence, { participantId, terms: fine });
    const { number } = await file.entry('SENTENCE_VACATED');
    expect(await file.fault(strikeDocketEntry, { number, reason })).toBe('CANNOT_BE_STRUCK');
  });
});
