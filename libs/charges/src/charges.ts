import { EntryRestored, EntryStruck, marked, unstruck, type Docketed } from '@courtroll/cases';
import { defineSlice, updated, type CourtDay, type DataOf } from '@courtroll/kernel';
import {
  ChargeAmended,
  ChargeFiled,
  ChargeMoved,
  DispositionEntered,
  DispositionPosted,
  DispositionVacated,
  PleaEntered,
  PleaWithdrawn,
  SentencePassed,
  VerdictReturned,
} from './events';
import type { Circumstances } from './offence';

type Fact<Event, Keys extends string = 'chargeId'> = Omit<DataOf<Event>, Keys> & Docketed;

export type ChargeVersion = Fact<typeof ChargeAmended>;
export type Verdict = Fact<typeof VerdictReturned>;
export type SentenceVersion = Fact<
  typeof SentencePassed,
  'sentenceId' | 'participantId' | 'chargeId'
>;

/** A plea, or with no `plea` its withdrawal. */
export interface Plea extends Docketed {
  readonly plea?: string;
  readonly name?: string;
  readonly reason?: string;
  readonly on: CourtDay;
}

/** A chain of versions that all trace to one incident. */
export interface Charge extends Docketed {
  readonly id: string;
  readonly count: number;
  readonly participantId: string;
  readonly offenceOn: CourtDay;
  readonly circumstances: Circumstances;
  readonly versions: readonly [ChargeVersion, ...ChargeVersion[]];
  readonly pleas: readonly Plea[];
  readonly verdicts: readonly Verdict[];
  readonly moved?: { readonly toCaseId: string; readonly on: CourtDay };
}

export interface Disposition extends Fact<typeof DispositionEntered, 'dispositionId'> {
  readonly id: string;
  readonly isPosted?: boolean;
  readonly vacated?: { readonly on: CourtDay; readonly reason: string };
}

export interface Sentence {
  readonly id: string;
  readonly participantId: string;
  /** Absent where the sentence is on all of the defendant's counts together. */
  readonly chargeId?: string;
  readonly versions: readonly SentenceVersion[];
}

export interface Charges {
  readonly charges: readonly Charge[];
  readonly dispositions: readonly Disposition[];
  readonly sentences: readonly Sentence[];
}

function withCharge(
  state: Charges,
  chargeId: string,
  change: (charge: Charge) => Partial<Charge>,
): Charges {
  return { ...state, charges: updated(state.charges, ({ id }) => id === chargeId, change) };
}

function withEntryMarked(state: Charges, number: number, struck: boolean): Charges {
  return {
    charges: marked(state.charges, number, struck).map((charge) => ({
      ...charge,
      versions: marked(charge.versions, number, struck) as unknown as Charge['versions'],
      pleas: marked(charge.pleas, number, struck),
      verdicts: marked(charge.verdicts, number, struck),
    })),
    dispositions: marked(state.dispositions, number, struck),
    sentences: state.sentences.map((one) => ({
      ...one,
      versions: marked(one.versions, number, struck),
    })),
  };
}

