import { randomUUID } from 'node:crypto';
import { workUntilIdle } from '@courtroll/agenda';
import { openCase } from '@courtroll/caseflow';
import { catalogue } from '@courtroll/catalogue';
import { createPipeline, type Installation } from '@courtroll/installation';
import { addDays, instantOf, type Command, type CourtDay, type Subject } from '@courtroll/kernel';
import { mustAccept, type Pipeline } from '@courtroll/pipeline';
import type { z } from 'zod';
import { Matter } from './matter';
import { LARKSPUR, type Staff, type Username } from './staff';
import { Window } from './window';

/** Those whom stories share, by party id. */
export interface Regulars {
  readonly prosecutors: string[];
  readonly defenders: string[];
  readonly attorneys: string[];
  readonly companies: string[];
  readonly defendants: string[];
  readonly vehicles: string[];
}

/** Where stories happen: the real pipeline, the staff, and a clock that is wound by hand. */
export class Courthouse {
  readonly regulars: Regulars = {
    prosecutors: [],
    defenders: [],
    attorneys: [],
    companies: [],
    defendants: [],
    vehicles: [],
  };
  readonly window = new Window(this);
  /** The id of every case that a story has opened. */
  readonly opened = new Set<string>();
  nowMs = 0;
  private readonly pipeline: Pipeline;
  private citations = 0;

  constructor(
    readonly installation: Installation,
    private readonly staff: Staff,
    public today: CourtDay,
  ) {
    // No read model exists yet, and stories name only parties that their staff could find.
    this.pipeline = createPipeline(
      { ...installation, clock: () => instantOf(this.nowMs) },
      async () => true,
    );
  }

  daysAgo(days: number): CourtDay {
    return addDays(this.today, -days);
  }

  /** Rises, with gaps, as the numbers in officers' ticket books do. */
  nextCitationSerial(): number {
    return 204_100 + (this.citations += 17);
  }

  async run<Input extends z.ZodObject, Result extends z.ZodObject, Loaded extends Subject>(
    by: Username,
    command: Command<Input, Result, Loaded>,
    input: z.input<Input>,
  ): Promise<z.output<Result>> {
    const request = { actor: this.staff[by], commandId: randomUUID(), input };
    return mustAccept(await this.pipeline.execute(command, request)).result;
  }

  /** Has the worker do what is due by now. Papers are left for the running service to store as PDFs. */
  work(): Promise<void> {
    return workUntilIdle({
      ...this.installation,
      clock: () => instantOf(this.nowMs),
      pipeline: this.pipeline,
      timers: catalogue.timers,
      onFault(_, error) {
        throw error;
      },
    });
  }

  /** The first of the cases that a command opened. */
  matter({ cases: [first] }: { cases: readonly { id: string }[] }, by: Username = 'clerk'): Matter {
    if (!first) throw new Error('No case was opened.');
    this.opened.add(first.id);
    return new Matter(this, first.id, by);
  }

  async open(
    filing: Omit<z.input<typeof openCase.input>, 'court'> & { court?: string },
    by: Username = 'clerk',
  ): Promise<Matter> {
    const filed = { court: LARKSPUR, location: 'MAIN', ...filing };
    return this.matter(await this.run(by, openCase, filed), by);
  }
}
