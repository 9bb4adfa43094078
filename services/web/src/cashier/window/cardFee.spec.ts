import { cardFeeIn, cardFeeOn } from './cardFee';

const unset = { amountCents: null, percent: null, minCents: null, maxCents: null };

describe('the card fee that the window shows', () => {
  const fees = [{ ...unset, percent: 2.35, minCents: 150, maxCents: 2000 }];

  it.each([
    [0, 0],
    [1000, 150],
    [11_000, 259],
    [500_000, 2000],
  ])('on %i cents is %i', (cents, fee) => expect(cardFeeOn(cents, fees)).toBe(fee));

  it('is found again inside the whole charge', () => {
    for (let cents = 1; cents < 120_000; cents += 997) {
      const fee = cardFeeOn(cents, fees);
      expect(cardFeeIn(cents + fee, fees)).toBe(fee);
    }
  });
});
