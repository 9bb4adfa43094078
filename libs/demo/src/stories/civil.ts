import { completeCase } from '@courtroll/caseflow';
import { enterAppearance } from '@courtroll/cases';
import { disposeCase } from '@courtroll/charges';
import { enterJudgment, satisfyJudgment } from '@courtroll/judgments';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { person } from '../people';
import type { Steps } from '../story';
import { contestedMotion, JUDGES, MAGISTRATE, retained, service, type Chosen } from './common';

interface Suit {
  readonly caseType?: 'CIV' | 'SMC';
  readonly category?: string;
  readonly court?: string;
  readonly judge?: string;
  readonly defendants?: readonly Chosen[];
}

export async function sue(court: Courthouse, chance: Chance, suit: Suit = {}): Promise<Matter> {
  const {
    caseType = 'CIV',
    category = chance.pick(['CONTRACT', 'DEBT', 'DEBT', 'TORT', 'TENANCY']),
    defendants = [{ newParty: person(chance, court.today) }],
    ...forum
  } = suit;
  const isSmall = caseType === 'SMC';
  const plaintiff =
    category === 'TORT'
      ? { newParty: person(chance, court.today) }
      : { partyId: chance.pick(court.regulars.companies.slice(0, -1)) };
  const counsel = isSmall ? undefined : retained(court, chance, 'claimant');
  const matter = await court.open(
    {
      caseType,
      category,
      judge: isSmall ? MAGISTRATE : chance.pick(JUDGES),
      ...forum,
      pleading: 'COMPLAINT',
      participants: [
        { role: 'PLAINTIFF', ...plaintiff, counsel },
        ...defendants.map((defendant) => ({ role: 'DEFENDANT', ...defendant })),
      ],
    },
    forum.court ? 'admin' : 'clerk',
  );
  await court.window.pay(matter, chance);
  return matter;
}

export async function* answer(
  court: Courthouse,
  chance: Chance,
  matter: Matter,
  label = 'D-1',
): Steps {
  yield* service(matter, chance, label);
  yield chance.between(8, 15);
  const participantId = await matter.idOf(label);
  await matter.run(enterAppearance, { participantId, ...retained(court, chance, 'respondent') });
  await matter.fileFor(label, 'ANSWER', 'Denies liability and raises affirmative defenses.');
}

export async function judgeForPlaintiff(
  matter: Matter,
  amountCents: number,
  disposition: string,
): Promise<string> {
  const { judgmentId } = await matter.run(enterJudgment, {
    creditorIds: [await matter.idOf('P-1')],
    debtorIds: [await matter.idOf('D-1')],
    awards: [
      { kind: 'PRINCIPAL', amountCents },
      { kind: 'INTEREST', amountCents: Math.round(amountCents / 24) },
      { kind: 'COSTS', amountCents: amountCents > 500_000 ? 28_500 : 9500 },
    ],
    expiresOn: matter.daysAgo(-3652),
    disposition,
  });
  await matter.close();
  return judgmentId;
}

async function* collection(matter: Matter, chance: Chance, judgmentId: string): Steps {
  yield chance.between(20, 90);
  if (chance.percent(45)) {
    await matter.run(satisfyJudgment, { judgmentId });
    await matter.run(completeCase, {});
  } else if (chance.percent(40)) {
    await matter.run(satisfyJudgment, { judgmentId, amountCents: 25_000 });
  }
}

async function settle(matter: Matter): Promise<void> {
  await matter.fileFor('P-1', 'NOTICE', 'The parties have settled and ask for dismissal.');
  await matter.run(disposeCase, { disposition: 'SETTLED' });
  await matter.close('SETTLED');
}

export async function* lawsuit(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance);
  yield* answer(court, chance, matter);
  yield chance.between(10, 20);
  await matter.docket('ORDER', 'Scheduling order. Discovery closes in 90 days.');
  yield chance.between(15, 50);
  const text = chance.pick(['To compel answers to interrogatories.', 'To amend the complaint.']);
  yield* contestedMotion(matter, chance, { by: 'P-1', against: 'D-1', text });
  yield chance.between(20, 60);
  if (chance.percent(55)) return settle(matter);
  await matter.docket('HEARING', 'Bench trial held. Exhibits 1 to 14 admitted.');
  const amountCents = chance.between(800_000, 6_500_000);
  yield* collection(matter, chance, await judgeForPlaintiff(matter, amountCents, 'JUDGMENT_BENCH'));
}

export async function* smallClaim(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance, { caseType: 'SMC' });
  yield* service(matter, chance);
  yield chance.between(18, 35);
  if (chance.percent(22)) return settle(matter);
  const isDefault = chance.percent(50);
  const minute = isDefault
    ? 'The defendant did not appear.'
    : 'Both parties appeared and were heard.';
  await matter.docket('HEARING', minute);
  const disposition = isDefault ? 'JUDGMENT_DEFAULT' : 'JUDGMENT_BENCH';
  const amountCents = chance.between(40_000, 480_000);
  yield* collection(matter, chance, await judgeForPlaintiff(matter, amountCents, disposition));
}
