import {
  caseIds,
  caseOnRecord,
  defineCaseCommand,
  inEachCase,
  loadCases,
  type CaseFile,
} from '@courtroll/cases';
import { MAX_SITTING_CAP } from '@courtroll/courts';
import { defineCommand, distinct, id, plainCode, refuse, type Stream } from '@courtroll/kernel';
import { overrideReason, putOnCalendar } from '@courtroll/scheduling';
import { z } from 'zod';
import { awaitingEntries } from '../entries/minutes';
import { HearingCalled, occasionOf } from './attendance';
import {
  callListSlice,
  callListStream,
  ListApprovalSet,
  ListCalled,
  ListOrdered,
} from './call-list';
import { dueHearingIn, hearingId, hearingIn, mark } from './checking-in';
import { hearingsOnList, loadInSitting, whichSitting } from './in-sitting';
import { defendantsAt } from './lines';

async function requireLastApproved(file: CaseFile, list: Stream): Promise<void> {
  const { called } = list.state(callListSlice);
  if (!called || called.caseId === file.id) return;
  const waiting = awaitingEntries(await caseOnRecord(file.tx, called.caseId));
  if (waiting.some((entry) => entry.hearingId === called.hearingId)) {
    const message = 'The judge has yet to approve or return the entry in the last case.';
    refuse('BLOCKED', 'ENTRY_AWAITS_APPROVAL', message);
  }
}

export const callHearing = defineCaseCommand({
  name: 'callHearing',
  description: 'Calls a case, and notes the time. Every bench screen of its sitting turns to it.',
  permission: 'SET_HEARINGS',
  evenIfClosed: true,
  input: { hearingId, participantId: id.optional().describe('The defendant. Absent: the first.') },
  async decide(input, file) {
    const hearing = dueHearingIn(file, input.hearingId);
    const participantId = input.participantId
      ? file.participant(input.participantId, 'participantId').id
      : defendantsAt(file, hearing)[0]?.id;
    file.record(HearingCalled, { ...occasionOf(hearing), participantId });
    const { sittingId } = hearing.setting;
    if (!sittingId) return;
    const list = await file.tx.read(callListStream(file.profile.code, sittingId));
    await requireLastApproved(file, list);
    list.record(ListCalled, { caseId: file.id, hearingId: hearing.id, participantId });
  },
});

export const orderList = defineCommand({
  name: 'orderList',
  description:
    'Puts hearings of a sitting in the order of call. Those not named keep their places.',
  permission: 'SET_HEARINGS',
  input: whichSitting.extend({
    hearingIds: distinct(id, 2 * MAX_SITTING_CAP).describe('The hearings, first to last.'),
  }),
  result: z.object({}),
  load: loadInSitting,
  async decide({ hearingIds }, inSitting, tx) {
    const listed = await hearingsOnList(tx, inSitting);
    const movable = listed.flatMap(({ file, hearing }) => (tx.sees(file.scope) ? hearing.id : []));
    const stray = hearingIds.findIndex((one) => !movable.includes(one));
    if (stray >= 0)
      refuse('STALE', 'NOT_ON_LIST', 'A case has left this list.', `hearingIds.${stray}`);
    const queue = [...hearingIds];
    const order = listed.flatMap(({ hearing }) =>
      hearingIds.includes(hearing.id) ? queue.splice(0, 1) : hearing.id,
    );
    inSitting.list.record(ListOrdered, { hearingIds: order });
    return {};
  },
});

export const addWalkIns = defineCommand({
  name: 'addWalkIns',
  description:
    'Adds cases to one of today’s sittings, whatever its cut-off, and checks their defendants in.',
  permission: 'SET_HEARINGS',
  input: whichSitting.extend({
    caseIds,
    type: plainCode.describe('A code from the court’s hearing types.'),
    partyId: id.optional().describe('Who has come, where a case has several defendants.'),
    overrideReason,
  }),
  result: z.object({}),
  load: loadInSitting,
  async decide(input, { sitting, profile }, tx) {
    if (sitting.day !== profile.today)
      refuse('BLOCKED', 'NOT_TODAY', `This sitting is on ${sitting.day}. Set a hearing instead.`);
    await inEachCase(await loadCases(tx, input.caseIds, 'caseIds'), async (file) => {
      if (file.case.court !== profile.code)
        refuse('INVALID', 'WRONG_COURT', 'It is in another court.', 'caseIds');
      file.requireOpen();
      const all = file.participants.filter(({ standing }) => standing === 'RESPONDENT');
      const come = all.length > 1 ? all.filter(({ partyId }) => partyId === input.partyId) : all;
      if (all.length > 1 && come.length === 0)
        refuse('INVALID', 'SEVERAL_DEFENDANTS', 'Say which defendant has come.', 'partyId');
      // A co-defendant was told of no hearing, and must not be taken for a no-show.
      const participantIds = come.map((defendant) => defendant.id);
      const added = await putOnCalendar(file, { ...input, participantIds }, { isWalkIn: true });
      for (const key of participantIds) mark(file, hearingIn(file, added), key, true);
    });
    return {};
  },
});

export const requireApproval = defineCommand({
  name: 'requireApproval',
  description: 'Makes each clerk’s entry in a sitting await a judge’s approval, or stops doing so.',
  permission: 'SIGN_ORDERS',
  input: whichSitting.extend({ isRequired: z.boolean().describe('Whether entries must wait.') }),
  result: z.object({}),
  load: loadInSitting,
  decide({ isRequired }, { list }) {
    list.record(ListApprovalSet, { isRequired });
    return {};
  },
});
