import {
  caseOf,
  caseSlice,
  caseStream,
  ParticipantIdentified,
  participantsSlice,
  scopeOf,
  type CaseFile,
} from '@courtroll/cases';
import {
  defineConsequence,
  defineEvent,
  defineSlice,
  id,
  unique,
  type Reader,
  type Scope,
  type StreamRef,
} from '@courtroll/kernel';
import { recordsOf } from '@courtroll/warrants';
import { referralsIn, type Referral } from './referral';

export const ReferredIn = defineEvent('ReferredIn', {
  description: 'A person was referred to a program in a case. The case says what came of it.',
  fields: { caseId: id },
});

const referredStream = (partyId: string): StreamRef => ({ name: `referred-${partyId}` });

const referredIn = defineSlice<readonly string[]>([], (on) =>
  on(ReferredIn, (all, { caseId }) => [...all, caseId]),
);

/** Written with every enrolment, so that of two at once the second is decided again and sees the first. */
export async function noteReferral(file: CaseFile, partyId: string): Promise<void> {
  (await file.tx.read(referredStream(partyId))).record(
    ReferredIn,
    { caseId: file.id },
    { court: file.profile.code },
  );
}

export interface FoundReferral extends Referral {
  readonly caseId: string;
  readonly caseNumber: string;
}

/** In every court, under every record of the person. One in a case that the caller may not see is left out. */
export async function referralsOf(
  reader: Reader,
  partyId: string,
  sees: (scope: Scope) => boolean,
): Promise<FoundReferral[]> {
  const records = await recordsOf(reader, partyId);
  const lists = await Promise.all([...records].map((one) => reader.read(referredStream(one))));
  const found: FoundReferral[] = [];
  for (const caseId of unique(lists.flatMap((list) => list.state(referredIn)))) {
    const file = await reader.read(caseStream(caseId));
    const state = file.state(caseSlice);
    for (const referral of referralsIn(file)) {
      const subject = file
        .state(participantsSlice)
        .find((one) => one.id === referral.participantId);
      if (!state || !subject || !records.has(subject.partyId)) continue;
      const level = subject.confidential ? 'NON_PUBLIC' : state.level;
      if (sees({ ...scopeOf(state), level }))
        found.push({ ...referral, caseId, caseNumber: state.number });
    }
  }
  return found;
}

export const referralsFollowTheirPerson = defineConsequence(
  [ParticipantIdentified],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    if (referralsIn(file).some(({ participantId }) => participantId === event.data.participantId))
      await noteReferral(file, event.data.partyId);
  },
);
