import {
  caseOnRecord,
  defineCaseCommand,
  participantsSlice,
  type CaseFile,
  type Minute,
} from '@courtroll/cases';
import type { Profile, Row } from '@courtroll/courts';
import { joined, latest, refuse, type CourtDay, type Permission } from '@courtroll/kernel';
import { money, parcelsSlice, type Parcel } from '@courtroll/ledger';
import { z } from 'zod';
import { bailSlice, type Bond, type BondStatus } from './bond';
import { BOND_STEPS, BondAdvanced, type BondStep } from './events';
import { bondsCovering } from './standing';

export const bondNumber = z.int().min(1).describe('The number of the bond, in its court.');

export function bailRules(profile: Profile): Row<'bailRules'> {
  const message = 'The court’s profile has no bail rules.';
  return profile.find('bailRules', 'RULES') ?? refuse('BLOCKED', 'NO_BAIL_RULES', message);
}

/** A defendant in one of the cases that an order or a bond covers. */
export interface Covered {
  readonly file: CaseFile;
  readonly participantId: string;
}

export interface Happening {
  readonly on?: CourtDay;
  readonly reason: string;
  readonly cents?: number;
  readonly obligationId?: string;
}

/** One bond inside a command, with every case that it covers. */
export class BondFile {
  private constructor(
    readonly number: number,
    readonly keeper: CaseFile,
    readonly covered: readonly Covered[],
  ) {}

  static async of(
    keeper: CaseFile,
    { number, participantId, alsoCovers }: Bond,
  ): Promise<BondFile> {
    const covered = [{ file: keeper, participantId }];
    for (const other of alsoCovers)
      covered.push({ ...other, file: await caseOnRecord(keeper.tx, other.caseId) });
    return new BondFile(number, keeper, covered);
  }

  get bond(): Bond {
    const bond = this.keeper.state(bailSlice).bonds.find(({ number }) => number === this.number);
    if (!bond) throw new Error(`Case ${this.keeper.id} keeps no bond ${this.number}.`);
    return bond;
  }

  /** Its cash, wherever in its cases that is. */
  parcels(wanted: (parcel: Parcel) => boolean): { file: CaseFile; parcel: Parcel }[] {
    const { depositId } = this.bond;
    return this.covered.flatMap(({ file }) =>
      file
        .state(parcelsSlice)
        .filter((parcel) => depositId && parcel.deposit?.id === depositId && wanted(parcel))
        .map((parcel) => ({ file, parcel })),
    );
  }

  require(...statuses: readonly BondStatus[]): void {
    const { status, statusSince } = this.bond;
    if (statuses.includes(status)) return;
    const message = `Bond ${this.number} has been ${status.toLowerCase()} since ${statusSince}.`;
    refuse('BLOCKED', 'WRONG_BOND_STATUS', message);
  }

  /** The day given, or today, which cannot come before the bond stood as it does. */
  day(given: CourtDay | undefined): CourtDay {
    const { statusSince } = this.bond;
    const on = this.keeper.profile.pastDay(given, 'on');
    if (!given || on >= statusSince) return on;
    const message = `The bond has only stood as it does since ${statusSince}.`;
    return refuse('INVALID', 'DATE_OUT_OF_ORDER', message, 'on');
  }

  docket({ cents, text, ...minute }: Minute & { readonly cents?: number }): void {
    const amount = cents ? `, ${money(this.keeper.profile, cents)}` : '';
    for (const { file, participantId } of this.covered) {
      file.docket({
        ...minute,
        on: minute.on && latest(minute.on, file.case.filedOn),
        text: joined([`Bond ${this.number}${amount}.`, text]),
        concerns: [participantId],
        financial: true,
      });
    }
  }

  record(step: BondStep, happening: Happening): CourtDay {
    const on = latest(happening.on ?? this.keeper.profile.today, this.bond.statusSince);
    this.keeper.record(BondAdvanced, { ...happening, number: this.number, step, on }, on);
    return on;
  }

  advance(step: BondStep, happening: Happening): void {
    const { cents, reason: text } = happening;
    const on = this.record(step, happening);
    this.docket({ code: `BOND_${step}`, title: BOND_STEPS[step], cents, text, on });
  }
}

/** For the court's own rules, which reach a bond wherever it is kept. */
export async function bondsOf(file: CaseFile, participantId?: string): Promise<BondFile[]> {
  const found: BondFile[] = [];
  for (const cover of await bondsCovering(file.tx, file)) {
    if (participantId && cover.participantId !== participantId) continue;
    found.push(await BondFile.of(await caseOnRecord(file.tx, cover.keeperId), cover.bond));
  }
  return found;
}

function isKnown({ file, participantId }: Covered): boolean {
  const subject = file.state(participantsSlice).find(({ id }) => id === participantId);
  return file.tx.sees(subject?.confidential ? { ...file.scope, level: 'NON_PUBLIC' } : file.scope);
}

/** A bond that is withheld from the actor is refused as one that does not exist. */
export async function loadBond(file: CaseFile, number: number): Promise<BondFile> {
  const found = (await bondsOf(file)).find((one) => one.number === number);
  const needed = found?.covered.filter((one) => [file.id, found.keeper.id].includes(one.file.id));
  if (!found || !needed?.every(isKnown))
    refuse('NOT_FOUND', 'UNKNOWN_BOND', 'This case has no such bond.', 'number');
  file.tx.authorise(found.keeper.scope);
  return found;
}

type BondInput<Input extends z.ZodRawShape> = { number: typeof bondNumber } & Input;

/** Declares a command on one bond, which any of its cases may name, closed or not. */
export function defineBondCommand<Input extends z.ZodRawShape>(declaration: {
  name: string;
  description: string;
  permission: Permission;
  internal?: true;
  input: Input;
  decide(input: z.output<z.ZodObject<Input>>, bond: BondFile): void | Promise<void>;
}): ReturnType<typeof defineCaseCommand<BondInput<Input>>> {
  return defineCaseCommand<BondInput<Input>>({
    ...declaration,
    evenIfClosed: true,
    input: { number: bondNumber, ...declaration.input },
    async decide(given, file) {
      const input = given as unknown as z.output<z.ZodObject<Input>> & { number: number };
      await declaration.decide(input, await loadBond(file, input.number));
    },
  });
}
