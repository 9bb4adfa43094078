import { assessOrders, balanceOf, chargeFees } from '@courtroll/accounts';
import { startForfeitures } from '@courtroll/bail';
import { defineCaseCommand, inEachCase, mention, openTo, participantId } from '@courtroll/cases';
import { bringCharge } from '@courtroll/charges';
import { MAX_SITTING_CAP } from '@courtroll/courts';
import {
  addDays,
  cents,
  defineCommand,
  distinct,
  id,
  joined,
  reason,
  refuse,
  sumOf,
  totalOf,
  type DataOf,
} from '@courtroll/kernel';
import { issue, withCounsel } from '@courtroll/papers';
import { markHearingHeld, sentence } from '@courtroll/scheduling';
import { z } from 'zod';
import { dueHearingIn, hearingId, hearingIn, mark } from '../attendance/checking-in';
import { loadInSitting, whichSitting } from '../attendance/in-sitting';
import { defendantsAt, statusOnList } from '../attendance/lines';
import { carryOut } from '../steps';
import { defaultsSlice, FailureToAppearRecorded } from './defaults';
import type { Absentee } from './excuses';
import { absenteesOf, sanction, sanctionsFor, type Sanction } from './sanctions';
import { FAILURE_TO_APPEAR, prepareWarrant } from './warrants';

type Recorded = DataOf<typeof FailureToAppearRecorded>;
type Leniency = { readonly without: readonly Sanction[]; readonly reason?: string };

/** The letter and the warrant come last, so that each states the balance with the fee in it. */
async function impose(
  absentee: Absentee,
  defaultId: string,
  { without }: Leniency,
): Promise<Omit<Recorded, 'defaultId' | 'hearingId' | 'participantId' | 'on'>> {
  const { file, hearing, defendant } = absentee;
  const { today } = file.profile;
  const missedOn = hearing.setting.day;
  const { offence, answerDays, warrant } = await sanctionsFor(absentee);
  const has = (wanted: Sanction): boolean => !without.includes(wanted);
  const fees = has('FEE') ? await chargeFees(file, 'FAILURE_TO_APPEAR', defendant.id) : [];
  const added = { offenceOn: missedOn, stage: 'FILED', circumstances: {} } as const;
  const chargeId =
    offence && has('CHARGE')
      ? bringCharge(file, defendant.id, { ...added, offence }, today)
      : undefined;
  await assessOrders(file);
  const missed = { on: missedOn, reason: 'The defendant failed to appear.' };
  const bonds = has('FORFEITURE') ? await startForfeitures(file, defendant.id, missed) : [];
  const answerBy = answerDays && has('LETTER') ? addDays(today, answerDays) : undefined;
  const owing = balanceOf(file, defendant.id);
  const letterId =
    answerBy &&
    (await issue(file, {
      ...{ purpose: 'COURTESY_LETTER', kind: FAILURE_TO_APPEAR, reference: defaultId },
      ...{ to: withCounsel(file, defendant.id), subjectId: defendant.id },
      values: {
        missedOn: { day: missedOn },
        dueOn: { day: answerBy },
        amount: owing > 0 ? { cents: owing } : undefined,
      },
    }));
  const prepared =
    warrant && has('WARRANT') ? await prepareWarrant(absentee, defaultId, warrant) : undefined;
  return { fees, chargeId, bonds, answerBy, letterId, warrant: prepared };
}

