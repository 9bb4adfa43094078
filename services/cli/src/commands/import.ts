import { join } from 'node:path';
import { listCourts } from '@courtroll/courts';
import {
  importFiles,
  readMapping,
  withRehearsalInstallation,
  type ImportProgress,
  type ImportReport,
} from '@courtroll/importer';
import { logReader, type Installation } from '@courtroll/installation';
import { formatMoney } from '@courtroll/kernel';
import { PROJECTIONS } from '@courtroll/projections';
import { catchUp } from '@courtroll/read-models';
import { Command } from 'commander';
import { appointAdministrator, FIRST_ADMINISTRATOR } from '../administrator';
import {
  dataOption,
  progressLine,
  settingsFor,
  withInstallation,
  type DataOptions,
} from '../support';

const SHOWN_REJECTS = 10;
const SHOWN_PLACES = 5;

interface Options extends DataOptions {
  readonly mapping: string;
  readonly dryRun?: boolean;
  readonly json?: boolean;
  readonly rejects?: string;
}

const figure = (count: number): string => count.toLocaleString('en-US');
const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${count === 1 ? one : many}`;

function progressText(progress: ImportProgress): string {
  return progress.phase === 'reading'
    ? `Reading: ${counted(progress.rows, 'row')}`
    : `Converting: ${figure(progress.done)} of ${counted(progress.cases, 'case')}`;
}

function rejectLines({ rejected, rejects, rejectsFile }: ImportReport): string[] {
  if (rejected === 0) return ['No row was rejected.'];
  const where = rejectsFile
    ? `They are in ${rejectsFile}. Mend that file and import it.`
    : 'Add --rejects FILE to save them.';
  return [
    `${counted(rejected, 'row was', 'rows were')} rejected and NOT imported. ${where}`,
    ...rejects
      .slice(0, SHOWN_REJECTS)
      .map(
        ({ file, line, column, cause }) =>
          `  ${file}:${line}${column ? `, ${column}` : ''}: ${cause}`,
      ),
    ...(rejected > SHOWN_REJECTS ? [`  and ${figure(rejected - SHOWN_REJECTS)} more`] : []),
  ];
}

function warningLines({ warnings }: ImportReport, isOneFile: boolean): string[] {
  return warnings.map(({ message, count, places }) => {
    const shown = places
      .slice(0, SHOWN_PLACES)
      .map(({ file, line }) => (isOneFile ? line : `${file}:${line}`));
    const more = count > shown.length ? ` and ${figure(count - shown.length)} more` : '';
    return `Warning: ${message} See ${count === 1 ? 'line' : 'lines'} ${shown.join(', ')}${more}.`;
  });
}

function moneyLines(report: ImportReport): string[] {
  const { assessedCents, paidCents, owingCents, casesNotBalancing, adjustmentCents } = report;
  const money = (cents: number): string => formatMoney(cents, report.currency);
  if (assessedCents + paidCents + owingCents === 0) return [];
  const opening = `Opening balances: ${money(assessedCents)} assessed, ${money(paidCents)} paid, ${money(owingCents)} owing.`;
  if (casesNotBalancing === 0) return [opening];
  const list = report.dryRun ? 'Add --json' : 'Run courtroll report conversion-adjustments';
  return [
    opening,
    `${counted(casesNotBalancing, 'case does', 'cases do')} not balance, by a net ${money(adjustmentCents)}. ${list} to list them.`,
  ];
}

function summary(report: ImportReport, isOneFile: boolean): string {
  const { court, dryRun, casesSkipped, casesExtended } = report;
  const added = `${counted(report.cases, 'case')}, ${counted(report.charges, 'charge')} and ${counted(report.docketEntries, 'docket entry', 'docket entries')}`;
  return (
    [
      ...(dryRun ? ['Dry run: nothing was recorded.'] : []),
      `Read ${counted(report.rows, 'row')}. ${dryRun ? 'A real run would add' : 'Added'} ${added} to ${court}.`,
      ...(casesSkipped + casesExtended > 0
        ? [
            `Already on record: ${counted(casesSkipped, 'case')} skipped, ${figure(casesExtended)} added to.`,
          ]
        : []),
      ...moneyLines(report),
      ...warningLines(report, isOneFile),
      ...rejectLines(report),
    ]
      // A cause quotes the file, whose control characters must not reach the terminal.
      .map((line) => line.replace(/\p{Cc}/gu, ' '))
      .join('\n')
  );
}

/** In the data folder, since the source's may be read-only and rejects hold personal data. */
function defaultRejectsPath({ settings, clock }: Installation): string {
  return join(settings.dataFolder, `import-${clock().replace(/[:.]/g, '-')}.rejects.csv`);
}

async function run(files: readonly string[], options: Options): Promise<ImportReport> {
  const { dryRun, rejects } = options;
  const line = progressLine();
  const request = {
    ...{ files, dryRun, mapping: await readMapping(options.mapping) },
    onProgress: (progress: ImportProgress) => line.update(progressText(progress)),
  };
  const report = await (dryRun
    ? withRehearsalInstallation(settingsFor(options), (installation) =>
        importFiles(installation, { ...request, rejectsPath: rejects }),
      )
    : withInstallation(options, async (installation) => {
        const rejectsPath = rejects ?? defaultRejectsPath(installation);
        const courtsBefore = await listCourts(logReader(installation));
        const imported = await importFiles(installation, { ...request, rejectsPath });
        // Otherwise nobody could sign in to a court that the mapping has just made.
        if (!courtsBefore.includes(imported.court)) {
          const signIn = await appointAdministrator(
            installation,
            imported.court,
            FIRST_ADMINISTRATOR,
          );
          line.finish(`Made the court ${imported.court}. ${signIn}`);
        }
        line.finish('Converted. Bringing search and dockets up to date.');

        await catchUp(installation, PROJECTIONS);
        return imported;
      }));
  line.finish('Finished.');
  return report;
}

export function importCommand(): Command {
  return new Command('import')
    .description('load cases from another system’s CSV files, through a mapping')
    .argument('<file...>', 'the files to load')
    .requiredOption('--mapping <file>', 'what the columns mean (see docs/import.md)')
    .option('--dry-run', 'report what would be added and rejected, and record nothing')
    .option('--json', 'print the report as JSON')
    .option('--rejects <file>', 'where to write rejected rows (default: in the data folder)')
    .addOption(dataOption())
    .action(async (files: string[], options: Options) => {
      const report = await run(files, options);
      const text = options.json
        ? JSON.stringify(report, null, 2)
        : summary(report, files.length === 1);
      process.stdout.write(`${text}\n`);
    });
}
