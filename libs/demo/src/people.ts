import { addDays, type CourtDay } from '@courtroll/kernel';
import type { newParty, PostalAddress } from '@courtroll/parties';
import type { z } from 'zod';
import type { Chance } from './chance';
import words from './data/words.json' with { type: 'json' };

export type KeyedParty = z.input<typeof newParty>;

/** No state has this code, so no address, plate or licence here can be a real one. */
export const STATE = 'ZZ';

export const COMPANIES: readonly string[] = words.companies;

export function address(chance: Chance): PostalAddress {
  return {
    line1: `${chance.between(12, 4800)} ${chance.pick(words.streets)}`,
    line2: chance.percent(20) ? chance.fill('Apt. 1#@') : undefined,
    region: STATE,
    ...chance.pick(words.towns),
  };
}

export function corner(chance: Chance): string {
  const street = chance.pick(words.streets);
  return `${street} at ${chance.pick(words.streets.filter((other) => other !== street))}`;
}

export function phone(chance: Chance): { kind: 'PHONE'; value: string } {
  return { kind: 'PHONE', value: chance.fill('555-01##') };
}

export function surname(chance: Chance): string {
  return chance.pick(words.surnames);
}

export function person(
  chance: Chance,
  today: CourtDay,
  { age = chance.between(19, 68), last = surname(chance) } = {},
): KeyedParty {
  const isWoman = chance.percent(46);
  const given = isWoman ? words.women : words.men;
  const first = chance.pick(given);
  const middle = chance.pick(given.filter((other) => other !== first));
  const suffix = !isWoman && chance.percent(5) ? 'Jr.' : undefined;
  return {
    name: { first, middle: chance.percent(45) ? middle : undefined, last, suffix },
    birthDates: [addDays(today, -Math.ceil(age * 365.25) - chance.between(1, 360))],
    description: { sex: isWoman ? 'F' : 'M' },
    addresses: [address(chance)],
    contacts: chance.percent(60) ? [phone(chance)] : [],
  };
}

/** A person as the police describe one. */
export function driver(chance: Chance, today: CourtDay): KeyedParty {
  const keyed = person(chance, today);
  return {
    ...keyed,
    description: {
      ...keyed.description,
      height: `5 ft ${chance.between(1, 11)} in`,
      weight: `${chance.between(24, 46) * 5} lb`,
      eyes: chance.pick(['Brown', 'Brown', 'Blue', 'Green', 'Hazel']),
      hair: chance.pick(['Black', 'Brown', 'Brown', 'Blond', 'Gray']),
    },
    identifiers: [{ type: 'DL', value: chance.fill('@###-####-####'), issuer: STATE }],
  };
}

export function car(chance: Chance, today: CourtDay): KeyedParty {
  return {
    vehicle: {
      ...chance.pick(words.cars),
      plate: chance.fill('@@@-####'),
      plateState: STATE,
      year: Number(today.slice(0, 4)) - chance.between(1, 14),
      colour: chance.pick(words.colours),
    },
  };
}