async function recordDefault(absentee: Absentee, leniency: Leniency): Promise<Recorded> {
  const { file, hearing, defendant } = absentee;
  const { day: on, time, startsAt } = hearing.setting;
  if (file.tx.now < startsAt)
    refuse('BLOCKED', 'NOT_YET_DUE', `Nobody is late: they were told to come at ${time}.`);
  mark(file, hearing, defendant.id, false);
  file.docket({
    ...{ code: FAILURE_TO_APPEAR, title: 'Failure to appear', on, concerns: [defendant.id] },
    text: joined([
      `${mention(defendant)} did not come to the ${hearing.typeName.toLowerCase()} at ${time}.`,
      leniency.reason && sentence(leniency.reason),
    ]),
  });
  // Someone who was set twice in one day has still missed court only once.
  const isRepeat = file
    .state(defaultsSlice)
    .some((one) => !one.setAside && one.participantId === defendant.id && one.on === on);
  const defaultId = file.tx.newId();
  const recorded = {
    ...{ defaultId, on, hearingId: hearing.id, participantId: defendant.id },
    ...(await impose(absentee, defaultId, isRepeat ? { without: sanction.options } : leniency)),
    reason: leniency.reason,
  };
  file.record(FailureToAppearRecorded, recorded, on);
  const isOver = defendantsAt(file, hearing).every(
    (other) => statusOnList(file, hearing, other.id) === 'DEFAULTED',
  );
  if (isOver && hearingIn(file, hearing.id).status === 'SET')
    await carryOut(file, markHearingHeld, { hearingId: hearing.id, note: 'Nobody answered.' });
  return recorded;
}

const without = distinct(sanction, 5).default([]).describe('What is not to follow this time.');

export const recordFailureToAppear = defineCaseCommand({
  name: 'recordFailureToAppear',
  description:
    'Records that one defendant did not come, with all that the court’s rule gives or less.',
  permission: 'RECORD_OUTCOMES',
  input: {
    hearingId,
    participantId: participantId.describe('The defendant.'),
    without,
    reason: reason.optional().describe('Needed to depart from the rule.'),
  },
  result: { defaultId: id.describe('The failure to appear.') },
  decide(input, file) {
    const [hearing, defendant] = [
      dueHearingIn(file, input.hearingId),
      openTo(file, input.participantId),
    ];
    if (!defendantsAt(file, hearing).some((one) => one.id === defendant.id))
      refuse('INVALID', 'NOT_SUMMONED', 'They are no defendant who had to come.', 'participantId');
    const status = statusOnList(file, hearing, defendant.id);
    if (status === 'DEFAULTED') refuse('DUPLICATE', 'ALREADY_IN_DEFAULT', 'That is on the record.');
    if (status !== 'EXPECTED' && status !== 'ABSENT')
      refuse('BLOCKED', 'DID_APPEAR', 'They checked in, or were heard.');
    if (input.without.length > 0 && !input.reason)
      refuse('INVALID', 'REASON_REQUIRED', 'Say why the rule is not followed.', 'reason');
    return recordDefault({ file, hearing, defendant }, input);
  },
});

export const recordNoShows = defineCommand({
  name: 'recordNoShows',
  description:
    'Records a failure to appear for everyone in `Sitting.noShows` who has no excuse, with all that the court’s rule gives.',
  permission: 'RECORD_OUTCOMES',
  input: whichSitting.extend({
    participantIds: distinct(id, 2 * MAX_SITTING_CAP)
      .optional()
      .describe('Only these. Any who has checked in meanwhile is passed over.'),
  }),
  result: z.object({
    defaults: z.int().describe('How many failures to appear were recorded.'),
    letters: z.int().describe('How many letters were issued.'),
    warrants: z.int().describe('How many warrants now await a signature.'),
    feeCents: cents.describe('The fees that were added.'),
  }),
  load: loadInSitting,
  async decide({ participantIds }, inSitting, tx) {
    const absentees = (await absenteesOf(tx, inSitting)).filter(
      ({ excuse, defendant }) => !excuse && (participantIds?.includes(defendant.id) ?? true),
    );
    if (absentees.length === 0) refuse('BLOCKED', 'NO_NO_SHOWS', 'Nobody is left to default.');
    const all: Recorded[] = [];
    for (const one of absentees) {
      await inEachCase([one.file], async () => {
        all.push(await recordDefault(one, { without: [] }));
      });
    }
    return {
      defaults: all.length,
      letters: all.filter(({ letterId }) => letterId).length,
      warrants: all.filter(({ warrant }) => warrant).length,
      feeCents: sumOf(all, ({ fees }) => totalOf(fees)),
    };
  },
});
