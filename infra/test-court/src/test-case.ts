import {
  caseSlice,
  EntryDocketed,
  fileDocketEntry,
  isStruck,
  participantsSlice,
  registerSlice,
  restoreDocketEntry,
  strikeDocketEntry,
  type Case,
  type CaseFile,
  type Entry,
  type Participant,
} from '@courtroll/cases';
import { chargesSlice, liveCharges } from '@courtroll/charges';
import { is, type Actor, type Command, type Refusal, type Slice } from '@courtroll/kernel';
import { listAttorney, type Admission } from '@courtroll/parties';
import type { z } from 'zod';
import type { TestCourt } from './test-court';

type Filing = NonNullable<Parameters<TestCourt['openCase']>[0]>;
type FiledParticipant = NonNullable<Filing['participants']>[number];
type WithoutCase<Input extends z.ZodObject> = Omit<z.input<Input>, 'caseId'>;

/** For a test in which the reason given makes no difference. */
export const reason = 'As ordered.';

/** A refusal's code and the fields it names, as in `DATE_IN_FUTURE at filedOn`. */
export async function faultOf(refused: Promise<Refusal>): Promise<string> {
  const { code, problems } = await refused;
  const fields = problems.flatMap(({ field }) => field ?? []);
  return fields.length > 0 ? `${code} at ${fields.join(', ')}` : code;
}

/** A new person in a role. The last word of `name` is the surname. */
export function named(role: string, name: string): FiledParticipant {
  const words = name.split(' ');
  const last = words.pop();
  return { role, newParty: { name: { first: words.join(' ') || undefined, last } } };
}

export function counts(...offences: string[]): NonNullable<Filing['charges']> {
  return offences.map((offence) => ({ offence, offenceOn: '2026-01-15' }));
}

export const CIVIL_SUIT = {
  caseType: 'CIV',
  charges: [],
  participants: [named('PLAINTIFF', 'Pia Plover'), named('DEFENDANT', 'Dev Dunlin')],
} satisfies Filing;

export const DELINQUENCY = {
  caseType: 'JUV',
  participants: [named('CHILD', 'Kit Youngblood'), named('PARENT', 'Gail Youngblood')],
} satisfies Filing;

export async function addAttorney(
  court: TestCourt,
  last: string,
  admission: Partial<Admission> = {},
): Promise<string> {
  const entry = { court: 'ELM', newParty: { name: { last } }, admission };
  return (await court.run(listAttorney, entry)).partyId;
}

/** One case of a test court, read from the log. */
export class TestCase {
  constructor(
    private readonly court: TestCourt,
    readonly id: string,
  ) {}

  static async open(court: TestCourt, filing: Filing = {}, as?: Actor): Promise<TestCase> {
    return new TestCase(court, await court.openCase(filing, { as }));
  }

  run<Input extends z.ZodObject, Result extends z.ZodObject>(
    command: Command<Input, Result, CaseFile>,
    input: WithoutCase<Input>,
    as?: Actor,
  ): Promise<z.output<Result>> {
    return this.court.run(command, { ...input, caseId: this.id } as z.input<Input>, { as });
  }

  /** What `faultOf` says of a command that must be refused. */
  fault<Input extends z.ZodObject, Result extends z.ZodObject>(
    command: Command<Input, Result, CaseFile>,
    input: WithoutCase<Input>,
    as?: Actor,
  ): Promise<string> {
    const onCase = { ...input, caseId: this.id } as z.input<Input>;
    return faultOf(this.court.refused(command, onCase, { as }));
  }

  async state<State>(slice: Slice<State>): Promise<State> {
    return (await this.court.file(this.id)).state(slice);
  }

  async case(): Promise<Case> {
    const state = await this.state(caseSlice);
    if (!state) throw new Error(`There is no case ${this.id}.`);
    return state;
  }

  async statuses(): Promise<string[]> {
    return (await this.case()).statusHistory.map(({ status }) => status);
  }

  async revision(): Promise<number> {
    return (await this.court.file(this.id)).revision;
  }

  async participant(label: string): Promise<Participant> {
    const found = (await this.state(participantsSlice)).find((one) => one.label === label);
    if (!found) throw new Error(`The case has no ${label}.`);
    return found;
  }

  async idOf(label: string): Promise<string> {
    return (await this.participant(label)).id;
  }

  async chargeIds(): Promise<string[]> {
    return liveCharges(await this.state(chargesSlice)).map(({ id }) => id);
  }

  async entries(): Promise<Entry[]> {
    const events = (await this.court.file(this.id)).eventsAfter(-1);
    return events.flatMap((event) => (is(event, EntryDocketed) ? event.data : []));
  }

  /** The latest entry with this code. */
  async entry(code: string): Promise<Entry> {
    const found = (await this.entries()).findLast((entry) => entry.code === code);
    if (!found) throw new Error(`The register has no ${code}.`);
    return found;
  }

  /** The codes of the entries that are struck. */
  async struck(): Promise<string[]> {
    const register = await this.state(registerSlice);
    const struck = (await this.entries()).filter(({ number }) => isStruck(register, number));
    return struck.map(({ code }) => code);
  }

  async docket(
    code: string,
    more: Partial<z.input<typeof fileDocketEntry.input>> = {},
  ): Promise<number> {
    return (await this.run(fileDocketEntry, { code, filerName: 'A filer', ...more })).number;
  }

  /** Strikes the latest entry with this code, and returns its number. */
  async strike(code: string): Promise<number> {
    const { number } = await this.entry(code);
    await this.run(strikeDocketEntry, { number, reason });
    return number;
  }

  async restore(number: number): Promise<void> {
    await this.run(restoreDocketEntry, { number, reason });
  }
}
