import { caseUnit } from '@courtroll/courts';
import { unique } from '@courtroll/kernel';
import fc from 'fast-check';
import { splitFiling } from './split';

const filings = fc.record({
  unit: fc.constantFrom(...caseUnit.options),
  defendants: fc.uniqueArray(fc.nat(5), { maxLength: 4 }),
  charged: fc.array(
    fc.record({ defendant: fc.nat(5), offence: fc.constantFrom('A', 'a', 'B', 'C') }),
    { maxLength: 8 },
  ),
});

describe('splitting a filing', () => {
  it('puts every count in one case, with its defendant, and leaves no defendant out', () => {
    fc.assert(
      fc.property(filings, ({ unit, defendants, charged }) => {
        const shares = splitFiling(unit, defendants, charged);
        expect(shares.length).toBeGreaterThan(0);
        expect(shares.flatMap((share) => share.counts).sort()).toEqual([...charged.keys()]);
        expect(shares.flatMap((share) => share.defendants)).toEqual(
          expect.arrayContaining(defendants),
        );
        for (const share of shares) {
          for (const at of share.counts) expect(share.defendants).toContain(charged[at].defendant);
          if (unit.startsWith('DEFENDANT')) expect(share.defendants.length).toBeLessThan(2);
          if (unit.endsWith('OFFENCE')) {
            expect(
              unique(share.counts.map((at) => charged[at].offence.toUpperCase())).length,
            ).toBeLessThan(2);
          }
        }
      }),
      { seed: 1887, numRuns: 300 },
    );
  });
});