export const chargesSlice = defineSlice<Charges>(
  { charges: [], dispositions: [], sentences: [] },
  (on) => {
    on(
      ChargeFiled,
      (state, { chargeId, count, participantId, offenceOn, circumstances, ...version }) => {
        const filed = {
          id: chargeId,
          count,
          participantId,
          offenceOn,
          circumstances,
          entry: version.entry,
        };
        return {
          ...state,
          charges: [...state.charges, { ...filed, versions: [version], pleas: [], verdicts: [] }],
        };
      },
    );
    on(ChargeAmended, (state, { chargeId, ...version }) =>
      withCharge(state, chargeId, ({ versions }) => ({ versions: [...versions, version] })),
    );
    on(ChargeMoved, (state, { chargeId, ...moved }) =>
      withCharge(state, chargeId, () => ({ moved })),
    );
    on(PleaEntered, (state, { chargeId, ...plea }) =>
      withCharge(state, chargeId, ({ pleas }) => ({ pleas: [...pleas, plea] })),
    );
    on(PleaWithdrawn, (state, { chargeId, ...plea }) =>
      withCharge(state, chargeId, ({ pleas }) => ({ pleas: [...pleas, plea] })),
    );
    on(VerdictReturned, (state, { chargeId, ...verdict }) =>
      withCharge(state, chargeId, ({ verdicts }) => ({ verdicts: [...verdicts, verdict] })),
    );
    on(DispositionEntered, (state, { dispositionId, ...entered }) => ({
      ...state,
      dispositions: [...state.dispositions, { ...entered, id: dispositionId }],
    }));
    on(DispositionPosted, (state, { dispositionId }) => ({
      ...state,
      dispositions: updated(state.dispositions, ({ id }) => id === dispositionId, {
        isPosted: true,
      }),
    }));
    on(DispositionVacated, (state, { dispositionId, ...vacated }) => ({
      ...state,
      dispositions: updated(state.dispositions, ({ id }) => id === dispositionId, { vacated }),
    }));
    on(SentencePassed, (state, { sentenceId: id, participantId, chargeId, ...version }) => ({
      ...state,
      sentences:
        version.action === 'IMPOSED'
          ? [...state.sentences, { id, participantId, chargeId, versions: [version] }]
          : updated(
              state.sentences,
              (one) => one.id === id,
              ({ versions }) => ({ versions: [...versions, version] }),
            ),
    }));
    on(EntryStruck, (state, { number }) => withEntryMarked(state, number, true));
    on(EntryRestored, (state, { number }) => withEntryMarked(state, number, false));
  },
);

/** The counts that this case must decide. */
export function liveCharges({ charges }: Charges): Charge[] {
  return unstruck(charges).filter(({ moved }) => !moved);
}

export function currentVersion({ versions }: Charge): ChargeVersion {
  return unstruck(versions).at(-1) ?? versions[0];
}

export function currentPlea({ pleas }: Charge): Plea | undefined {
  const latest = unstruck(pleas).at(-1);
  return latest?.plea ? latest : undefined;
}

export function standingDispositions({ dispositions }: Charges): Disposition[] {
  return unstruck(dispositions).filter(({ vacated }) => !vacated);
}

export function dispositionOf(state: Charges, chargeId: string): Disposition | undefined {
  return standingDispositions(state).find((disposition) => disposition.chargeId === chargeId);
}

export function inForce({ versions }: Sentence): SentenceVersion | undefined {
  const latest = unstruck(versions).at(-1);
  return latest?.action === 'VACATED' ? undefined : latest;
}

export function sentencesInForce({ sentences }: Charges): Sentence[] {
  return sentences.filter(inForce);
}

export function isSentenced(state: Charges, charge: Charge): boolean {
  return sentencesInForce(state).some(
    ({ participantId, chargeId }) =>
      participantId === charge.participantId && (chargeId ?? charge.id) === charge.id,
  );
}

/** Whether a count was decided in a way that calls for a sentence, and has none. */
export function lacksSentence(state: Charges, charge: Charge): boolean {
  return dispositionOf(state, charge.id)?.requiresSentence === true && !isSentenced(state, charge);
}

function hasFailed(state: Charges, charge: Charge): boolean {
  const outcome = dispositionOf(state, charge.id)?.outcome;
  return outcome === 'DISMISSED' || outcome === 'ACQUITTED';
}

/** A defendant's gravest count as it now stands. One that failed leads only if all have. */
export function leadCharge(state: Charges, participantId?: string): Charge | undefined {
  const theirs = liveCharges(state).filter(
    (charge) => (participantId ?? charge.participantId) === charge.participantId,
  );
  const surviving = theirs.filter((charge) => !hasFailed(state, charge));
  return (surviving.length > 0 ? surviving : theirs).toSorted(
    (a, b) => currentVersion(b).rank - currentVersion(a).rank || a.count - b.count,
  )[0];
}
