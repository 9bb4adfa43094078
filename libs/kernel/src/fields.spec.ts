import fc from 'fast-check';
import { z } from 'zod';
import { distinct, line, plainCode, prose } from './fields';
import { cents, formatMoney } from './money';
import { refuse, Refused, validated, within, type Problem } from './refusal';

async function problemsOf(step: () => unknown): Promise<readonly Problem[]> {
  try {
    await step();
  } catch (error) {
    if (error instanceof Refused) return error.refusal.problems;
  }
  throw new Error('It was not refused.');
}

describe('fields', () => {
  it('stores a line trimmed, on one line and in one Unicode form', () => {
    expect(line(20).parse('  Jose\u0301 \n\t Ruiz ')).toBe('José Ruiz');
    expect(prose(20).parse('One\nTwo')).toBe('One\nTwo');
  });

  it.each(['   ', 'a\u0000b', 'lone \ud800', 'x'.repeat(21)])('refuses the text %j', (text) => {
    expect(prose(20).safeParse(text).success).toBe(false);
  });

  it('shows every amount to the cent', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 1e13 }), (amount) => {
        expect(Number(formatMoney(amount, 'USD').replace(/\D/g, ''))).toBe(amount);
      }),
      { seed: 1887 },
    );
    expect(formatMoney(1500, 'JPY')).toBe('¥1,500');
  });
});

describe('refusals', () => {
  it('name every field at fault, and why', async () => {
    const schema = z.object({ name: line(5), fines: z.array(cents), tags: distinct(plainCode, 5) });
    expect(
      await problemsOf(() => validated(schema, { fines: [1, -1, 0.5], tags: ['a', 'A'] })),
    ).toEqual([
      { field: 'name', message: 'Is required.' },
      { field: 'fines.1', message: 'Cannot be negative.' },
      { field: 'fines.2', message: 'Must be a whole number of cents.' },
      { field: 'tags', message: 'Lists the same item twice.' },
    ]);
  });

  it('name the caller’s path when raised inside a part of the input', async () => {
    const inner = async (): Promise<never> => refuse('INVALID', 'WRONG', 'Wrong.', 'offence');
    expect(await problemsOf(() => within('filing', () => within('charges.2', inner)))).toEqual([
      { field: 'filing.charges.2.offence', message: 'Wrong.' },
    ]);
  });
});
