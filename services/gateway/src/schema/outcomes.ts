import { choice, REFUSAL_KINDS, Refused, type Problem, type Refusal } from '@courtroll/kernel';
import type { ObjectRef, UnionRef } from '@pothos/core';
import { builder, type Types } from './builder';
import { enumOf } from './derive';

const ProblemType = builder.objectRef<Problem>('Problem').implement({
  description: 'One thing that is wrong with a command, or stands in its way.',
  fields: (t) => ({
    field: t.exposeString('field', {
      nullable: true,
      description: 'The input field at fault, such as `charges.0.offence`.',
    }),
    message: t.exposeString('message', { description: 'What is wrong, in words for the user.' }),
  }),
});

const RefusalType = builder.objectRef<Refusal>('Refusal').implement({
  description: 'Why a command was not carried out.',
  fields: (t) => ({
    kind: t.expose('kind', {
      type: enumOf(choice('RefusalKind', 'A family of refusals.', REFUSAL_KINDS)),
      description: 'What a client should do about it.',
    }),
    code: t.exposeString('code', {
      description: 'The rule that refused, such as CASE_IS_CLOSED. Codes never change.',
    }),
    message: t.exposeString('message', { description: 'The reason, in words for the user.' }),
    problems: t.expose('problems', {
      type: [ProblemType],
      description: 'The fields at fault, or the things in the way.',
    }),
  }),
});

/** The union of a mutation's success and a refusal, so that a client cannot overlook one. */
export function orRefusal<Success extends object>(
  name: string,
  success: ObjectRef<Types, Success>,
): UnionRef<Types, Success | Refusal> {
  return builder.unionType(name, {
    description: `Either ${success.name} or a Refusal.`,
    types: [success, RefusalType],
    resolveType: (value) => ('problems' in (value as object) ? RefusalType.name : success.name),
  }) as never;
}

export async function catchingRefusal<Success>(
  work: () => Promise<Success>,
): Promise<Success | Refusal> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    throw error;
  }
}
