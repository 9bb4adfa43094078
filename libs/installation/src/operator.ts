import { randomUUID } from 'node:crypto';
import { OPERATOR, type Command, type Subject } from '@courtroll/kernel';
import { mustAccept } from '@courtroll/pipeline';
import { addUser, issueApiToken, setUserRoles } from '@courtroll/users';
import type { z } from 'zod';
import { createPipeline, type Installation } from './installation';

/** Runs a command as the operator. A refusal is thrown. */
export async function operate<
  Input extends z.ZodObject,
  Result extends z.ZodObject,
  Loaded extends Subject,
>(
  installation: Installation,
  command: Command<Input, Result, Loaded>,
  input: z.input<Input>,
): Promise<z.output<Result>> {
  const request = { actor: OPERATOR, commandId: randomUUID(), input };
  return mustAccept(await createPipeline(installation).execute(command, request)).result;
}

/** Makes a program's account with one role in each of these courts, and returns a token for it. */
export async function issueProgramToken(
  installation: Installation,
  courts: readonly string[],
  role: string,
): Promise<string> {
  const [court = '', ...others] = courts;
  const title = role.toLowerCase();
  const account = { username: `${title}-${randomUUID().slice(0, 8)}`, name: `Program (${title})` };
  const { userId } = await operate(installation, addUser, {
    ...account,
    court,
    kind: 'PROGRAM',
    roles: [role],
  });
  for (const other of others)
    await operate(installation, setUserRoles, { userId, court: other, roles: [role] });
  const { tokenId } = await operate(installation, issueApiToken, {
    userId,
    label: 'Issued on the command line',
  });
  return installation.credentials.issueTokenSecret(userId, tokenId);
}
