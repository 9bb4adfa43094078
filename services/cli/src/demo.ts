import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { listCourts } from '@courtroll/courts';
import { fillDemoCourt } from '@courtroll/demo';
import { logReader, type Installation } from '@courtroll/installation';
import { PROJECTIONS } from '@courtroll/projections';
import { catchUp } from '@courtroll/read-models';
import { progressLine } from './support';

async function fill(installation: Installation): Promise<string> {
  const line = progressLine();
  const signIns = await fillDemoCourt(installation, (fraction) =>
    line.update(`Making the demo court: ${Math.floor(fraction * 100)}%`),
  );
  await catchUp(installation, PROJECTIONS);
  line.finish('The demo court is ready. Every person and case in it is made up.');
  const rows = [{ username: 'User name', password: 'Password', role: 'Role' }, ...signIns];
  return rows
    .map(({ username, password, role }) => `  ${username.padEnd(12)}${password.padEnd(22)}${role}`)
    .join('\n');
}

/** Fills an empty installation with the demo court. Returns the sign-ins to print. */
export async function prepareDemo(installation: Installation): Promise<string> {
  const { dataFolder } = installation.settings;
  const [signInsFile, unfinishedMark] = [
    join(dataFolder, 'demo-sign-ins.txt'),
    join(dataFolder, 'demo-unfinished'),
  ];
  if (existsSync(unfinishedMark)) {
    throw new Error(`Making the demo court was interrupted. Delete ${dataFolder} and start again.`);
  }
  if ((await listCourts(logReader(installation))).length === 0) {
    await writeFile(unfinishedMark, '');
    await writeFile(signInsFile, await fill(installation), { mode: 0o600 });
    await rm(unfinishedMark);
  }
  return existsSync(signInsFile)
    ? readFile(signInsFile, 'utf8')
    : `${dataFolder} already holds a court, so no demo data was added.`;
}
