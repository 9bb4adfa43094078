import type { Command } from '@courtroll/kernel';
import { addUser, findAccount, issueApiToken, resetPassword } from '@courtroll/users';
import { z } from 'zod';
import type { Context } from '../context';

/** A secret is made after its command and shown once, because it can never be in the log. */
interface Secret {
  readonly fields: z.ZodRawShape;
  issue(result: Record<string, unknown>, context: Context): Promise<object>;
}

const oneTimePassword: Secret = {
  fields: {
    oneTimePassword: z
      .string()
      .optional()
      .describe(
        'For a person: shown this once, and not on a repeat. They must change it at first sign-in.',
      ),
  },
  async issue(result, { log, services }) {
    const { userId } = addUser.result.parse(result);
    const account = await findAccount(log, userId);
    if (account?.kind !== 'PERSON') return {};
    return {
      oneTimePassword: await services.installation.credentials.issuePassword(
        userId,
        account.username,
      ),
    };
  },
};

const bearerToken: Secret = {
  fields: {
    token: z
      .string()
      .optional()
      .describe('The bearer token: shown this once, and not on a repeat.'),
  },
  async issue(result, { services }) {
    const { userId, tokenId } = issueApiToken.result.parse(result);
    return { token: await services.installation.credentials.issueTokenSecret(userId, tokenId) };
  },
};

export const SECRETS = new Map<Command, Secret>([
  [addUser, oneTimePassword],
  [resetPassword, oneTimePassword],
  [issueApiToken, bearerToken],
]);
