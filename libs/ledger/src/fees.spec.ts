import { sumOf, totalOf } from '@courtroll/kernel';
import { flatFee, moneyProfile, TestCourt } from '@courtroll/test-court';
import fc from 'fast-check';
import { amountOf, byFund, cardFeesOn, cardFeesWithin, sharesOf, type Share } from './fees';
import { divide, type Sum } from './moving';

const seeded = { seed: 20260309 };
const payments = fc.array(fc.integer({ min: 1, max: 50_000 }), { minLength: 1, maxLength: 8 });
const formula = fc
  .tuple(fc.nat(1_000_000), fc.integer({ min: 1, max: 9000 }))
  .map(([part, fixed]) => [
    { fund: 'FIXED', fixedCents: fixed },
    { fund: 'CITY', percent: part / 10_000 },
    { fund: 'STATE', percent: (1_000_000 - part) / 10_000 },
  ]);

it.each([
  [{ amountCents: 2700, perCents: 1000 }, 2500, 8100],
  [{ amountCents: 2700, perCents: 1000 }, 2000, 5400],
  [{ amountCents: 2700, perCents: 1000 }, 2001, 8100],
  [{ percent: 78 }, 8000, 6240],
  [{ percent: 2.35 }, 1000, 24],
  [{ percent: 2, minCents: 150 }, 1000, 150],
  [{ percent: 2, maxCents: 500 }, 100_000, 500],
  [{ minCents: 150 }, 1000, 0],
])('%j on %i cents comes to %i', (fee, baseCents, expected) => {
  expect(amountOf(fee, baseCents)).toBe(expected);
});

describe('fund shares', () => {
  it('equal each payment, and give a fixed sum once however the debt is paid', () => {
    fc.assert(
      fc.property(formula, payments, (shares, amounts) => {
        const had: Share[] = [];
        for (const cents of amounts) {
          const split = sharesOf(shares, cents, had);
          expect(totalOf(split)).toBe(cents);
          had.push(...split);
        }
        const fixed = Math.min(shares[0].fixedCents!, sumOf(amounts, Number));
        expect(byFund(had)[0]).toEqual({ fund: 'FIXED', cents: fixed });
      }),
      seeded,
    );
  });

  it('survive the dividing of a payment, fund by fund', () => {
    fc.assert(
      fc.property(formula, fc.integer({ min: 1, max: 1e6 }), fc.nat(), (by, cents, wanted) => {
        const shares = sharesOf(by, cents);
        const halves = divide({ cents, shares } as Sum, wanted % (cents + 1));
        for (const half of halves) expect(totalOf(half.shares)).toBe(half.cents);
        const together = byFund(halves.flatMap((half) => half.shares));
        expect(new Set(together)).toEqual(new Set(shares));
      }),
      seeded,
    );
  });
});

it('finds in a card’s whole charge exactly the fees that were added to it', async () => {
  const fees = [
    flatFee('CARD', 'Card fee', 30, { assessedOn: 'CARD_PAYMENT', percent: 2.35 }),
    flatFee('PORTAL', 'Terminal fee', 0, { assessedOn: 'CARD_PAYMENT', percent: 1, minCents: 100 }),
  ];
  const profile = await (await TestCourt.open([moneyProfile('ELM', { fees })])).profile();
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e8 }), (baseCents) => {
      const added = cardFeesOn(profile, baseCents);
      expect(cardFeesWithin(profile, baseCents + totalOf(added))).toEqual(added);
    }),
    seeded,
  );
});
