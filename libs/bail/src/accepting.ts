import { mention, type CaseFile } from '@courtroll/cases';
import { defineSlice, joined, refuse, sumOf, type DataOf } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { BondedUnderWarrant, outstandingAt, type Warrant } from '@courtroll/warrants';
import { bailSlice, type Bond } from './bond';
import { BondFile, bondsOf, type Covered } from './bond-file';
import { BOND_KINDS, BondExtended, BondNumbered, BondPosted, type BondKind } from './events';
import { bailOrderFor, securedBy } from './standing';

/** No clerk may take a bond that the judge has ruled out. */
export function refuseIfRuledOut(covered: readonly Covered[], kind: BondKind): void {
  for (const { file, participantId } of covered) {
    const { decision = 'SET', kinds = [], on } = bailOrderFor(file, participantId) ?? {};
    if (decision !== 'SET')
      refuse('BLOCKED', 'HELD_WITHOUT_BAIL', `Bail was ${decision.toLowerCase()} on ${on}.`);
    if (kinds.length > 0 && !kinds.includes(kind)) {
      const allowed = kinds.map((one) => BOND_KINDS[one].toLowerCase()).join(' or ');
      refuse('BLOCKED', 'KIND_NOT_ALLOWED', `The bail order allows only: ${allowed}.`, 'kind');
    }
  }
}

function warrantsOn({ file, participantId }: Covered): Warrant[] {
  return outstandingAt(file, file.tx.now).filter((one) => one.participantId === participantId);
}

function warrantWarnings(covered: Covered, kind: BondKind): string[] {
  return warrantsOn(covered).map(({ number, conditions }) =>
    joined([
      `Warrant ${number} is outstanding, and a bond does not recall it.`,
      conditions.includes('NO_BAIL') && 'It allows no bail.',
      conditions.includes('CASH_ONLY') && kind !== 'CASH' && 'It allows only cash.',
      conditions.includes('NO_OWN_RECOGNISANCE') &&
        kind === 'OWN_RECOGNISANCE' &&
        'It allows no release on own recognizance.',
    ]),
  );
}

/** What a clerk must read before taking this bond. Empty if nothing. */
export async function warningFor(
  covered: readonly [Covered, ...Covered[]],
  { kind, amountCents }: Pick<Bond, 'kind' | 'amountCents'>,
): Promise<string> {
  const [{ file, participantId }] = covered;
  const order = bailOrderFor(file, participantId);
  const standing = (await bondsOf(file, participantId)).filter(
    ({ bond }) => bond.status === 'POSTED',
  );
  const posted = sumOf(standing, ({ bond }) => securedBy(bond));
  const wanted = Math.max(0, (order?.amountCents ?? 0) - posted);
  const isPromise = kind === 'OWN_RECOGNISANCE' && order?.kinds.includes(kind);
  return joined([
    ...covered.flatMap((one) => warrantWarnings(one, kind)),
    standing.length > 0 && wanted === 0
      ? `Bond ${standing.at(-1)?.number} already stands for them.`
      : order &&
        !isPromise &&
        amountCents !== wanted &&
        `The bail order calls for ${money(file.profile, wanted)}${posted > 0 ? ' more' : ''}.`,
  ]);
}

const lastNumber = defineSlice(0, (on) => on(BondNumbered, (_, { number }) => number));

async function numberBond({ tx, profile: { code: court } }: CaseFile): Promise<number> {
  const counter = await tx.read({ name: `bonds-${court}`, lastEventOnly: true });
  const number = counter.state(lastNumber) + 1;
  counter.record(BondNumbered, { number }, { court });
  return number;
}

type Posted = Omit<DataOf<typeof BondPosted>, 'number' | 'participantId' | 'alsoCovers'>;

/** Numbers and dockets a bond. The first case keeps it. Returns its number. */
export async function accept(
  [{ file, participantId }, ...others]: readonly [Covered, ...Covered[]],
  posted: Posted,
): Promise<number> {
  const { kind, on, amountCents, postedBy, suretyId } = posted;
  const number = await numberBond(file);
  const alsoCovers = others.map((one) => ({
    caseId: one.file.id,
    participantId: one.participantId,
  }));
  file.record(BondPosted, { ...posted, number, participantId, alsoCovers }, on);
  for (const other of others)
    other.file.record(
      BondExtended,
      { number, caseId: file.id, participantId: other.participantId },
      on,
    );

  const bond = await BondFile.of(file, file.state(bailSlice).bonds.at(-1) as Bond);
  const subject = file.participant(participantId, 'participantId');
  const whom = others.length > 0 ? `, in ${others.length + 1} cases` : ` for ${mention(subject)}`;
  // A cash depositor has no part in the case, so the register does not name them.
  const surety = suretyId && !postedBy.confidential && `Surety: ${postedBy.name}.`;
  const text = joined([`${BOND_KINDS[kind]}${whom}.`, surety]);
  bond.docket({ code: 'BOND_POSTED', title: 'Bond posted', cents: amountCents, text, on });
  // They walk out believing that they are no longer wanted, and could be arrested again.
  for (const one of bond.covered) {
    for (const warrant of warrantsOn(one))
      one.file.record(BondedUnderWarrant, { number: warrant.number, bond: number, on });
  }
  return number;
}
