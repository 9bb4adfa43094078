import { afterAll, beforeAll, describe } from '@jest/globals';
import { announce, dockerRuns, findOnPath, reportMissing } from './machine';

const START_LIMIT_MS = 300_000;

export interface Server {
  readonly url: string;
  stop(): Promise<void>;
}

/** What a suite is given. Use it inside tests and hooks; all it starts is stopped after them. */
export interface Engine {
  /** Somewhere new to keep data, which child processes can reach too. */
  freshUrl(): Promise<string>;
}

export interface EngineRecipe {
  readonly name: string;
  readonly urlVariable?: string;
  readonly binary: string;
  startBinary(path: string): Promise<Server>;
  startContainer(): Promise<Server>;
  /** The last resort, in place of a skip. */
  startStandIn?(): Promise<Server>;
  /** Makes an empty space on a shared server. Without it, each fresh URL is a server of its own. */
  partition?(url: string): Server;
}

export interface Source {
  readonly description: string;
  start(): Promise<Server>;
}

export function findEngine(recipe: EngineRecipe): Source | undefined {
  const { name, urlVariable, binary, startContainer, startStandIn } = recipe;
  const url = urlVariable && process.env[urlVariable];
  if (url) {
    const start = async (): Promise<Server> => ({ url, stop: async () => undefined });
    return { description: `the ${name} at ${urlVariable}`, start };
  }
  const path = findOnPath(binary);
  if (path) return { description: `${binary} from PATH`, start: () => recipe.startBinary(path) };
  if (dockerRuns()) return { description: `${name} in a container`, start: startContainer };
  if (startStandIn) {
    return { description: `a stand-in for ${name}, not a real server`, start: startStandIn };
  }
  const ways = [urlVariable && `set ${urlVariable}`, `put ${binary} on PATH`].filter(Boolean);
  reportMissing(`No ${name} was found: ${ways.join(', ')} or start Docker.`);
  return undefined;
}

function describeOn(source: Source, recipe: EngineRecipe, body: (engine: Engine) => void): void {
  const started: Server[] = [];
  let first: Server | undefined;
  const keep = (server: Server): Server => {
    started.unshift(server);
    return server;
  };
  // Started ahead of the tests, since pulling an image may take longer than a test is given.
  beforeAll(async () => {
    first = keep(await source.start());
  }, START_LIMIT_MS);
  body({
    async freshUrl() {
      const server = first;
      if (server && recipe.partition) return keep(recipe.partition(server.url)).url;
      first = undefined;
      return (server ?? keep(await source.start())).url;
    },
  });
  // Declared last, so that the suite's own hooks close their connections first.
  afterAll(async () => {
    const failures: unknown[] = [];
    for (const server of started) await server.stop().catch((error) => failures.push(error));
    if (failures.length > 0) throw new AggregateError(failures, `${recipe.name} did not stop.`);
  }, START_LIMIT_MS);
}

export function describeWithEngine(
  recipe: EngineRecipe,
  title: string,
  body: (engine: Engine) => void,
): void {
  const source = findEngine(recipe);
  if (!source) {
    describe.skip(title, () => body({ freshUrl: () => Promise.reject(new Error('Skipped.')) }));
    return;
  }
  announce(`"${title}" runs on ${source.description}.`);
  describe(`${title} (on ${source.description})`, () => describeOn(source, recipe, body));
}
