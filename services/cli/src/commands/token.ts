import { loadProfile } from '@courtroll/courts';
import { issueProgramToken, logReader } from '@courtroll/installation';
import { Command } from 'commander';
import { requireCourts } from '../courts';
import { dataOption, withInstallation, type DataOptions } from '../support';

interface TokenOptions extends DataOptions {
  readonly role: string;
  readonly court?: string;
}

export function tokenCommand(): Command {
  return new Command('token')
    .description('make a program’s account with one role, and print its bearer token')
    .requiredOption(
      '--role <role>',
      'a staff role, such as admin, clerk, cashier, judge, auditor, analyst, partner or filer',
    )
    .option('--court <code>', 'the court (default: every court that has the role)')
    .addOption(dataOption())
    .action((options: TokenOptions) =>
      withInstallation(options, async (installation) => {
        const codes = options.court
          ? [options.court.toUpperCase()]
          : await requireCourts(installation);
        const profiles = await Promise.all(
          codes.map((code) => loadProfile(logReader(installation), code)),
        );
        const courts = profiles
          .filter((profile) => profile.find('roles', options.role))
          .map(({ code }) => code);
        if (courts.length === 0) {
          const known = new Set(
            profiles.flatMap((profile) =>
              profile.rows('roles').map(({ code }) => code.toLowerCase()),
            ),
          );
          throw new Error(
            `There is no role "${options.role}". The roles are: ${[...known].join(', ')}.`,
          );
        }
        console.log(await issueProgramToken(installation, courts, options.role));
      }),
    );
}
