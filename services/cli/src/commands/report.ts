import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { logReader } from '@courtroll/installation';
import { OPERATOR, relocating } from '@courtroll/kernel';
import { PROJECTIONS } from '@courtroll/projections';
import { catchUp, ReadModels } from '@courtroll/read-models';
import {
  REPORT_FORMATS,
  reportNamed,
  REPORTS,
  requireRoom,
  runReport,
  writeReport,
  type Parameter,
  type Report,
  type ReportFormat,
  type ReportRun,
} from '@courtroll/reports';
import { Command, Option } from 'commander';
import { requireCourts } from '../courts';
import { dataOption, withInstallation, type DataOptions } from '../support';

interface Options extends DataOptions {
  readonly from?: string;
  readonly to?: string;
  readonly court?: string;
  readonly format: ReportFormat;
  readonly output?: string;
}

const flagOf = (key: string): string =>
  `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function optionOf(key: string, { kind, description, choices }: Parameter): Option {
  const values = {
    TEXT: 'text',
    NUMBER: 'number',
    MONEY: 'cents',
    CHOICE: 'choice',
    CODE: 'code',
    PARTY: 'party-id',
  };
  const option = new Option(`${flagOf(key)} <${values[kind]}>`, description);
  return choices ? option.choices(Object.keys(choices)) : option;
}

/** The file appears only once it is whole. */
async function save(run: ReportRun, format: ReportFormat, path: string): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeReport(run, format, createWriteStream(partial, { mode: 0o600 }));
    await rename(partial, path);
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => undefined);
    const { code, syscall } = cause as NodeJS.ErrnoException;
    throw syscall ? new Error(`--output: ${path} cannot be written (${code}).`, { cause }) : cause;
  }
}

async function print(run: ReportRun, format: ReportFormat): Promise<void> {
  await writeReport(run, format, process.stdout).catch((error: NodeJS.ErrnoException) => {
    // A reader such as `head` has had all that it wants.
    if (error.code !== 'EPIPE') throw error;
  });
}

async function write(
  name: string,
  options: Options,
  parameters: Record<string, string>,
): Promise<void> {
  const { from, to, court, format, output } = options;
  if (format === 'xlsx' && !output && process.stdout.isTTY)
    throw new Error('A workbook cannot be shown in a terminal. Add --output FILE.');
  await withInstallation(options, async (installation) => {
    await requireCourts(installation);
    await catchUp(installation, PROJECTIONS);
    const readModels = await ReadModels.open(
      installation,
      PROJECTIONS,
      installation.settings.readWaitMs,
    );
    const sources = { reader: readModels.view(), log: logReader(installation), actor: OPERATOR };
    await relocating(flagOf, async () => {
      const run = await runReport(sources, { name, court, from, to, parameters });
      await requireRoom(run, format);
      await (output ? save(run, format, output) : print(run, format));
    });
  });
}

function commandFor({ name, title, description, parameters = {} }: Report): Command {
  const command = new Command(name)
    .summary(title)
    .description(description)
    .configureHelp({ showGlobalOptions: true });
  for (const [key, parameter] of Object.entries(parameters))
    command.addOption(optionOf(key, parameter));
  return command.action((given: Record<string, string>) =>
    write(name, command.optsWithGlobals<Options>(), given),
  );
}

export function reportCommand(): Command {
  const command = new Command('report')
    .description('print a report, with or without a server running')
    .usage('<name> [options]')
    .argument('[name]')
    .option('--from <day>', 'the first day, as YYYY-MM-DD (default: the beginning)')
    .option('--to <day>', 'the last day (default: everything posted)')
    .addOption(
      new Option('--format <format>', 'how to write it').choices(REPORT_FORMATS).default('table'),
    )
    .option('--output <file>', 'where to write it (default: standard output)')
    .option('--court <code>', 'one court (default: all of them)')
    .addOption(dataOption())
    // Reached only with a name that is not a report's, or with none.
    .action(
      (name: string | undefined) =>
        void (name === undefined ? command.help({ error: true }) : reportNamed(name)),
    );
  for (const report of REPORTS) command.addCommand(commandFor(report));
  return command;
}
