import { DebtAdjusted } from '@courtroll/accounts';
import {
  caseOf,
  CaseStatusChanged,
  isClosed,
  ParticipantRemoved,
  type CaseFile,
} from '@courtroll/cases';
import { DispositionEntered, SentencePassed } from '@courtroll/charges';
import { defineConsequence, idIn, type DataOf } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import {
  dayInWords,
  OrderSigned,
  queueOrder,
  waitingOrders,
  withdrawOrders,
} from '@courtroll/papers';
import { isDoneWith, issue, outstandingAt, WarrantIssued, warrantTerms } from '@courtroll/warrants';
import { defaultsSlice, DefaultWarrantIssued, type FailureToAppearRecorded } from './defaults';
import type { Absentee, Sanctions } from './sanctions';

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
  const reason = `Failure to appear on ${missed.on}.`;
  const terms = warrantTerms.parse({ ...missed.warrant, participantId, judge, on, reason });
  file.record(DefaultWarrantIssued, { defaultId, number: await issue(file, terms) });
});

function whyNeedless(file: CaseFile, defendantId: string): string | undefined {
  const isParty = file.participants.some(({ id }) => id === defendantId);
  if (!isParty || isClosed(file.case) || isDoneWith(file, defendantId))
    return 'Nothing remains against them in this case.';
  const other = outstandingAt(file, file.tx.now).find((one) => one.participantId === defendantId);
  return other && `Warrant ${other.number} was issued for them.`;
}

/** A judge working through the queue cannot know that someone paid an hour ago. */
export const needlessWarrantsAreWithdrawn = defineConsequence(
  [
    MoneyMoved,
    DebtAdjusted,
    DispositionEntered,
    SentencePassed,
    CaseStatusChanged,
    ParticipantRemoved,
    WarrantIssued,
  ],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    for (const { paperId, subjectId = '' } of waitingOrders(file, { kind: FAILURE_TO_APPEAR })) {
      const why = whyNeedless(file, subjectId);
      if (why) withdrawOrders(file, { paperId }, why);
    }
  },
);
