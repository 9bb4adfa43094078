import {
  caseOnRecord,
  counselSlice,
  isClosed,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import type { Row } from '@courtroll/courts';
import { ageOn, choice, sumOf, type Transaction } from '@courtroll/kernel';
import { amountOf, feesOn } from '@courtroll/ledger';
import { recordsOf, waitingOrders } from '@courtroll/papers';
import { custodySlice } from '@courtroll/parties';
import type { Hearing } from '@courtroll/scheduling';
import { isDoneWith, outstandingAt } from '@courtroll/warrants';
import type { z } from 'zod';
import { attendanceAt, isCheckedIn } from '../attendance/attendance';
import { hearingsOnList, type InSitting } from '../attendance/in-sitting';
import { defendantsAt, statusOnList } from '../attendance/lines';
import { defaultsSlice } from './defaults';

export const sanction = choice('NoShowSanction', 'Something that follows a failure to appear.', {
  FEE: 'The court’s fees for it.',
  CHARGE: 'An added charge.',
  LETTER: 'A courtesy letter with a due date.',
  WARRANT: 'A warrant, prepared for the judge’s signature.',
  FORFEITURE: 'Forfeiture of any bond begins.',
});
export type Sanction = z.output<typeof sanction>;

export interface Absentee {
  readonly file: CaseFile;
  readonly hearing: Hearing;
  readonly defendant: Participant;
}

/** What the court's rule gives one absentee. */
export interface Sanctions {
  readonly feeCents: number;
  readonly offence?: string;
  readonly answerDays?: number;
  readonly warrant?: { readonly type: Row<'warrantTypes'>; readonly bailCents?: number };
  readonly whyNoWarrant?: string;
}

/** One made for this type of case comes before one for all. */
function ruleFor({ profile, case: { caseType } }: CaseFile): Row<'noShowRules'> | undefined {
  const rules = profile.rowsFor('noShowRules', caseType);
  return rules.find(({ caseTypes }) => caseTypes.length > 0) ?? rules[0];
}

/** Where birth dates disagree the youngest counts, so that a child is never taken for an adult. */
async function barToWarrant(
  { file, defendant }: Absentee,
  { minimumAge = 0 }: Row<'warrantTypes'>,
): Promise<string | undefined> {
  const records = await recordsOf(file.tx, defendant.partyId);
  const born = records.flatMap(({ party }) => party.details.birthDates);
  if (records[0].party.kind !== 'PERSON') return 'Not a person';
  if (born.some(({ date }) => ageOn(date, file.profile.today) < minimumAge)) return 'A minor';
  const isWanted =
    outstandingAt(file, file.tx.now).some(({ participantId }) => participantId === defendant.id) ||
    waitingOrders(file).some((one) => one.purpose === 'WARRANT' && one.subjectId === defendant.id);
  return isWanted ? 'They have one already' : undefined;
}

export async function sanctionsFor(absentee: Absentee): Promise<Sanctions> {
  const { file } = absentee;
  const { profile } = file;
  const { answerDays, warrantType, bailCents, offences = [] } = ruleFor(file) ?? {};
  const fees = feesOn(profile, 'FAILURE_TO_APPEAR', profile.today, file.case.caseType);
  const type = warrantType ? file.code('warrantTypes', warrantType, 'warrantType') : undefined;
  const whyNoWarrant = type && (await barToWarrant(absentee, type));
  return {
    ...{ answerDays, whyNoWarrant, offence: offences[0] },
    feeCents: sumOf(fees, (fee) => amountOf(fee)),
    warrant: type && !whyNoWarrant ? { type, bailCents } : undefined,
  };
}

async function custodyOf({ file: { tx }, defendant }: Absentee): Promise<string | undefined> {
  const latest = (await recordsOf(tx, defendant.partyId))
    .flatMap(({ stream }) => stream.state(custodySlice))
    .sort((a, b) => (a.on + a.recordedAt).localeCompare(b.on + b.recordedAt))
    .at(-1);
  if (latest?.status !== 'IN_CUSTODY') return undefined;
  const isKnown = tx.sees((await caseOnRecord(tx, latest.caseId)).scope);
  return isKnown ? 'In custody' : 'For the judge to look at';
}

/** Why a batch must pass someone over. Each can still be dealt with singly. */
async function excuseOf(absentee: Absentee, isHere: boolean): Promise<string | undefined> {
  const { file, hearing, defendant } = absentee;
  const attendance = attendanceAt(file, hearing);
  const isRepresented = file
    .state(counselSlice)
    .filter(({ participantId }) => participantId === defendant.id)
    .some(({ attorneyId = '' }) => isCheckedIn(attendance, attorneyId));
  if (isClosed(file.case) || isDoneWith(file, defendant.id)) return 'Nothing is left to answer';
  if (!ruleFor(file)) return 'No rule for this type of case';
  const wasExcused = file
    .state(defaultsSlice)
    .some((one) => one.hearingId === hearing.id && one.participantId === defendant.id);
  if (wasExcused) return 'Already excused';
  if (isHere) return 'Here for another case';
  return isRepresented ? 'Their attorney is here' : custodyOf(absentee);
}

/** Everyone on a list who has not come, and whom the actor may see and default, in the order of call. */
export async function absenteesOf(
  tx: Transaction,
  inSitting: InSitting,
): Promise<(Absentee & { excuse?: string })[]> {
  const lines = (await hearingsOnList(tx, inSitting))
    .filter(({ file }) => tx.sees(file.scope) && tx.may('RECORD_OUTCOMES', file.scope))
    .filter(
      ({ hearing: { setting, status } }) =>
        status !== 'VACATED' && setting.sittingId === inSitting.sitting.id,
    )
    .flatMap(({ file, hearing }) =>
      defendantsAt(file, hearing)
        .filter(({ confidential }) => !confidential || tx.may('VIEW_NON_PUBLIC', file.scope))
        .map((defendant) => ({
          ...{ file, hearing, defendant },
          status: statusOnList(file, hearing, defendant.id),
        })),
    );
  const absent = lines.filter(({ status }) => status === 'EXPECTED' || status === 'ABSENT');
  const here = lines
    .filter((line) => !absent.includes(line) && line.status !== 'DEFAULTED')
    .map(({ defendant }) => defendant.partyId);
  return Promise.all(
    absent.map(async (one) => ({
      ...one,
      excuse: await excuseOf(one, here.includes(one.defendant.partyId)),
    })),
  );
}
