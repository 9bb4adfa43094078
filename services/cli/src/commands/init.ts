import { loadCourtProfile, type ProfileFile } from '@courtroll/courts';
import { operate } from '@courtroll/installation';
import { readJsonFile } from '@courtroll/tables';
import { Command } from 'commander';
import { appointAdministrator, FIRST_ADMINISTRATOR } from '../administrator';
import { dataOption, withInstallation, type DataOptions } from '../support';

interface InitOptions extends DataOptions {
  readonly profile: string;
  readonly admin: string;
}

export function initCommand(): Command {
  return new Command('init')
    .description('make a court from a profile file, or bring one up to date with it')
    .requiredOption('--profile <file>', 'the court profile')
    .option('--admin <username>', 'the account that administers the court', FIRST_ADMINISTRATOR)
    .addOption(dataOption())
    .action(async (options: InitOptions) => {
      const file = (await readJsonFile(options.profile)) as ProfileFile;
      await withInstallation(options, async (installation) => {
        const { rowsSet } = await operate(installation, loadCourtProfile, file);
        const court = file.code.trim().toUpperCase();
        console.log(`${file.name} (${court}): ${rowsSet} table rows set.`);
        console.log(await appointAdministrator(installation, court, options.admin));
      });
    });
}
