import { courtDay, Refused } from '@courtroll/kernel';
import fc from 'fast-check';
import { checkFormat } from './masks';
import { numberFormat, numberIn, sequenceOf, seriesOf } from './number-format';

const SEEDED = { seed: 1887, numRuns: 300 };
const FILED = courtDay.parse('2026-03-09');
const pieces = fc.array(fc.constantFrom('{year}', '{yy}', 'CV', 'tr', '-', '/', '.', '7'), {
  maxLength: 3,
});
const formats = fc
  .tuple(pieces, fc.integer({ min: 1, max: 9 }), pieces)
  .map(([before, digits, after]) => `${before.join('')}{seq:${digits}}${after.join('')}`)
  .filter((format) => numberFormat.safeParse(format).success);

describe('number formats', () => {
  it('fills in the year and pads the sequence, which may outgrow its digits', () => {
    expect(numberIn(seriesOf('{year}-cv-{seq:6}', FILED), 42)).toBe('2026-CV-000042');
    expect(numberIn(seriesOf('TR{seq:2}/{yy}', FILED), 100)).toBe('TR100/26');
  });

  it('reads back the place of every number it makes', () => {
    fc.assert(
      fc.property(formats, fc.integer({ min: 1, max: 999_999_999 }), (format, sequence) => {
        const series = seriesOf(format, FILED);
        expect(sequenceOf(series, numberIn(series, sequence))).toBe(sequence);
      }),
      SEEDED,
    );
  });

  it.each(['2025-CV-000042', '2026-CV-42', '2026-CV-000000', '2026-CV-00004A'])(
    'finds %s in no series of 2026',
    (number) => {
      expect(sequenceOf(seriesOf('{year}-CV-{seq:6}', FILED), number)).toBeUndefined();
    },
  );

  it.each(['{year}-CV', '{seq:2}{seq:2}', '{month}-{seq:4}', '{seq:0}', '#{seq:4}'])(
    'refuses %s',
    (format) => {
      expect(numberFormat.safeParse(format).success).toBe(false);
    },
  );
});

describe('masks', () => {
  const place = fc.constantFrom<Record<'mark' | 'fit' | 'misfit', string>>(
    { mark: '#', fit: '7', misfit: 'x' },
    { mark: '@', fit: 'q', misfit: '3' },
    { mark: '?', fit: '0', misfit: 'Ж' },
    { mark: 'E', fit: 'e', misfit: 'F' },
  );
  const places = fc.array(place, { minLength: 1, maxLength: 12 });
  const checking = (value: string[], marks: { mark: string }[]) => (): void =>
    checkFormat(value.join(' '), [marks.map(({ mark }) => mark).join('-')], 'It', 'value');

  it('accepts what fits, whatever its case and punctuation', () => {
    fc.assert(
      fc.property(places, (mask) => {
        expect(
          checking(
            mask.map(({ fit }) => fit),
            mask,
          ),
        ).not.toThrow();
      }),
      SEEDED,
    );
  });

  it('refuses one character that is wrong, missing or extra', () => {
    fc.assert(
      fc.property(places, fc.nat(), (mask, pick) => {
        const [fits, at] = [mask.map(({ fit }) => fit), pick % mask.length];
        for (const value of [fits.with(at, mask[at].misfit), fits.slice(1), [...fits, '1']]) {
          expect(checking(value, mask)).toThrow(Refused);
        }
      }),
      SEEDED,
    );
  });
});
