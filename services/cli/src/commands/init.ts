import { loadCourtProfile, loadProfile, type ProfileFile } from '@courtroll/courts';
import { logReader, operate, type Installation } from '@courtroll/installation';
import { unique } from '@courtroll/kernel';
import { readJsonFile } from '@courtroll/tables';
import { addUser, findAccount, setUserRoles } from '@courtroll/users';
import { Command } from 'commander';
import { dataOption, withInstallation, type DataOptions } from '../support';

interface InitOptions extends DataOptions {
  readonly profile: string;
  readonly admin: string;
}

/** Makes sure that the account can administer the court. Returns what to tell the operator. */
async function appointAdministrator(
  installation: Installation,
  court: string,
  username: string,
): Promise<string> {
  const profile = await loadProfile(logReader(installation), court);
  const role = profile
    .rows('roles')
    .find(({ permissions }) => permissions.includes('MANAGE_USERS'));
  if (!role)
    throw new Error(
      'No role in the profile has MANAGE_USERS. Add one, or set "standardTables": true, and run this again.',
    );
  const knownId = await installation.credentials.userIdOf(username);
  if (knownId) {
    const account = await findAccount(logReader(installation), knownId);
    const held = account?.memberships.find((membership) => membership.court === court)?.roles ?? [];
    if (!held.includes(role.code))
      await operate(installation, setUserRoles, {
        userId: knownId,
        court,
        roles: unique([...held, role.code]),
      });
    return `${username} administers it, with the password they already have.`;
  }
  const { userId } = await operate(installation, addUser, {
    court,
    username,
    name: 'Administrator',
    roles: [role.code],
  });
  const password = await installation.credentials.issuePassword(userId, username);
  return `Sign in as ${username} with this one-time password: ${password}`;
}

export function initCommand(): Command {
  return new Command('init')
    .description('make a court from a profile file, or bring one up to date with it')
    .requiredOption('--profile <file>', 'the court profile')
    .option('--admin <username>', 'the account that administers the court', 'admin')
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
