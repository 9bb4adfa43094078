import { operate } from '@courtroll/installation';
import { resetPassword, setUserAccess } from '@courtroll/users';
import { Command } from 'commander';
import { dataOption, withInstallation, type DataOptions } from '../support';

export function resetPasswordCommand(): Command {
  return new Command('reset-password')
    .description(
      'enable an account and print a one-time password for it, for when no administrator can',
    )
    .argument('<username>')
    .addOption(dataOption())
    .action((username: string, options: DataOptions) =>
      withInstallation(options, async (installation) => {
        const userId = await installation.credentials.userIdOf(username);
        if (!userId) throw new Error(`Nobody signs in as ${username}.`);
        await operate(installation, setUserAccess, { userId, enabled: true });
        await operate(installation, resetPassword, { userId });
        console.log(await installation.credentials.issuePassword(userId, username));
      }),
    );
}
