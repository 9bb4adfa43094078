import { loadProfile } from '@courtroll/courts';
import { logReader, operate, type Installation } from '@courtroll/installation';
import { unique } from '@courtroll/kernel';
import { addUser, findAccount, setUserRoles } from '@courtroll/users';

export const FIRST_ADMINISTRATOR = 'admin';

/** Makes sure that the account can administer the court. Returns what to tell the operator. */
export async function appointAdministrator(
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
