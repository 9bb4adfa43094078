import { z } from 'zod';

export const id = z
  .uuid({ error: 'is not the id of a record' })
  .toLowerCase()
  .meta({ scalar: 'ID' });

/** An id that the service puts together from other ids, numbers and codes. */
export const compoundId = z
  .string()
  .regex(/^[\w./-]{1,200}$/, 'is not the id of a record')
  .meta({ scalar: 'ID' });

/** The key of a row in one of the court's tables. Offence codes hold brackets, dots and stars. */
export const code = z
  .string()
  .trim()
  .min(1, 'is required')
  .max(60, 'cannot be longer than 60 characters')
  .regex(/^[\x20-\x7e]*$/, 'may hold only unaccented letters, digits, spaces and punctuation')
  .meta({ coded: true });

/** Court and case type codes become parts of stream names and audiences, so they stay plain. */
export const plainCode = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z0-9][A-Z0-9_-]{0,29}$/, 'must be 1 to 30 letters, digits, hyphens or underscores')
  .meta({ coded: true });

const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;

/** Free text that may run over several lines. */
export function prose(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .normalize('NFC')
    .min(1, 'is required')
    .max(maxLength, `cannot be longer than ${maxLength.toLocaleString('en-US')} characters`)
    .refine((text) => !UNPRINTABLE.test(text), 'holds a control character that cannot be stored');
}

/** Free text on one line: runs of white space become one space. */
export function line(maxLength: number): z.ZodString {
  return prose(maxLength).overwrite((text) => text.replace(/\s+/g, ' '));
}

export const reason = prose(2000).describe('Why this is done. It becomes part of the record.');

export const seenRevision = z
  .int()
  .min(0)
  .optional()
  .describe(
    'The revision of the record that the form showed. The command is refused as STALE if what it edits has changed since.',
  );

export const confirmed = z
  .boolean()
  .default(false)
  .describe('Set after the user has read the warning that a NEEDS_CONFIRMATION refusal carries.');

/** A list in which nothing appears twice. */
export function distinct<Item extends z.ZodType>(item: Item, maxItems: number): z.ZodArray<Item> {
  return z
    .array(item)
    .max(maxItems, `cannot list more than ${maxItems}`)
    .refine((items) => new Set(items).size === items.length, 'lists the same item twice');
}

/** An enumeration whose values each carry a description, for the API reference. */
export function choice<const Values extends Record<string, string>>(
  title: string,
  description: string,
  values: Values,
): z.ZodEnum<{ [Value in keyof Values & string]: Value }> {
  const names = Object.keys(values) as [keyof Values & string];
  return z.enum(names).meta({ title, description, values }) as never;
}
