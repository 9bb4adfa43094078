import {
  cents,
  choice,
  code,
  distinct,
  millionths,
  plainCode,
  someCents,
  sumOf,
  WHOLE,
} from '@courtroll/kernel';
import { z } from 'zod';
import { caseTypes, table } from './columns';
import { CHARGEABLE_ACTIONS, feeKind, feeTrigger, percent } from './money-vocabulary';

const share = z
  .strictObject({
    fund: plainCode.describe('The fund.'),
    fixedCents: someCents
      .optional()
      .describe('It gets this much first, out of the earliest payments.'),
    percent: percent.optional().describe('It gets this part of the rest.'),
    toCitingAgency: z
      .boolean()
      .optional()
      .describe('Where the agency that wrote the citation has a fund, that one gets it instead.'),
  })
  .meta({ title: 'FundShare', description: 'What one fund gets of a fee.' });
export type FundShare = z.output<typeof share>;

export const fundShares = z
  .array(share)
  .max(30)
  .refine(
    (shares) =>
      shares.length === 0 || sumOf(shares, (one) => millionths(one.percent ?? 0)) === WHOLE,
    'must have percentages that add up to 100',
  );

export const priority = z.int().min(0).max(1000);

const band = z
  .strictObject({
    overBy: z
      .int()
      .min(1)
      .describe(
        'It applies from this much over the limit. Less than the lowest band is no offense.',
      ),
    fineCents: cents.describe('The fine.'),
    perUnitCents: cents.default(0).describe('Added for each unit beyond `overBy`.'),
  })
  .meta({ title: 'FineBand', description: 'The fine for a range of speeds or weights.' });

const fixedFee = z
  .strictObject({
    fee: plainCode.describe('The fee.'),
    amountCents: cents.describe('Its amount for this offense.'),
  })
  .meta({
    title: 'FixedFee',
    description: 'A published amount that takes the place of a fee’s formula.',
  });

function limitsAgree(row: { minCents?: number; maxCents?: number }): boolean {
  return (row.minCents ?? 0) <= (row.maxCents ?? Infinity);
}
const LIMITS_DISAGREE = { path: ['minCents'], error: 'cannot be above the maximum' };

export const fees = table(
  'Fee',
  'A fine, fee or surcharge: when it falls due, how much it is, and who gets it.',
  {
    kind: feeKind.describe('What sort of debt it makes.'),
    assessedOn: feeTrigger.default('BY_HAND').describe('What makes it fall due.'),
    entryCodes: distinct(plainCode, 50)
      .default([])
      .describe(`For DOCKET_ENTRY: the court’s codes, or ${CHARGEABLE_ACTIONS.join(', ')}.`),
    amountCents: cents
      .optional()
      .describe('A fixed amount, or with `perCents` the amount for each unit.'),
    perCents: someCents
      .optional()
      .describe('The unit of the fine, as in “for each $10 or part of $10”.'),
    percent: percent
      .optional()
      .describe('A percentage of the fine, or for a card fee of the payment.'),
    minCents: cents.optional().describe('The least it can come to, by formula or by hand.'),
    maxCents: cents.optional().describe('The most it can come to, by formula or by hand.'),
    interestPercent: percent.optional().describe('Simple yearly interest from the day it is due.'),
    priority: priority.default(50).describe('A part payment goes to the lowest first.'),
    shares: fundShares
      .default([])
      .describe(
        'The funds that get it, by the version in force on the day of payment. Restitution has none.',
      ),
    severities: distinct(plainCode, 50)
      .default([])
      .describe('The classes of offense it applies to. Empty means all.'),
    offences: distinct(code, 2000)
      .default([])
      .describe('The offenses it applies to. Empty means all.'),
    caseTypes,
  },
)
  .refine(({ kind, shares }) => (kind === 'RESTITUTION') === (shares.length === 0), {
    path: ['shares'],
    error: 'must name the funds that get it, except for restitution, which goes to the victim',
  })
  .refine(
    ({ kind, assessedOn }) =>
      kind !== 'RESTITUTION' || assessedOn === 'SENTENCE' || assessedOn === 'BY_HAND',
    { path: ['assessedOn'], error: 'must be SENTENCE or BY_HAND, which can name a victim' },
  )
  .refine(limitsAgree, LIMITS_DISAGREE);

export const fines = table(
  'FineSchedule',
  'The fine for one offense, by the version in force on the offense date.',
  {
    code: code.describe('The code of the offense.'),
    fineCents: cents
      .optional()
      .describe('The scheduled fine, due without a hearing if the offense is payable.'),
    minCents: cents.optional().describe('The least that a sentence may impose.'),
    maxCents: cents.optional().describe('The most that the law allows.'),
    measure: choice('Measure', 'What a fine is banded by.', {
      SPEED: 'Speed over the limit.',
      WEIGHT: 'Weight over the limit.',
    })
      .default('SPEED')
      .describe('What its bands measure.'),
    bands: z.array(band).max(50).default([]).describe('In place of one scheduled fine.'),
    fixedFees: z
      .array(fixedFee)
      .max(30)
      .default([])
      .describe('Fees whose amounts are published for this offense.'),
  },
)
  .refine(limitsAgree, LIMITS_DISAGREE)
  .refine(
    ({ fineCents, minCents = 0, maxCents = Infinity }) =>
      !fineCents || (fineCents >= minCents && fineCents <= maxCents),
    { path: ['fineCents'], error: 'must lie between the minimum and the maximum' },
  );
