import { validated } from '@courtroll/kernel';
import type { EnumRef, InputFieldMap, InputObjectRef, ObjectRef } from '@pothos/core';
import { z } from 'zod';
import { builder, type Types } from './builder';

/*
 * GraphQL types made from the zod schemas that the domain declares, so that an input or a value
 * object is described once. Pothos cannot infer types from a walk, which is why this file casts.
 */

const SCALARS = { string: 'String', boolean: 'Boolean' } as const;

interface Field {
  readonly schema: z.ZodType;
  readonly isOptional: boolean;
  readonly fallback?: unknown;
  readonly description?: string;
}

function unwrapped(schema: z.ZodType): Field {
  if (!(schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)) {
    return { schema, isOptional: false, description: schema.description };
  }
  const inner = unwrapped(schema.unwrap() as z.ZodType);
  const given =
    schema instanceof z.ZodDefault ? { fallback: schema.def.defaultValue } : { isOptional: true };
  return { ...inner, ...given, description: schema.description ?? inner.description };
}

/** A field's `describe` makes a copy of the schema. The type's own description is on the original. */
function declarationOf(schema: z.ZodType): {
  title: string;
  description?: string;
  values?: Record<string, string>;
} {
  const meta = schema.meta();
  const parent = schema._zod.parent as z.ZodType | undefined;
  if (!meta?.title) throw new Error('An object or enumeration in the API needs a title.');
  return parent?.meta()?.title === meta.title
    ? declarationOf(parent)
    : { ...meta, title: meta.title };
}

const made = new Map<string, unknown>();

function once<Ref>(name: string, make: () => Ref): Ref {
  if (!made.has(name)) made.set(name, make());
  return made.get(name) as Ref;
}

export function enumOf<Schema extends z.ZodEnum>(schema: Schema): EnumRef<Types, z.output<Schema>> {
  const { title, description, values = {} } = declarationOf(schema);
  const described = Object.entries(values).map(([value, about]) => [
    value,
    { value, description: about },
  ]);
  return once(title, () =>
    builder.enumType(title, { description, values: Object.fromEntries(described) }),
  ) as never;
}

function typeOf(schema: z.ZodType, objectType: (schema: z.ZodObject) => unknown): never {
  const scalar = schema.meta()?.scalar;
  if (scalar) return scalar as never;
  if (schema instanceof z.ZodArray)
    return [typeOf(schema.element as z.ZodType, objectType)] as never;
  if (schema instanceof z.ZodObject) return objectType(schema) as never;
  if (schema instanceof z.ZodEnum) return enumOf(schema) as never;
  if (schema instanceof z.ZodNumber)
    return (schema.format === 'safeint' ? 'Int' : 'Float') as never;
  if (schema.type === 'string' || schema.type === 'boolean') return SCALARS[schema.type] as never;
  throw new Error(`A zod ${schema.type} has no GraphQL type.`);
}

function eachField<Ref>(
  shape: z.ZodRawShape,
  make: (field: Field, name: string) => Ref,
): Record<string, Ref> {
  return Object.fromEntries(
    Object.entries(shape).map(([name, schema]) => [
      name,
      make(unwrapped(schema as z.ZodType), name),
    ]),
  );
}

/** Defaults are described and not declared, so that the pipeline sees the input as it was sent. */
function inputOptions({ schema, isOptional, fallback, description }: Field): never {
  const note =
    fallback === undefined || typeof fallback === 'object' ? '' : ` Default: ${String(fallback)}.`;
  const required = !isOptional && fallback === undefined;
  return {
    type: typeOf(schema, inputOf),
    required,
    description: description && description + note,
  } as never;
}

export function inputOf(
  schema: z.ZodObject,
  declared = declarationOf(schema),
): InputObjectRef<Types, object> {
  const name = `${declared.title}Input`;
  return once(name, () =>
    builder.inputRef<object>(name).implement({
      description: declared.description,
      fields: (t) => eachField(schema.shape, (field) => t.field(inputOptions(field))),
    }),
  ) as never;
}

export function outputFields<Source>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Source>,
  shape: z.ZodRawShape,
): Record<string, never> {
  return eachField(shape, ({ schema, isOptional, description }, name) => {
    const resolve = (source: Source): unknown => (source as Record<string, unknown>)[name];
    return t.field({
      type: typeOf(schema, outputOf),
      nullable: isOptional,
      description,
      resolve,
    } as never) as never;
  });
}

export function outputOf<Schema extends z.ZodObject>(
  schema: Schema,
): ObjectRef<Types, z.output<Schema>> {
  const { title, description } = declarationOf(schema);
  return once(title, () =>
    builder
      .objectRef<object>(title)
      .implement({ description, fields: (t) => outputFields(t, schema.shape) }),
  ) as never;
}

/** GraphQL has both null and absent, and the domain has only absent. */
export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== 'object' || value === null) return value;
  const given = Object.entries(value).filter(([, item]) => item !== null && item !== undefined);
  return Object.fromEntries(given.map(([name, item]) => [name, withoutNulls(item)]));
}

export interface Arguments<Shape extends z.ZodRawShape> {
  readonly args: InputFieldMap;
  parse(given: object): z.output<z.ZodObject<Shape>>;
}

/** A query's arguments, declared and validated as a command's input is. */
export function argumentsOf<Shape extends z.ZodRawShape>(shape: Shape): Arguments<Shape> {
  const schema = z.object(shape);
  return {
    get args() {
      return builder.args((t) => eachField(shape, (field) => t.field(inputOptions(field))));
    },
    parse: (given) => validated(schema, withoutNulls(given)),
  };
}
