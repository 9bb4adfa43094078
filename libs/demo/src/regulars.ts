import { listAttorney, registerParty, type Admission } from '@courtroll/parties';
import type { Chance } from './chance';
import type { Courthouse } from './courthouse';
import { address, COMPANIES, person, phone, STATE } from './people';
import { LARKSPUR } from './staff';

const OFFICES = [
  { firm: 'Larkspur County Attorney’s Office', size: 3, list: 'prosecutors' },
  { firm: 'Office of the Public Defender', size: 3, list: 'defenders' },
  { firm: 'Marlowe, Tench & Ibarra LLP', size: 3, list: 'attorneys' },
  { firm: 'Ashgrove Law Group', size: 3, list: 'attorneys' },
  { firm: 'Wrenfield Legal Aid', size: 2, list: 'attorneys' },
  { firm: 'Pike & Solberg, P.C.', size: 2, list: 'attorneys' },
] as const;

async function admit(
  court: Courthouse,
  chance: Chance,
  entry: Partial<Admission>,
): Promise<string> {
  const { partyId } = await court.run('supervisor', listAttorney, {
    court: LARKSPUR,
    newParty: {
      name: person(chance, court.today).name,
      addresses: [{ ...address(chance), line2: chance.fill('Suite 2#0'), kind: 'WORK' }],
      contacts: [phone(chance)],
    },
    admission: { barNumber: chance.fill('1#####'), barState: STATE, ...entry },
  });
  return partyId;
}

/** Puts the local bar, and the businesses that are often in court, on record. */
export async function listRegulars(court: Courthouse, chance: Chance): Promise<void> {
  for (const { firm, size, list } of OFFICES) {
    for (let listed = 0; listed < size; listed += 1) {
      court.regulars[list].push(await admit(court, chance, { firm }));
    }
  }
  await admit(court, chance, { standing: 'SUSPENDED' });
  await admit(court, chance, { firm: 'Corvane Whitlow LLP', barState: 'YY', proHacVice: true });
  for (const organisation of COMPANIES) {
    const { partyId } = await court.run('clerk', registerParty, {
      court: LARKSPUR,
      party: {
        name: { organisation },
        addresses: [{ ...address(chance), line2: undefined, kind: 'WORK' }],
        contacts: [phone(chance)],
      },
    });
    court.regulars.companies.push(partyId);
  }
}
