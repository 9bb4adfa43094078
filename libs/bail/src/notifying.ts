import { caseOf, type CaseFile } from '@courtroll/cases';
import { addDays, defineConsequence, joined, type RecordedEvent } from '@courtroll/kernel';
import {
  CopyWithdrawn,
  issue,
  papersSlice,
  serviceSlice,
  unsentCopies,
  withCounsel,
  type Recipient,
} from '@courtroll/papers';
import { bondsOf, type BondFile } from './bond-file';
import { BOND_KINDS, BondAdvanced, BondPosted } from './events';
import { bailOrderFor, securedBy } from './standing';

async function bondIn(
  file: CaseFile,
  { data }: RecordedEvent<{ number: number }>,
): Promise<BondFile> {
  const found = (await bondsOf(file)).find(({ number }) => number === data.number);
  if (!found) throw new Error(`Case ${file.id} keeps no bond ${data.number}.`);
  return found;
}

const POSTED = {
  ENGLISH: 'A bond has been posted, and they may be released at any time.',
  SPANISH: 'Se ha prestado fianza, y la persona puede quedar en libertad en cualquier momento.',
};

export const victimsHearOfBonds = defineConsequence([BondPosted], async (event, tx) => {
  const { covered, bond } = await bondIn(await caseOf(tx, event), event);
  for (const { file, participantId } of covered) {
    const victims = file.participants.filter(({ standing }) => standing === 'VICTIM');
    if (victims.length === 0) continue;
    const { conditions = [], terms } = bailOrderFor(file, participantId) ?? {};
    await issue(file, {
      ...{ purpose: 'VICTIM_BAIL_NOTICE', kind: 'BOND', reference: String(bond.number) },
      to: victims.map(({ id }) => ({ participantId: id })),
      subjectId: participantId,
      values: {
        action: POSTED,
        bail: bond.amountCents > 0 ? { cents: bond.amountCents } : undefined,
        conditions: joined([...conditions.map(({ name }) => name), terms], '\n'),
      },
    });
  }
});

function makersOf({ bond, keeper }: BondFile): Recipient[] {
  const { suretyId, isDefendants, postedBy, participantId } = bond;
  const { name, address, partyId } = postedBy;
  const defendant = withCounsel(keeper, participantId);
  if (isDefendants) return defendant;
  if (suretyId) return [{ participantId: suretyId }, ...defendant];
  return [partyId && !address ? { partyId } : { name, address }, ...defendant];
}

/** Whoever stands to lose has the days to forfeiture in which to bring the defendant in. */
export const suretiesHearOfForfeitures = defineConsequence([BondAdvanced], async (event, tx) => {
  const { step, on, reason } = event.data;
  if (step !== 'NON_APPEARANCE') return;
  const file = await bondIn(await caseOf(tx, event), event);
  const { bond, keeper } = file;
  const days = keeper.profile.find('bailRules', 'RULES')?.forfeitureDays;
  await issue(keeper, {
    ...{ purpose: 'FORFEITURE_NOTICE', kind: 'BOND', reference: String(bond.number) },
    to: makersOf(file),
    subjectId: bond.participantId,
    level: bond.postedBy.confidential && keeper.case.level === 'PUBLIC' ? 'NON_PUBLIC' : 'PUBLIC',
    values: {
      bond: { ENGLISH: `${BOND_KINDS[bond.kind]} ${bond.number}`, SPANISH: String(bond.number) },
      amount: { cents: securedBy(bond) },
      forfeitedOn: { day: on },
      dueOn: days === undefined ? undefined : { day: addDays(on, days) },
      reason,
    },
  });
});

/** A notice that is still in the tray must not go out once its forfeiture has been undone. */
export const undoneForfeituresAreNotNoticed = defineConsequence(
  [BondAdvanced],
  async (event, tx) => {
    const { number, step } = event.data;
    if (!['REINSTATED', 'EXONERATED', 'SURRENDERED', 'VOIDED'].includes(step)) return;
    const file = await caseOf(tx, event);
    const notices = file
      .state(papersSlice)
      .filter(
        ({ purpose, kind, reference }) =>
          purpose === 'FORFEITURE_NOTICE' && kind === 'BOND' && reference === String(number),
      );
    for (const { id: copyId } of notices.flatMap((paper) =>
      unsentCopies(paper, file.state(serviceSlice)),
    ))
      file.record(CopyWithdrawn, { copyId, reason: 'The forfeiture no longer stands.' });
  },
);
