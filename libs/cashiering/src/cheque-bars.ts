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
import { familyOf, partyOnRecord, survivorOf } from '@courtroll/parties';

export const ChequesBarred = defineEvent('ChequesBarred', {
  description:
    'A payer’s checks are refused through this day. The stream is named by their digest.',
  clear: { through: courtDay },
});

const barSlice = defineSlice<CourtDay | undefined>(undefined, (on) =>
  on(ChequesBarred, (_, { through }) => through),
);

/* A payer with a record is known by it, so a namesake with another record is never refused. */

const anyoneNamed = ({ name }: Person): string[] => ['anyone', identifierKey(name)];
const strangerNamed = ({ name }: Person): string[] => ['stranger', identifierKey(name)];

function barOf(tx: Transaction, profile: Profile, key: readonly string[]): Promise<Stream> {
  return tx.read({ name: `bar-${tx.digest(profile.code, ...key)}`, lastEventOnly: true });
}

/** Returns the last day on which their cheques are refused, if the court refuses any. */
export async function barCheques(
  tx: Transaction,
  profile: Profile,
  payer: Person,
): Promise<CourtDay | undefined> {
  const { refuseChequesDays } = rulesOf(profile);
  if (!refuseChequesDays) return undefined;
  const through = addDays(profile.today, refuseChequesDays);
  const keys = payer.partyId ? [[payer.partyId], strangerNamed(payer)] : [anyoneNamed(payer)];
  for (const key of keys) (await barOf(tx, profile, key)).record(ChequesBarred, { through });
  return through;
}

/** A bar on any of a person's merged records is a bar on them. */
async function keysOf(tx: Transaction, payer: Person): Promise<string[][]> {
  if (!payer.partyId) return [strangerNamed(payer)];
  const survivor = await survivorOf(tx, await partyOnRecord(tx, payer.partyId));
  return (await familyOf(tx, survivor)).map(({ id }) => [id]);
}

export async function refuseIfBarred(
  tx: Transaction,
  profile: Profile,
  payer: Person,
  field: string,
): Promise<void> {
  for (const key of [anyoneNamed(payer), ...(await keysOf(tx, payer))]) {
    const through = (await barOf(tx, profile, key)).state(barSlice);
    if (!through || through < profile.today) continue;
    const message = `A check of this payer’s was returned, so their checks are refused through ${through}.`;
    refuse('BLOCKED', 'CHEQUES_REFUSED', message, field);
  }
}
