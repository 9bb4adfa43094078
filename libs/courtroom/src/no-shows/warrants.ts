import { DebtAdjusted } from '@courtroll/accounts';
import { BondExtended, BondPosted } from '@courtroll/bail';
import {
  caseOf,
  CaseStatusChanged,
  ParticipantIdentified,
  ParticipantRemoved,
  type CaseFile,
} from '@courtroll/cases';
import { ChargeMoved, DispositionEntered, PleaEntered, SentencePassed } from '@courtroll/charges';
import {
  defineConsequence,
  idIn,
  is,
  refuse,
  type DataOf,
  type RecordedEvent,
} from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import {
  dayInWords,
  OrderRevised,
  OrderSigned,
  queueOrder,
  waitingOrders,
  withdrawOrders,
} from '@courtroll/papers';
import { hearingsSlice } from '@courtroll/scheduling';
import {
  countsAgainst,
  issue,
  outstandingAt,
  WarrantIssued,
  warrantTerms,
  wasInCustody,
} from '@courtroll/warrants';
import { AttendanceMarked } from '../attendance/attendance';
import { BenchEntryPosted } from '../entries/events';
import {
  defaultsSlice,
  DefaultWarrantIssued,
  type Default,
  type FailureToAppearRecorded,
} from './defaults';
import { hasNothingToAnswer, NOTHING_TO_ANSWER, type Absentee } from './excuses';
import type { Sanctions } from './sanctions';

/** The code of its docket entry, and the kind of its papers. */
export const FAILURE_TO_APPEAR = 'FAILURE_TO_APPEAR';

/** It is no warrant, and has no number, until a judge signs it. */
export async function prepareWarrant(
  { file, hearing, defendant }: Absentee,
  defaultId: string,
  { type, bailCents }: NonNullable<Sanctions['warrant']>,
): Promise<DataOf<typeof FailureToAppearRecorded>['warrant']> {
  const { day, judge } = hearing.setting;
  const paperId = await queueOrder(file, {
    ...{ purpose: 'WARRANT', to: [], subjectId: defendant.id, judge: hearing.presidedBy ?? judge },
    ...{ kind: FAILURE_TO_APPEAR, reference: defaultId },
    level: defendant.confidential ? 'NON_PUBLIC' : 'PUBLIC',
    values: {
      warrantType: type.name,
      reason: `Failure to appear on ${dayInWords(day, 'ENGLISH')}.`,
      bail: bailCents ? { cents: bailCents } : undefined,
    },
  });
  return { paperId, type: type.code, bailCents };
}

export const signingIssuesTheWarrant = defineConsequence([OrderSigned], async (event, tx) => {
  const { kind, paperId, judge, on } = event.data;
  if (kind !== FAILURE_TO_APPEAR) return;
  const file = await caseOf(tx, event);
  const missed = file.state(defaultsSlice).find(({ warrant }) => warrant?.paperId === paperId);
  if (!missed) return;
  tx.authorise(file.scope, 'ISSUE_WARRANTS');
  const { participantId, defaultId } = missed;
  // The clerk may not have been allowed to know this, or it may have been keyed since.
  if (await wasInCustody(tx, file.participant(participantId, 'paperId').partyId, missed.on)) {
    const message = `They were in custody on ${missed.on}. Set the failure to appear aside, or issue a warrant from the case.`;
    refuse('BLOCKED', 'WAS_IN_CUSTODY', message);
  }
  const reason = `Failure to appear on ${missed.on}.`;
  const terms = warrantTerms.parse({ ...missed.warrant, participantId, judge, on, reason });
  file.record(DefaultWarrantIssued, { defaultId, number: await issue(file, terms) });
});

/** Otherwise a judge would sign one bail, and the warrant would carry another. */
export const warrantsAreNotReworded = defineConsequence([OrderRevised], async (event, tx) => {
  const draft = { kind: FAILURE_TO_APPEAR, paperId: event.data.paperId };
  if (waitingOrders(await caseOf(tx, event), draft).length === 0) return;
  const message =
    'This warrant has the terms of the court’s rule. For others, issue one from the case, which withdraws this.';
  refuse('BLOCKED', 'WARRANT_IS_NOT_REWORDED', message);
});

function showsThemBack(
  file: CaseFile,
  { participantId, on }: Default,
  event: RecordedEvent,
): boolean {
  if (is(event, AttendanceMarked))
    return event.data.key === participantId && !!event.data.isPresent && event.data.day >= on;
  if (is(event, BenchEntryPosted))
    return (
      event.data.participantId === participantId && !!event.data.hearingId && event.data.on >= on
    );
  if (is(event, PleaEntered))
    return (
      event.data.on >= on &&
      countsAgainst(file, participantId).some(({ id }) => id === event.data.chargeId)
    );
  return (
    (is(event, BondPosted) || is(event, BondExtended)) && event.data.participantId === participantId
  );
}

function whyNeedless(file: CaseFile, missed: Default, event: RecordedEvent): string | undefined {
  const { participantId } = missed;
  const defendant = file.participants.find(({ id }) => id === participantId);
  const hearing = file.state(hearingsSlice).find(({ id }) => id === missed.hearingId);
  if (!defendant || !hearing || hasNothingToAnswer({ file, hearing, defendant }))
    return `${NOTHING_TO_ANSWER}.`;
  if (is(event, ParticipantIdentified) && event.data.participantId === participantId)
    return 'The defendant’s record was corrected.';
  if (showsThemBack(file, missed, event)) return 'They have since come to the court.';
  const other = outstandingAt(file, file.tx.now).find((one) => one.participantId === participantId);
  return other && `Warrant ${other.number} was issued for them.`;
}

/** A judge working through the queue cannot know that someone paid, or came in, an hour ago. */
export const needlessWarrantsAreWithdrawn = defineConsequence(
  [
    ...([MoneyMoved, DebtAdjusted, DispositionEntered, SentencePassed, ChargeMoved] as const),
    ...([CaseStatusChanged, ParticipantRemoved, ParticipantIdentified, WarrantIssued] as const),
    ...([AttendanceMarked, BenchEntryPosted, PleaEntered, BondPosted, BondExtended] as const),
  ],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    for (const { paperId, reference } of waitingOrders(file, { kind: FAILURE_TO_APPEAR })) {
      const missed = file.state(defaultsSlice).find(({ defaultId }) => defaultId === reference);
      const why = missed && whyNeedless(file, missed, event);
      if (why) withdrawOrders(file, { paperId }, why);
    }
  },
);
