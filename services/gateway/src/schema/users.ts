import { id } from '@courtroll/kernel';
import { accountKind, isUsable, username, type ApiToken, type Membership } from '@courtroll/users';
import type { UserDocument } from '@courtroll/users-projection';
import { builder } from './builder';
import { connection } from './connection';
import { coded, CodedType, CourtType } from './courts';
import { argumentsOf, enumOf } from './derive';

const MembershipType = builder.objectRef<Membership>('Membership').implement({
  description: 'An account’s roles in one court.',
  fields: (t) => ({
    court: t.field({
      type: CourtType,
      description: 'The court.',
      resolve: ({ court }, _, { context }) => context.profile(court),
    }),
    roles: t.field({
      type: [CodedType],
      description: 'The roles.',
      resolve: ({ court, roles }, _, { context }) =>
        roles.map((role) => coded(context, court, 'roles', role)),
    }),
  }),
});

const ApiTokenType = builder.objectRef<ApiToken>('ApiToken').implement({
  description: 'A bearer token, without its secret.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Names it, for revoking.' }),
    label: t.exposeString('label', { description: 'What it is for.' }),
    issuedAt: t.expose('issuedAt', { type: 'Instant', description: 'When it was issued.' }),
    expiresAt: t.expose('expiresAt', {
      type: 'Instant',
      nullable: true,
      description: 'When it stops working.',
    }),
    revokedAt: t.expose('revokedAt', {
      type: 'Instant',
      nullable: true,
      description: 'When it was revoked.',
    }),
    isUsable: t.boolean({
      description: 'Whether it is neither expired nor revoked.',
      resolve: (token, _, { context }) => isUsable(token, context.log.now),
    }),
  }),
});

const UserType = builder.objectRef<UserDocument>('User').implement({
  description: 'An account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The account.' }),
    revision: t.exposeInt('revision', { description: 'Send it as `seenRevision` when editing.' }),
    username: t.exposeString('username', { description: 'The name it signs in with.' }),
    name: t.string({
      description: 'The name that the record shows as author.',
      resolve: ({ account }) => account.name,
    }),
    kind: t.field({
      type: enumOf(accountKind),
      description: 'Whether a person or a program uses it.',
      resolve: ({ account }) => account.kind,
    }),
    enabled: t.boolean({
      description: 'False once disabled.',
      resolve: ({ account }) => account.enabled,
    }),
    memberships: t.field({
      type: [MembershipType],
      description: 'Its roles, by court.',
      resolve: ({ account }) => account.memberships,
    }),
    tokens: t.field({
      type: [ApiTokenType],
      description: 'Every token it has been issued.',
      resolve: ({ account }) => account.tokens,
    }),
  }),
});

const byId = argumentsOf({ id: id.describe('The account.') });
const byUsername = argumentsOf({ username });

builder.queryFields((t) => ({
  users: connection(t, {
    of: UserType,
    description: 'The accounts of the courts in which the caller may manage users, by user name.',
    args: {},
    resolve: (_, __, page, context) => context.users.users(page),
  }),
  user: t.field({
    type: UserType,
    nullable: true,
    description: 'One account that the caller may manage.',
    args: byId.args,
    resolve: (_, given, { context }) => context.users.user(byId.parse(given).id),
  }),
  userId: t.id({
    nullable: true,
    description:
      'For those who manage users: the id of any court’s account, so that it can be given a role in theirs.',
    args: byUsername.args,
    resolve: (_, given, { context }) => context.users.idOf(byUsername.parse(given).username),
  }),
}));
