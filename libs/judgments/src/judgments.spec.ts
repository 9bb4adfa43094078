import { removeParticipant, restoreDocketEntry, strikeDocketEntry } from '@courtroll/cases';
import { chargesSlice, vacateDisposition } from '@courtroll/charges';
import { CIVIL_SUIT, named, reason, TestCase, TestCourt } from '@courtroll/test-court';
import type { z } from 'zod';
import { amendJudgment, enterJudgment, satisfyJudgment, vacateJudgment } from './commands';
import type { Award } from './events';
import { judgmentsSlice, outstandingCents, statusOf } from './judgments';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

type Decree = Pick<z.input<typeof enterJudgment.input>, 'creditorIds' | 'debtorIds' | 'awards'>;
const owed: Award[] = [
  { kind: 'PRINCIPAL', amountCents: 80_000 },
  { kind: 'COSTS', amountCents: 10_000 },
];

/** One plaintiff wins against two defendants. */
async function won(awards = owed): Promise<{ file: TestCase; decree: Decree; judgmentId: string }> {
  const file = await TestCase.open(court, {
    ...CIVIL_SUIT,
    participants: [...CIVIL_SUIT.participants, named('DEFENDANT', 'Eli Egret')],
  });
  const decree = {
    creditorIds: [await file.idOf('P-1')],
    debtorIds: [await file.idOf('D-1'), await file.idOf('D-2')],
    awards,
  };
  return {
    file,
    decree,
    ...(await file.run(enterJudgment, { ...decree, disposition: 'JUDGMENT_BENCH' })),
  };
}

async function standing(file: TestCase): Promise<string> {
  const [judgment] = await file.state(judgmentsSlice);
  return `${statusOf(judgment)} ${outstandingCents(judgment)}`;
}

describe('a judgment', () => {
  it('is one sum however many owe it, and is satisfied in parts', async () => {
    const { file, judgmentId } = await won();
    expect((await file.entry('JUDGMENT')).text).toBe(
      'For Pia Plover (P-1) against Dev Dunlin (D-1) and Eli Egret (D-2): Principal $800.00; Costs $100.00.',
    );
    expect(await standing(file)).toBe('UNSATISFIED 90000');
    await file.run(satisfyJudgment, { judgmentId, amountCents: 30_000 });
    expect(await standing(file)).toBe('PARTLY_SATISFIED 60000');
    expect(await file.fault(satisfyJudgment, { judgmentId, amountCents: 60_001 })).toBe(
      'MORE_THAN_OWED at amountCents',
    );
    await file.run(satisfyJudgment, { judgmentId, amountCents: 60_000 });
    expect(await standing(file)).toBe('SATISFIED 0');
    expect(await file.fault(satisfyJudgment, { judgmentId })).toBe('ALREADY_SATISFIED');
  });

  it('is not satisfied by money alone when it orders something else', async () => {
    const { file, judgmentId } = await won([
      ...owed,
      { kind: 'NON_MONEY', description: 'Possession' },
    ]);
    await file.run(satisfyJudgment, { judgmentId, amountCents: 90_000 });
    expect(await standing(file)).toBe('PARTLY_SATISFIED 0');
    await file.run(satisfyJudgment, { judgmentId });
    expect(await standing(file)).toBe('SATISFIED 0');
  });

  it('refuses a decree that makes no sense', async () => {
    const { file, decree } = await won();
    expect(await file.fault(enterJudgment, { ...decree, debtorIds: decree.creditorIds })).toBe(
      'SAME_PARTY at debtorIds',
    );
    expect(await file.fault(enterJudgment, { ...decree, creditorIds: [file.id] })).toBe(
      'UNKNOWN_PARTICIPANT at creditorIds',
    );
    expect(await file.fault(enterJudgment, { ...decree, expiresOn: '2026-03-09' })).toBe(
      'ENDS_BEFORE_START at expiresOn',
    );
    expect(await file.fault(enterJudgment, { ...decree, awards: [{ kind: 'COSTS' }] })).toBe(
      'INVALID_INPUT at awards.0.amountCents',
    );
    expect(
      await file.fault(removeParticipant, { participantId: decree.debtorIds[0], reason }),
    ).toBe('PARTICIPANT_IS_NEEDED');
  });

  it('keeps its original when amended, and a form that missed a strike is stale', async () => {
    const { file, decree, judgmentId } = await won();
    await file.run(amendJudgment, { judgmentId, ...decree, awards: owed.slice(1), reason });
    expect(await standing(file)).toBe('UNSATISFIED 10000');
    const seenRevision = await file.revision();
    await file.strike('JUDGMENT_AMENDED');
    expect(await standing(file)).toBe('UNSATISFIED 90000');
    expect(await file.fault(satisfyJudgment, { judgmentId, seenRevision })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
  });

  it('stands and falls with the disposition that it made', async () => {
    const [one, other] = [await won(), await won()];
    await one.file.run(vacateJudgment, { judgmentId: one.judgmentId, reason });
    const [{ id: dispositionId }] = (await other.file.state(chargesSlice)).dispositions;
    await other.file.run(vacateDisposition, { dispositionId, reason });
    for (const { file, judgmentId } of [one, other]) {
      expect(await standing(file)).toBe('VACATED 0');
      expect(await file.statuses()).toEqual(['PENDING', 'DISPOSED', 'PENDING']);
      expect(await file.fault(satisfyJudgment, { judgmentId })).toBe(
        'UNKNOWN_JUDGMENT at judgmentId',
      );
    }
  });
});

describe('striking and restoring', () => {
  it('takes a judgment with its amendments and satisfactions, and brings them back', async () => {
    const { file, decree, judgmentId } = await won();
    await file.run(satisfyJudgment, { judgmentId, amountCents: 30_000 });
    await file.run(amendJudgment, { judgmentId, ...decree, awards: owed.slice(1), reason });
    const number = await file.strike('JUDGMENT');
    expect(await file.struck()).toEqual(['JUDGMENT', 'JUDGMENT_SATISFIED', 'JUDGMENT_AMENDED']);
    expect((await file.case()).status).toBe('PENDING');
    await file.restore(number);
    expect([await standing(file), (await file.case()).status]).toEqual(['SATISFIED 0', 'DISPOSED']);
  });

  it('will not count a satisfaction twice', async () => {
    const { file, judgmentId } = await won();
    await file.run(satisfyJudgment, { judgmentId, amountCents: 50_000 });
    const number = await file.strike('JUDGMENT_SATISFIED');
    await file.run(satisfyJudgment, { judgmentId, amountCents: 50_000 });
    expect(await file.fault(restoreDocketEntry, { number, reason })).toBe('CANNOT_BE_RESTORED');
  });

  it('will not revive a judgment against someone who has left the case', async () => {
    const { file, decree, judgmentId } = await won();
    const [leaver, stayer] = decree.debtorIds;
    await file.run(amendJudgment, { judgmentId, ...decree, debtorIds: [stayer], reason });
    await file.run(removeParticipant, { participantId: leaver, reason });
    const { number } = await file.entry('JUDGMENT_AMENDED');
    expect(await file.fault(strikeDocketEntry, { number, reason })).toBe('CANNOT_BE_STRUCK');
  });
});
