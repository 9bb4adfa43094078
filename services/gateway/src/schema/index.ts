import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isIntrospectionType,
  isLeafType,
  isListType,
  isObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Carrier } from '../context';
import { builder } from './builder';
import './calendar/calendar';
import './calendar/changes';
import './cases/alerts';
import './cases/appeals';
import './cases/case';
import './cases/charges';
import './cases/finding';
import './cases/judgments';
import './cases/register';
import './cases/transfers';
import './commands';
import './documents/documents';
import './documents/exhibits';
import './money/account';
import './money/bank';
import './money/months';
import './money/payouts';
import './money/emailing';
import './money/tills';
import './parties/party';
import './reports/account-history';
import './reports/reports';
import './papers';
import './bail';
import './deadlines';
import './compliance';
import './courtroom';
import './session';
import './users';
import './warrants';

/** The only entry points that work before sign-in. */
const OPEN_FIELDS = ['viewer', 'signIn', 'signOut', 'changePassword'];

/** Applied to the finished schema, so that a field added later is closed without anyone asking. */
function closedByDefault(built: GraphQLSchema): GraphQLSchema {
  const roots = [built.getQueryType(), built.getMutationType()];
  for (const field of roots.flatMap((root) => Object.values(root?.getFields() ?? {}))) {
    const { resolve } = field;
    if (OPEN_FIELDS.includes(field.name)) continue;
    field.resolve = (source, args, carrier: Carrier, info) => {
      carrier.context.requireSignIn();
      return resolve?.(source, args, carrier, info);
    };
  }
  for (const field of Object.values(built.getSubscriptionType()?.getFields() ?? {})) {
    const { subscribe } = field;
    field.subscribe = (source, args, carrier: Carrier, info) => {
      carrier.context.requireSignIn();
      return subscribe?.(source, args, carrier, info);
    };
  }
  return built;
}

/** Likewise, so that no list of objects can be multiplied by nesting without being paid for. */
function metered(built: GraphQLSchema): GraphQLSchema {
  const lists = Object.values(built.getTypeMap())
    .flatMap((type) =>
      isObjectType(type) && !isIntrospectionType(type) ? Object.values(type.getFields()) : [],
    )
    .filter(({ type }) => isListType(getNullableType(type)) && !isLeafType(getNamedType(type)));
  for (const field of lists) {
    const { resolve = defaultFieldResolver } = field;
    field.resolve = async (source, args, carrier: Carrier, info) => {
      const items: unknown = await resolve(source, args, carrier, info);
      if (Array.isArray(items)) carrier.context.budget.list(items.length);
      return items;
    };
  }
  return built;
}

export const schema: GraphQLSchema = metered(
  closedByDefault(builder.toSchema({ sortSchema: false })),
);
