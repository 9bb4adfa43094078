import { randomUUID } from 'node:crypto';
import { stuckWork } from '@courtroll/agenda';
import { openCase } from '@courtroll/caseflow';
import { caseStream } from '@courtroll/cases';
import { loadCourtProfile, loadProfile, type Profile, type ProfileFile } from '@courtroll/courts';
import { DocketQueries } from '@courtroll/dockets-projection';
import {
  createPipeline,
  logReader,
  openInstallation,
  settingsFrom,
  type Environment,
  type Installation,
} from '@courtroll/installation';
import {
  instant,
  OPERATOR,
  type Actor,
  type Command,
  type Instant,
  type ReadStream,
  type RecordedEvent,
  type Refusal,
  type Subject,
} from '@courtroll/kernel';
import { partyDirectory, PartyQueries } from '@courtroll/parties-projection';
import { mustAccept, type Outcome, type Pipeline } from '@courtroll/pipeline';
import { PROJECTIONS } from '@courtroll/projections';
import { catchUp, ReadModels } from '@courtroll/read-models';
import { temporaryFolder } from '@courtroll/test-engines';
import { afterAll } from '@jest/globals';
import type { z } from 'zod';
import { testProfile } from './profile';

export { PROJECTIONS };

/** Mid-morning on Monday 9 March 2026 at the test court. */
export const TEST_NOW = '2026-03-09T15:00:00.000Z';

const open: TestCourt[] = [];

afterAll(async () => {
  for (const court of open.splice(0)) await court.installation.close();
});

interface Options {
  readonly as?: Actor;
  readonly commandId?: string;
  readonly dryRun?: boolean;
}

type Send<Answer extends 'outcome' | 'result' | 'refusal' | 'events'> = <
  Input extends z.ZodObject,
  Result extends z.ZodObject,
  Loaded extends Subject,
>(
  command: Command<Input, Result, Loaded>,
  input: z.input<Input>,
  options?: Options,
) => Promise<
  {
    outcome: Outcome<z.output<Result>>;
    result: z.output<Result>;
    refusal: Refusal;
    events: RecordedEvent[];
  }[Answer]
>;

/** The real pipeline, stores and projections on a temporary folder, with a clock that tests set. */
export class TestCourt {
  readonly pipeline: Pipeline;

  private constructor(
    readonly installation: Installation,
    readonly readModels: ReadModels,
    private readonly time: { now: Instant },
  ) {
    const directory = partyDirectory(() => readModels.view());
    this.pipeline = createPipeline(installation, async (actor, ref) => {
      await this.project();
      return directory(actor, ref);
    });
  }

  /** Pass the `COURTROLL_DATA` of another, and no profiles, to open the same court again. */
  static async open(
    profiles: readonly ProfileFile[] = [testProfile()],
    environment: Environment = {},
  ): Promise<TestCourt> {
    const time = { now: instant.parse(TEST_NOW) };
    const settings = settingsFrom({
      COURTROLL_DATA: temporaryFolder(),
      COURTROLL_LOG_LEVEL: 'silent',
      ...environment,
    });
    const installation = await openInstallation(settings, () => time.now);
    const court = new TestCourt(
      installation,
      await ReadModels.open(installation, PROJECTIONS, 0),
      time,
    );
    open.push(court);
    for (const profile of profiles) await court.run(loadCourtProfile, profile);
    return court;
  }

  setTime(now: string): void {
    this.time.now = instant.parse(now);
  }

  profile(court = 'ELM'): Promise<Profile> {
    return loadProfile(logReader(this.installation), court);
  }

  /** Someone with one of the court's staff roles. */
  async staff(role: string, court = 'ELM'): Promise<Actor> {
    const { permissions, caseTypes } = (await this.profile(court)).require('roles', role, {
      field: 'role',
    });
    return { id: `${court}-${role}`, grants: [{ court, permissions, caseTypes }] };
  }

  readonly send: Send<'outcome'> = (
    command,
    input,
    { as = OPERATOR, commandId = randomUUID(), dryRun } = {},
  ) => this.pipeline.execute(command, { actor: as, commandId, input, dryRun });

  readonly run: Send<'result'> = async (...request) =>
    mustAccept(await this.send(...request)).result;

  /** The refusal of a command that must be refused, and must write nothing. */
  readonly refused: Send<'refusal'> = async (...request) => {
    const { log } = this.installation.journal;
    const before = await log.head();
    const outcome = await this.send(...request);
    if (outcome.accepted) throw new Error(`${request[0].name} was accepted.`);
    if ((await log.head()) !== before)
      throw new Error(`${request[0].name} was refused, but wrote to the log.`);
    return outcome.refusal;
  };

  /** The events that an accepted command recorded, less the answer that ends every command. */
  readonly events: Send<'events'> = async (...request) => {
    const { journal } = this.installation;
    const before = await journal.log.head();
    await this.run(...request);
    return journal.decode((await journal.log.readAll(before, 100_000)).slice(0, -1));
  };

  /** Opens a misdemeanour with one defendant and one count, unless told otherwise. */
  async openCase(
    filing: Partial<z.input<typeof openCase.input>> = {},
    options?: Options,
  ): Promise<string> {
    const usual = {
      court: 'ELM',
      caseType: 'MIS',
      filedOn: '2026-02-02',
      participants: [
        { role: 'DEFENDANT', newParty: { name: { first: 'Dana', last: 'Whitlock' } } },
      ],
      charges: [{ offence: 'THEFT', offenceOn: '2026-01-15' }],
    };
    return (await this.run(openCase, { ...usual, ...filing }, options)).cases[0]?.id ?? '';
  }

  /** A case's stream, to read its slices from the log. */
  file(caseId: string): Promise<ReadStream> {
    return this.installation.journal.read(caseStream(caseId));
  }

  project(): Promise<void> {
    return catchUp(this.installation, PROJECTIONS);
  }

  /** Has the worker do all that is due, at this moment if one is given. Nothing may be left stuck. */
  async work(now?: string): Promise<void> {
    if (now) this.setTime(now);
    const { doDueWork } = await import('@courtroll/worker');
    await doDueWork(this.installation, {
      onFault(_, error) {
        throw error;
      },
    });
    const [stuck] = await stuckWork(this.installation.store, 1);
    if (stuck) throw new Error(`The worker is stuck: ${JSON.stringify(stuck.setback)}`);
  }

  /** The read models, brought up to date, as one caller sees them. */
  async queries(as: Actor = OPERATOR): Promise<{ dockets: DocketQueries; parties: PartyQueries }> {
    await this.project();
    const view = this.readModels.view();
    return { dockets: new DocketQueries(view, as), parties: new PartyQueries(view, as) };
  }
}
