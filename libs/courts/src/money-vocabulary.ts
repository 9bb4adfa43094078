import { choice, millionths } from '@courtroll/kernel';
import { z } from 'zod';

export const feeKind = choice('FeeKind', 'What sort of debt a fee makes.', {
  FINE: 'A penalty.',
  SURCHARGE: 'An addition to a fine.',
  FEE: 'A fee or cost.',
  RESTITUTION: 'Owed to a victim, and paid out to them.',
  INTEREST: 'Interest on another debt.',
});
export type FeeKind = z.output<typeof feeKind>;

export const itemisation = choice('Itemisation', 'What each line of an agency’s statement is.', {
  FEE: 'A fee.',
  OFFENCE: 'An offense.',
  CASE: 'A case.',
});
export type Itemisation = z.output<typeof itemisation>;

export const feeTrigger = choice('FeeTrigger', 'What makes a fee fall due.', {
  BY_HAND: 'A clerk assesses it.',
  SENTENCE: 'A sentence term of its kind, or the scheduled fine of a payable offense.',
  WITH_FINE: 'Each fine.',
  EACH_CONVICTION: 'Each count that is convicted or payable.',
  FIRST_CONVICTION: 'A defendant’s first such count in a case.',
  DOCKET_ENTRY: 'An entry with one of its entry codes.',
  PAYMENT_PLAN: 'Agreeing a payment plan.',
  DELINQUENCY: 'Marking a case delinquent.',
  FAILURE_TO_APPEAR: 'A failure to appear.',
  DISHONOUR: 'A returned check or a chargeback.',
  CARD_PAYMENT: 'Paying by card.',
  COUNTER_SALE: 'It is sold at the counter, with no case.',
});
export type FeeTrigger = z.output<typeof feeTrigger>;

/** The entries that actions write by themselves, and so are in no table, that can carry a fee. */
export const CHARGEABLE_ACTIONS: readonly string[] = [
  'CASE_OPENED',
  'CASE_REOPENED',
  'CITATION_FILED',
  'COUNSEL_APPEARED',
  'COUNSEL_APPOINTED',
  'APPEAL_FILED',
  'TRANSCRIPT_ORDERED',
];

export const tenderKind = choice('TenderKind', 'A form of payment.', {
  CASH: 'Notes and coins. Only cash gives change.',
  CHEQUE: 'A personal or business check.',
  MONEY_ORDER: 'A money order or cashier’s check.',
  CARD: 'A card, charged on the court’s own terminal.',
  TRANSFER: 'A bank transfer.',
});
export type TenderKind = z.output<typeof tenderKind>;

export const reversalKind = choice('ReversalKind', 'A way of undoing a payment.', {
  VOID: 'It should not have been receipted.',
  TRANSFER: 'It went to the wrong case or debt.',
  DISHONOUR: 'The bank or card issuer took it back.',
});

export const percent = z
  .number()
  .min(0)
  .max(1000)
  .refine(
    (value) => Math.abs(value * 10_000 - millionths(value)) < 1e-6,
    'may have at most four decimal places',
  );
