import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { jest } from '@jest/globals';
import { findChromium } from './chromium';
import { findEngine, type EngineRecipe, type Server } from './engine';
import { freePort, LOOPBACK } from './free-port';
import { startKurrentStandIn } from './kurrent-stand-in/stand-in';
import { startProcess } from './servers';
import { temporaryFolder } from './temporary-folder';

const serverAt = async (url: string): Promise<Server> => ({ url, stop: async () => undefined });

const RECIPE: EngineRecipe = {
  name: 'ExampleDB',
  urlVariable: 'EXAMPLE_URL',
  binary: 'exampled',
  startBinary: () => serverAt('binary'),
  startContainer: () => serverAt('container'),
};

// The programs on this PATH are shell scripts.
(process.platform === 'win32' ? describe.skip : describe)('finding an engine', () => {
  let folder: string;
  let printed: string;

  function install(name: string, script: string): void {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }

  async function found(recipe = RECIPE): Promise<string | undefined> {
    return (await findEngine(recipe)?.start())?.url;
  }

  beforeEach(() => {
    [folder, printed] = [temporaryFolder(), ''];
    jest.replaceProperty(process, 'env', { PATH: folder });
    jest.spyOn(process.stderr, 'write').mockImplementation((line) => Boolean((printed += line)));
  });
  afterEach(() => jest.restoreAllMocks());

  it('prefers a URL to a binary, that to a container, and that to a stand-in', async () => {
    const recipe = { ...RECIPE, startStandIn: () => serverAt('stand-in') };
    expect(await found(recipe)).toBe('stand-in');
    install('docker', 'echo linux');
    expect(await found(recipe)).toBe('container');
    install('exampled', '');
    expect(await found(recipe)).toBe('binary');
    process.env['EXAMPLE_URL'] = 'given';
    expect(await found(recipe)).toBe('given');
  });

  it('says why it skips, and is not fooled by a Docker without its daemon', async () => {
    install('docker', 'exit 1');
    expect(await found()).toBeUndefined();
    expect(printed).toMatch(/^Skipped: No ExampleDB was found: set EXAMPLE_URL, put exampled on/);
  });

  it('fails where skipping is forbidden', () => {
    process.env['COURTROLL_TEST_REQUIRE_ENGINES'] = '1';
    expect(() => findEngine(RECIPE)).toThrow(/No ExampleDB was found.*forbids skipping/);
  });

  it('finds Chromium on PATH, unless told where it is', () => {
    install('chromium', '');
    install('chosen', '');
    expect(findChromium()).toBe(join(folder, 'chromium'));
    process.env['COURTROLL_TEST_CHROMIUM'] = join(folder, 'chosen');
    expect(findChromium()).toBe(join(folder, 'chosen'));
    process.env['COURTROLL_TEST_CHROMIUM'] = join(folder, 'absent');
    expect(findChromium).toThrow('not a program');
  });
});

describe('a server process', () => {
  const isReady = async (url: string): Promise<boolean> => (await fetch(url)).ok;

  async function start(script: string): Promise<Server> {
    const port = await freePort();
    const args = ['-e', script, `${port}`];
    return startProcess({
      path: process.execPath,
      args,
      url: `http://${LOOPBACK}:${port}`,
      isReady,
    });
  }

  it('answers once started, and no longer once stopped', async () => {
    const server = await start(
      `http.createServer((_, reply) => reply.end()).listen(process.argv[1], '${LOOPBACK}')`,
    );
    expect(await isReady(server.url)).toBe(true);
    await server.stop();
    await expect(isReady(server.url)).rejects.toThrow();
  });

  it('that ends early is reported with its output', async () => {
    await expect(start('console.error("No room.")')).rejects.toThrow(
      /before it was ready:\nNo room/,
    );
  });
});

describe('the KurrentDB stand-in', () => {
  it('serves the real client in a child process, by the rules of the real server', async () => {
    const script = `
      const { KurrentDBClient, jsonEvent } = require('@kurrent/kurrentdb-client');
      const client = KurrentDBClient.connectionString(process.argv[1]);
      const to = (streamName) =>
        ({ streamName, expectedState: 'no_stream', events: [jsonEvent({ type: 'T', data: {} })] });
      (async () => {
        const twice = await client.multiStreamAppend([to('a'), to('A')]).catch((e) => e.message);
        await client.multiStreamAppend([to('a'), to('b')]);
        const streams = [];
        for await (const { event } of client.readAll()) streams.push(event.streamId);
        console.log(JSON.stringify({ twice, streams }));
      })();`;
    const standIn = await startKurrentStandIn();
    try {
      const { stdout } = await promisify(execFile)(process.execPath, ['-e', script, standIn.url]);
      expect(JSON.parse(stdout)).toEqual({
        twice: expect.stringContaining('named twice'),
        streams: ['$stats', '$settings', 'a', 'b', '$stats'],
      });
    } finally {
      await standIn.stop();
    }
  });
});
