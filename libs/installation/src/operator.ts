import { randomUUID } from 'node:crypto';
import { OPERATOR, type Command, type Subject } from '@courtroll/kernel';
import { mustAccept } from '@courtroll/pipeline';
import { addUser, issueApiToken } from '@courtroll/users';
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

/** Makes a program's account with these roles, and returns a token for it. */
export async function issueProgramToken(
  installation: Installation,
  court: string,
  roles: readonly string[],
): Promise<string> {
  const title = roles.join('-').toLowerCase().slice(0, 50);
  const account = { username: `${title}-${randomUUID().slice(0, 8)}`, name: `Program (${title})` };
  const { userId } = await operate(installation, addUser, {
    ...account,
    court,
    kind: 'PROGRAM',
    roles: [...roles],
  });
  const { tokenId } = await operate(installation, issueApiToken, {
    userId,
    label: 'Issued on the command line',
  });
  return installation.credentials.issueTokenSecret(userId, tokenId);
}
