import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openLog } from '@courtroll/installation';
import { verifyLog } from '@courtroll/journal';
import { Command } from 'commander';
import { dataOption, settingsFor, type DataOptions } from '../support';

export function verifyCommand(): Command {
  return new Command('verify')
    .description('check every event’s hash and chain; exit 0 if the log is intact and 1 if not')
    .option('--json', 'print the result as JSON')
    .addOption(dataOption())
    .action(async (options: DataOptions & { json?: boolean }) => {
      const settings = settingsFor(options);
      if (!settings.eventStoreUrl && !existsSync(join(settings.dataFolder, 'log.sqlite'))) {
        throw new Error(`There is no log in ${settings.dataFolder}.`);
      }
      // Only the log is opened: whoever checks it needs no key.
      const log = await openLog(settings);
      const result = await verifyLog(log).finally(() => log.close());
      const summary = result.intact
        ? `The log is intact: ${result.events.toLocaleString('en-US')} events.`
        : result.fault;
      console.log(options.json ? JSON.stringify(result) : summary);
      process.exitCode = result.intact ? 0 : 1;
    });
}
