import type { CaseFile } from '@courtroll/cases';
import type { Row } from '@courtroll/courts';
import { ageOn, choice, sumOf, type Transaction } from '@courtroll/kernel';
import { amountOf, feesOn } from '@courtroll/ledger';
import { recordsOf, waitingOrders } from '@courtroll/papers';
import { outstandingAt } from '@courtroll/warrants';
import type { z } from 'zod';
import { hearingsOnList, type InSitting } from '../attendance/in-sitting';
import { defendantsAt, statusOnList, type LineStatus } from '../attendance/lines';
import { excuseOf, hasNothingToAnswer, NOTHING_TO_ANSWER, type Absentee } from './excuses';

export const sanction = choice('NoShowSanction', 'Something that follows a failure to appear.', {
  FEE: 'The court’s fees for it.',
  CHARGE: 'An added charge.',
  LETTER: 'A courtesy letter with a due date.',
  WARRANT: 'A warrant, prepared for the judge’s signature.',
  FORFEITURE: 'Forfeiture of any bond begins.',
});
export type Sanction = z.output<typeof sanction>;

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
  absentee: Absentee,
  { minimumAge = 0 }: Row<'warrantTypes'>,
): Promise<string | undefined> {
  const { file, defendant } = absentee;
  if (hasNothingToAnswer(absentee)) return NOTHING_TO_ANSWER;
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

const HAS_COME: readonly LineStatus[] = ['PRESENT', 'AWAITING_APPROVAL', 'HEARD'];

/** Everyone on a list who has not come, and whom the actor may see and default, in the order of call. */
export async function absenteesOf(
  tx: Transaction,
  inSitting: InSitting,
): Promise<(Absentee & { excuse?: string })[]> {
  const { id: sittingId, day } = inSitting.sitting;
  const lines = (await hearingsOnList(tx, inSitting))
    .filter(({ file }) => tx.sees(file.scope))
    .flatMap(({ file, hearing }) =>
      defendantsAt(file, hearing)
        .filter(({ confidential }) => !confidential || tx.may('VIEW_NON_PUBLIC', file.scope))
        .map((defendant) => ({
          ...{ file, hearing, defendant },
          status: statusOnList(file, hearing, defendant.id, day),
        })),
    );
  const personOf = async ({ defendant }: Absentee): Promise<string> =>
    (await recordsOf(tx, defendant.partyId))[0].id;
  const come = lines.filter(({ status }) => HAS_COME.includes(status));
  const here = await Promise.all(come.map(personOf));
  const absent = lines.filter(
    ({ file, hearing, status }) =>
      (status === 'EXPECTED' || status === 'ABSENT') &&
      hearing.status !== 'VACATED' &&
      hearing.setting.sittingId === sittingId &&
      tx.may('RECORD_OUTCOMES', file.scope),
  );
  return Promise.all(
    absent.map(async (one) => ({
      ...one,
      excuse: ruleFor(one.file)
        ? await excuseOf(one, here.includes(await personOf(one)))
        : 'No rule for this type of case',
    })),
  );
}
