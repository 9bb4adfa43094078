import { closeCase } from '@courtroll/caseflow';
import {
  caseStream,
  fileDocketEntry,
  participantsSlice,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import { chargesSlice, liveCharges } from '@courtroll/charges';
import type { Command, CourtDay, ReadStream, Slice } from '@courtroll/kernel';
import type { z } from 'zod';
import type { Courthouse } from './courthouse';
import type { Username } from './staff';

type WithoutCase<Input extends z.ZodObject> = Omit<z.input<Input>, 'caseId'>;

/** One case in a story, with the member of staff who usually works on it. */
export class Matter {
  constructor(
    private readonly court: Courthouse,
    readonly id: string,
    private readonly clerk: Username,
  ) {}

  run<Input extends z.ZodObject, Result extends z.ZodObject>(
    command: Command<Input, Result, CaseFile>,
    input: WithoutCase<Input>,
    by = this.clerk,
  ): Promise<z.output<Result>> {
    return this.court.run(by, command, { ...input, caseId: this.id } as z.input<Input>);
  }

  daysAgo(days: number): CourtDay {
    return this.court.daysAgo(days);
  }

  file(): Promise<ReadStream> {
    return this.court.installation.journal.read(caseStream(this.id));
  }

  async state<State>(slice: Slice<State>): Promise<State> {
    return (await this.file()).state(slice);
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

  /** Returns the entry's number. */
  async docket(
    code: string,
    text: string,
    more: Partial<WithoutCase<typeof fileDocketEntry.input>> = {},
  ): Promise<number> {
    return (await this.run(fileDocketEntry, { code, text, ...more })).number;
  }

  async fileFor(label: string, code: string, text: string, answers?: number): Promise<number> {
    const { id: filerId, standing } = await this.participant(label);
    return this.docket(code, text, { filerId, answers, electronic: standing === 'CLAIMANT' });
  }

  async rule(answers: number, result: string, text: string): Promise<void> {
    await this.run(fileDocketEntry, { code: 'RULING', answers, result, text }, 'judge');
  }

  async close(closureReason = 'DECIDED'): Promise<void> {
    await this.run(closeCase, { closureReason, leaveOwing: true });
  }
}
