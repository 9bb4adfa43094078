import { initGraphQLTada } from 'gql.tada';
import type { introspection } from '../graphql-env';

export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: {
    ID: string;
    Day: string;
    Instant: string;
    Cents: number;
    Position: string;
    ReportRow: Readonly<Record<string, string | number | null>>;
  };
}>();

export type { ResultOf, VariablesOf } from 'gql.tada';

type Types = introspection['types'];

/** An enumeration or input type of the schema, by name. */
export type Schema<Name extends Parameters<typeof graphql.scalar>[0]> = ReturnType<
  typeof graphql.scalar<Name>
>;

type MutationName = keyof Types['Mutation']['fields'];
type InputName<Name extends string> = `${Capitalize<Name>}Input` &
  Parameters<typeof graphql.scalar>[0];

export type CommandName = Exclude<
  MutationName,
  'signIn' | 'signOut' | 'changePassword' | 'emailReceipt'
>;
export type CommandInput<Name extends CommandName> = Schema<InputName<Name>>;
