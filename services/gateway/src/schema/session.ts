import { refuse, unique, validated } from '@courtroll/kernel';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH, type Caller } from '@courtroll/sign-in';
import { findAccount } from '@courtroll/users';
import { z } from 'zod';
import type { Context } from '../context';
import { waitDemandedBy } from '../http/admission';
import { builder } from './builder';
import { CourtType } from './courts';
import { catchingRefusal, orRefusal } from './outcomes';

const Viewer = builder.objectRef<Caller>('Viewer').implement({
  description: 'The caller.',
  fields: (t) => ({
    id: t.id({ description: 'The account.', resolve: ({ actor }) => actor.id }),
    username: t.string({
      description: 'The name they sign in with.',
      resolve: ({ account }) => account.username,
    }),
    name: t.string({
      description: 'The name that the record shows as author.',
      resolve: ({ account }) => account.name,
    }),
    mustChangePassword: t.exposeBoolean('mustChangePassword', {
      description: 'True until a one-time password is changed. Nothing else works until then.',
    }),
    idleMinutes: t.int({
      description: 'A session ends after this long without a request.',
      resolve: (_, __, { context }) => context.services.installation.settings.idleMinutes,
    }),
    courts: t.field({
      type: [CourtType],
      description: 'The courts in which they have a role.',
      resolve: ({ actor, mustChangePassword }, _, { context }) =>
        mustChangePassword
          ? []
          : unique(actor.grants.map(({ court }) => court)).map((court) => context.profile(court)),
    }),
  }),
});

const Session = builder.objectRef<{ username: string }>('Session').implement({
  description: 'A session has begun. Its secret is in an HttpOnly cookie.',
  fields: (t) => ({ username: t.exposeString('username', { description: 'Whose it is.' }) }),
});
const SessionOutcome = orRefusal('SessionOutcome', Session);

const typed = z.string().min(1, 'is required').max(MAX_PASSWORD_LENGTH, 'is too long');

/** Checking a password is slow on purpose, so one address cannot be allowed to ask without end. */
async function limitPasswordChecks({ services, admission }: Context): Promise<void> {
  if ((await waitDemandedBy(services.passwordLimiter, admission.address)) !== undefined) {
    refuse('BUSY', 'TOO_MANY_ATTEMPTS', 'Too many attempts. Try again in a minute.');
  }
}

builder.queryField('viewer', (t) =>
  t.field({
    type: Viewer,
    nullable: true,
    description: 'The caller, or null if not signed in.',
    resolve: (_, __, { context }) => context.caller,
  }),
);

builder.mutationFields((t) => ({
  signIn: t.field({
    type: SessionOutcome,
    description:
      'Begins a browser session. After five wrong passwords, an account must wait between tries.',
    args: {
      username: t.arg.string({ required: true, description: 'The user name.' }),
      password: t.arg.string({ required: true, description: 'The password.' }),
    },
    resolve: (_, given, { context }) =>
      catchingRefusal(async () => {
        const { username, password } = validated(
          z.object({ username: typed, password: typed }),
          given,
        );
        await limitPasswordChecks(context);
        const isEnabled = async (userId: string): Promise<boolean> =>
          (await findAccount(context.log, userId))?.enabled === true;
        context.admission.cookie.set(
          await context.services.installation.credentials.signIn(username, password, isEnabled),
        );
        return { username: username.trim().toLowerCase() };
      }),
  }),
  changePassword: t.field({
    type: SessionOutcome,
    description: 'Changes the caller’s password, ending their other sessions.',
    args: {
      currentPassword: t.arg.string({ required: true, description: 'The present password.' }),
      newPassword: t.arg.string({
        required: true,
        description: `At least ${MIN_PASSWORD_LENGTH} characters.`,
      }),
    },
    resolve: (_, given, { context }) =>
      catchingRefusal(async () => {
        const { currentPassword, newPassword } = validated(
          z.object({ currentPassword: typed, newPassword: typed }),
          given,
        );
        const { username } =
          context.caller?.account ?? refuse('FORBIDDEN', 'NOT_SIGNED_IN', 'Sign in first.');
        await limitPasswordChecks(context);
        const { credentials } = context.services.installation;
        context.admission.cookie.set(
          await credentials.changePassword(username, currentPassword, newPassword),
        );
        return { username };
      }),
  }),
  signOut: t.boolean({
    description: 'Ends the browser session. False if there was none.',
    async resolve(_, __, { context: { admission, services } }) {
      const { secret } = admission.cookie;
      if (secret) await services.installation.credentials.endSession(secret);
      admission.cookie.clear();
      return secret !== undefined;
    },
  }),
}));
