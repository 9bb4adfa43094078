import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Api, testProfile } from '@courtroll/test-court';
import { temporaryFolder } from '@courtroll/test-engines';
import { Onlooker } from './onlooker';
import { printed, serve } from './processes';

export const STAFF_PASSWORD = 'lantern gravel tuesday';

/** Makes the test court with `courtroll init`. The variables returned point any command at it. */
export async function initCourt(engines: Record<string, string> = {}, profile = testProfile()) {
  const variables = { COURTROLL_DATA: temporaryFolder(), ...engines };
  const file = join(temporaryFolder(), 'profile.json');
  writeFileSync(file, JSON.stringify(profile));
  const oneTimePassword = (await printed(['init', '--profile', file], variables))
    .split(' ')
    .at(-1)!;
  return {
    variables,
    oneTimePassword,
    token: await printed(['token', '--role', 'admin'], variables),
  };
}

export function startingAt(instant: string) {
  const preload = pathToFileURL(resolve('infra/e2e/support/shifted-clock.js'));
  return { NODE_OPTIONS: `--import ${preload}`, TEST_STARTS_AT: instant };
}

/** Serves a court with its clock starting at an instant. The client is its administrator's. */
export async function serveAt(
  { variables, token }: Awaited<ReturnType<typeof initCourt>>,
  instant: string,
) {
  const { url, end } = await serve([], { ...variables, ...startingAt(instant) });
  return { api: new Onlooker(url, token), end };
}

/** Adds a person with one role, who signs in as the role's name with `STAFF_PASSWORD`. */
export async function addStaff(admin: Api, role: string, court = 'ELM') {
  const username = role.toLowerCase();
  const user = { court, username, name: `Test ${username}`, roles: [role] };
  const { oneTimePassword } = await admin.run('addUser', user, { select: 'oneTimePassword' });
  const session = await new Api(admin.url).signIn(username, oneTimePassword);
  await session.query(
    'mutation ($old: String!, $new: String!) { changePassword(currentPassword: $old, newPassword: $new) { __typename } }',
    { old: oneTimePassword, new: STAFF_PASSWORD },
  );
}

export function misdemeanour(last = 'Whitlock', more: object = {}) {
  return {
    court: 'ELM',
    caseType: 'MIS',
    filedOn: '2026-02-02',
    participants: [{ role: 'DEFENDANT', newParty: { name: { first: 'Dana', last } } }],
    charges: [{ offence: 'THEFT', offenceOn: '2026-01-15' }],
    ...more,
  };
}

export async function openCase(
  api: Api,
  filing: object = misdemeanour(),
): Promise<{ id: string; number: string }> {
  return (await api.run('openCase', filing, { select: 'cases { id number }' })).cases[0];
}
