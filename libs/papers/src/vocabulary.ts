import { passageStyle } from '@courtroll/courts';
import { choice, line, prose } from '@courtroll/kernel';
import { z } from 'zod';

export const language = choice('Language', 'A language that papers are issued in.', {
  ENGLISH: 'English.',
  SPANISH: 'Spanish.',
});
export type Language = z.output<typeof language>;

const MAX_PASSAGES = 100;

export const wordingInput = z
  .object({
    language: language.describe('Its language.'),
    title: line(150).describe('The paper’s title.'),
    passages: z
      .array(
        z
          .object({
            style: passageStyle.default('TEXT').describe('How it is set.'),
            text: prose(20_000).describe('The words. They are never read as markup.'),
          })
          .meta({ title: 'Passage', description: 'A paragraph or heading of a paper.' }),
      )
      .min(1, 'needs some text')
      .max(MAX_PASSAGES, `cannot have more than ${MAX_PASSAGES} paragraphs`)
      .describe('The body, in reading order.'),
  })
  .meta({ title: 'Wording', description: 'What a paper says, in one language.' });

/** As stored. Merged text is bounded by the record, and is never refused for its length. */
export const wording = z.object({
  language,
  title: z.string(),
  passages: z.array(z.object({ style: passageStyle, text: z.string() })),
});
export type Wording = z.output<typeof wording>;

export const delivery = choice('Delivery', 'How a copy is addressed.', {
  ADDRESSED: 'To the address in force on its day.',
  CARE_OF_COUNSEL: 'In care of their attorney, since their own address is protected.',
  WITHHELD: 'With no address, since theirs is protected. Someone who may see it must send it.',
  NO_ADDRESS: 'With no address, since the court has none.',
  FILE: 'To nobody: it is the court’s own.',
});
export type Delivery = z.output<typeof delivery>;

export const signatureMethod = choice('SignatureMethod', 'How an order or form was signed.', {
  ELECTRONIC: 'By the judge, signed in to this service.',
  PAPER: 'In ink, as a clerk recorded.',
  UNSIGNED: 'Not at all: it was filed as it stood when its day ended.',
});

export const serviceMethod = choice('ServiceMethod', 'How a paper was served.', {
  PERSONAL: 'In person.',
  SUBSTITUTE: 'By leaving it with someone else.',
  IN_COURT: 'By hand, in court or at the counter.',
  MAIL: 'By mail.',
  CERTIFIED_MAIL: 'By certified mail.',
  ELECTRONIC: 'Electronically.',
  PUBLICATION: 'By publication or posting.',
});
export type ServiceMethod = z.output<typeof serviceMethod>;
