import type { ProfileFile } from '@courtroll/courts';
import { testProfile } from './profile';

type Tables = NonNullable<ProfileFile['tables']>;
type Fee = NonNullable<Tables['fees']>[number];
export type MoneyRules = Partial<NonNullable<Tables['moneyRules']>[number]>;

/** A flat fee that goes to the city. */
export function flatFee(code: string, name: string, amountCents: number, more: Partial<Fee>): Fee {
  const shares = [{ fund: 'CITY', percent: 100 }];
  return { code, name, amountCents, kind: 'FEE', priority: 30, shares, ...more };
}

const FEES: Fee[] = [
  {
    code: 'FINE',
    name: 'Fine',
    kind: 'FINE',
    assessedOn: 'SENTENCE',
    shares: [
      { fund: 'CITY', percent: 70 },
      { fund: 'STATE', percent: 30 },
    ],
  },
  {
    code: 'SURCHARGE',
    name: 'Victim surcharge',
    kind: 'SURCHARGE',
    assessedOn: 'WITH_FINE',
    offences: ['SPEED'],
    percent: 10,
    priority: 20,
    shares: [{ fund: 'VICTIMS', percent: 100 }],
  },
  flatFee('FILING', 'Filing fee', 15_000, {
    assessedOn: 'DOCKET_ENTRY',
    entryCodes: ['COMPLAINT'],
    caseTypes: ['CIV'],
    shares: [
      { fund: 'STATE', fixedCents: 2000 },
      { fund: 'CITY', percent: 100 },
    ],
  }),
  flatFee('PLAN', 'Payment plan fee', 2500, { assessedOn: 'PAYMENT_PLAN' }),
  flatFee('RETURNED', 'Returned check fee', 3000, { assessedOn: 'DISHONOUR' }),
  flatFee('COPIES', 'Copies', 50, { assessedOn: 'COUNTER_SALE' }),
];

/**
 * The test court with a fee schedule. A seat belt ticket is $50 and a meter $36. Speeding is $100
 * from 6 over, and from 16 over $150 and $5 for each mile more, plus 10%. A table given replaces
 * the one here, except that fees and fines are added.
 */
export function moneyProfile(
  code = 'ELM',
  { rules, fees = [], fines = [], ...tables }: Tables & { rules?: MoneyRules } = {},
): ProfileFile {
  return testProfile(code, {
    tables: {
      funds: [
        { code: 'CITY', name: 'City general fund', payee: 'City Treasurer' },
        { code: 'STATE', name: 'State general fund', payee: 'State Treasurer' },
        { code: 'VICTIMS', name: 'Victims’ fund', payee: 'Victim Services Board' },
        { code: 'TRAINING', name: 'Police training', payee: 'Police Academy' },
      ],
      fees: [...FEES, ...fees],
      fines: [
        { code: 'SEATBELT', name: 'No seat belt', fineCents: 5000 },
        { code: 'METER', name: 'Expired meter', fineCents: 3600 },
        { code: 'THEFT', name: 'Theft', minCents: 1000, maxCents: 250_000 },
        {
          code: 'SPEED',
          name: 'Speeding',
          maxCents: 50_000,
          bands: [
            { overBy: 6, fineCents: 10_000 },
            { overBy: 16, fineCents: 15_000, perUnitCents: 500 },
          ],
        },
        ...fines,
      ],
      bankAccounts: [{ code: 'MAIN', name: 'Court account', firstChequeNumber: 1001 }],
      moneyRules: [
        {
          code: 'RULES',
          name: 'Money rules',
          paymentDisposesAs: 'PAID',
          payInDays: 30,
          voidAfterClose: true,
          largeCashCents: 1_000_000,
          refuseChequesDays: 180,
          jailDayCents: 5000,
          serviceHourCents: 1000,
          planMaxMonths: 24,
          graceDays: 10,
          ...rules,
        },
      ],
      ...tables,
    },
  });
}
