import { identifierKey, type Profile } from '@courtroll/courts';
import {
  addDays,
  courtDay,
  defineEvent,
  defineSlice,
  refuse,
  type CourtDay,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { rulesOf, type Person } from '@courtroll/ledger';

export const ChequesBarred = defineEvent('ChequesBarred', {
  description:
    'A payer’s checks are refused through this day. The stream is named by their digest.',
  clear: { through: courtDay },
});

const barSlice = defineSlice<CourtDay | undefined>(undefined, (on) =>
  on(ChequesBarred, (_, { through }) => through),
);

function barOf(tx: Transaction, profile: Profile, { partyId, name }: Person): Promise<Stream> {
  return tx.read({
    name: `bar-${tx.digest(profile.code, partyId ?? identifierKey(name))}`,
    lastEventOnly: true,
  });
}

export async function barCheques(tx: Transaction, profile: Profile, payer: Person): Promise<void> {
  const { refuseChequesDays } = rulesOf(profile);
  if (refuseChequesDays)
    (await barOf(tx, profile, payer)).record(ChequesBarred, {
      through: addDays(profile.today, refuseChequesDays),
    });
}

export async function refuseIfBarred(
  tx: Transaction,
  profile: Profile,
  payer: Person,
  field: string,
): Promise<void> {
  const through = (await barOf(tx, profile, payer)).state(barSlice);
  if (through && profile.today <= through) {
    refuse(
      'BLOCKED',
      'CHEQUES_REFUSED',
      `A check of this payer’s was returned, so their checks are refused through ${through}.`,
      field,
    );
  }
}
