import {
  acceptTransfer,
  closeCase,
  isAllDecided,
  severCase,
  transferCase,
} from '@courtroll/caseflow';
import {
  addParticipant,
  caseSlice,
  consolidateCases,
  discloseParticipant,
  fileDocketEntry,
  identifyParticipant,
  participantsSlice,
  reclassifyCase,
  registerSlice,
  removeParticipant,
  reopenCase,
  restoreDocketEntry,
  strikeDocketEntry,
  undoConsolidation,
} from '@courtroll/cases';
import {
  addCharge,
  amendCharge,
  changeSentence,
  chargesSlice,
  disposeCase,
  disposeCharges,
  enterPlea,
  groundsFor,
  imposeSentence,
  liveCharges,
  sentencesInForce,
  standingDispositions,
  vacateDisposition,
} from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import { enterJudgment, judgmentsSlice, vacateJudgment } from '@courtroll/judgments';
import { unique, type Command, type Folded } from '@courtroll/kernel';
import { mergeParties, unmergeParties } from '@courtroll/parties';
import {
  CIVIL_SUIT,
  counts,
  DELINQUENCY,
  liveAndRebuilt,
  reason,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import fc from 'fast-check';

/** What a command may be aimed at: one of each thing that the case now has. */
interface Aim {
  readonly caseId: string;
  readonly otherId: string;
  readonly participantId: string;
  readonly partyId: string;
  readonly otherPartyId: string;
  readonly chargeId: string;
  readonly dispositionId: string;
  readonly sentenceId: string;
  readonly judgmentId: string;
  readonly entry: number;
  readonly struck: number;
  readonly motion: number;
}

const agreed = { reason, confirmed: true };
const terms = [{ kind: 'FINE', amountCents: 100 }];
const awards = [{ kind: 'COSTS', amountCents: 100 }];

/** Each command takes from the aim the ids that it needs. Most tries are refused, as they should be. */
function tries(aim: Aim, pick: number): [Command, object][] {
  const chargeIds = [aim.chargeId];
  return [
    [
      addParticipant,
      { role: ['DEFENDANT', 'VICTIM', 'WITNESS'][pick % 3], partyId: aim.otherPartyId },
    ],
    [removeParticipant, {}],
    [identifyParticipant, { partyId: aim.otherPartyId }],
    [discloseParticipant, {}],
    [addCharge, counts('THEFT')[0]],
    [amendCharge, { offence: 'TRESPASS' }],
    [enterPlea, { chargeIds, plea: 'GUILTY' }],
    [disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA' }],
    [disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA', sentence: terms }],
    [disposeCase, { disposition: 'DISMISSED', participantId: undefined }],
    [imposeSentence, { terms, chargeId: undefined }],
    [changeSentence, { action: 'VACATED' }],
    [vacateDisposition, {}],
    [enterJudgment, { creditorIds: [aim.participantId], awards }],
    [vacateJudgment, {}],
    [fileDocketEntry, { code: 'MOTION', filerName: 'A filer' }],
    [fileDocketEntry, { code: 'RULING', answers: aim.motion }],
    [strikeDocketEntry, { number: aim.entry }],
    [strikeDocketEntry, { number: aim.entry }],
    [restoreDocketEntry, { number: aim.struck }],
    [closeCase, { closureReason: 'DECIDED' }],
    [reopenCase, {}],
    [reclassifyCase, { caseType: ['JUV', 'MIS', 'TRF'][pick % 3] }],
    [severCase, { chargeIds }],
    [consolidateCases, { childIds: [aim.otherId] }],
    [undoConsolidation, {}],
    [
      transferCase,
      { toCourt: 'OAK', kind: 'TRANSFER', disposition: 'TRANSFERRED', bailStatus: 'Held' },
    ],
    [acceptTransfer, { caseType: 'MIS' }],
    [mergeParties, { survivorId: aim.partyId, duplicateId: aim.otherPartyId }],
    [unmergeParties, { duplicateId: aim.partyId }],
  ];
}

function aimAt(files: { id: string; file: Folded }[], pick: number): Aim & { debtorIds: string[] } {
  const one = <Item>(items: readonly Item[], shift = 0): Item | undefined =>
    items[(pick + shift) % items.length];
  const idOf = (items: readonly { id: string }[], shift = 0): string =>
    one(items, shift)?.id ?? files[0].id;
  const [{ id: caseId, file }, other] = files;
  const [{ charges, dispositions, sentences }, register] = [
    file.state(chargesSlice),
    file.state(registerSlice),
  ];
  const participants = file.state(participantsSlice);
  const facts = [
    ...charges,
    ...dispositions,
    ...sentences.flatMap(({ versions }) => versions),
    ...file.state(judgmentsSlice),
  ];
  return {
    caseId,
    otherId: other.id,
    participantId: idOf(participants),
    debtorIds: [idOf(participants, 1)],
    partyId: one(participants)!.partyId,
    otherPartyId: one(other.file.state(participantsSlice))!.partyId,
    chargeId: idOf(charges),
    dispositionId: idOf(dispositions),
    sentenceId: idOf(sentences),
    judgmentId: idOf(file.state(judgmentsSlice)),
    entry: one(facts)?.entry ?? register.lastNumber,
    struck: one(register.struck)?.number ?? 1,
    motion: one(register.motions)?.number ?? 1,
  };
}

function expectSound(file: Folded): void {
  const state = file.state(chargesSlice);
  const live = liveCharges(state).map(({ id }) => id);
  const decided = standingDispositions(state).flatMap(({ chargeId }) => chargeId ?? []);
  expect(decided).toEqual(unique(decided));
  expect(live).toEqual(expect.arrayContaining(decided));
  for (const sentence of sentencesInForce(state))
    expect(groundsFor(state, sentence)).not.toEqual([]);
  if (file.state(caseSlice)?.status !== 'PENDING') expect(isAllDecided(file)).toBe(true);
}

describe('a random run of commands', () => {
  it.each([1887, 1888])(
    'leaves every case sound, and the read models equal to a rebuild (seed %i)',
    async (seed) => {
      const court = await TestCourt.open([testProfile(), testProfile('OAK')]);
      const traffic = (await court.profile()).require('caseTypes', 'TRF', { field: 'code' });
      await court.run(tableCommands.caseTypes, {
        court: 'ELM',
        row: { ...traffic, closesAs: 'DECIDED' },
      });
      const ids: string[] = [];
      for (const filing of [
        {},
        { caseType: 'TRF' },
        { charges: counts('THEFT', 'SPEED') },
        DELINQUENCY,
        CIVIL_SUIT,
      ])
        ids.push(await court.openCase(filing));

      const accepted = new Set<string>();
      const number = fc.noBias(fc.nat(9999));
      const steps = fc.sample(fc.tuple(number, number, number, number), { seed, numRuns: 900 });
      for (const [step, [first, second, pick, which]] of steps.entries()) {
        const chosen = [first, second].map((at) => ids[at % ids.length]);
        const aim = aimAt(
          await Promise.all(chosen.map(async (id) => ({ id, file: await court.file(id) }))),
          pick,
        );
        const options = tries(aim, pick);
        const [command, input] = options[which % options.length];
        const outcome = await court.send(command, { ...aim, ...agreed, ...input });
        if (!outcome.accepted) continue;
        accepted.add(command.name);
        expectSound(await court.file(aim.caseId));
        if (step % 7 === 0) await court.project();
      }

      expect(accepted.size).toBeGreaterThan(22);
      const { live, rebuilt } = await liveAndRebuilt(court);
      expect(rebuilt).toEqual(live);
    },
  );
});
