import { join, participantsSlice, type CaseFile, type Participant } from '@courtroll/cases';
import {
  defineSlice,
  joined,
  refuse,
  type CourtDay,
  type Folded,
  type Reader,
} from '@courtroll/kernel';
import type { Person } from '@courtroll/ledger';
import {
  chosenParty,
  newParty,
  partyOnRecord,
  register,
  survivorOf,
  type PartyChoice,
  type PartyRecord,
  type PostalAddress,
} from '@courtroll/parties';
import { bailRules, type Covered } from './bond-file';
import { BondsmanRecorded } from './events';
import { bondsCovering, isInForce, owingOn } from './standing';

export interface Surety {
  readonly record: PartyRecord;
  readonly address?: PostalAddress;
}

const partyOfBondsman = defineSlice<string | undefined>(undefined, (on) =>
  on(BondsmanRecorded, (_, { partyId }) => partyId),
);

/** A bondsman gets a master record with their first bond, so that they can be served and can owe. */
export async function licensedBondsman(
  file: CaseFile,
  code: string,
  on: CourtDay,
): Promise<Surety> {
  const { tx, profile } = file;
  const { name, licenceExpiresOn, street, city, region, postalCode } = file.code(
    'bondsmen',
    code,
    'bondsman',
    on,
  );
  if (licenceExpiresOn < on) {
    const message = `The license of ${name} expired on ${licenceExpiresOn}.`;
    refuse('BLOCKED', 'LICENCE_EXPIRED', message, 'bondsman');
  }
  const address = { line1: street, city, region, postalCode };
  const stream = await tx.read({ name: `bondsman-${tx.digest(profile.code, code)}` });
  const known = stream.state(partyOfBondsman);
  if (known) return { record: await survivorOf(tx, await partyOnRecord(tx, known)), address };
  const party = { name: { organisation: name }, addresses: [{ ...address, kind: 'WORK' }] };
  const record = await register(tx, profile, newParty.parse(party));
  stream.record(BondsmanRecorded, { partyId: record.id });
  return { record, address };
}

export async function privateSurety(file: CaseFile, choice: PartyChoice): Promise<Surety> {
  const record = await chosenParty(file.tx, file.profile, choice);
  const address = record.party.details.addresses.findLast((one) => !one.confidential && !one.to);
  return { record, address };
}

/** A surety takes part in each case, and is as confidential as the defendant. */
export function attach(
  { file, participantId }: Covered,
  surety: Surety,
  on: CourtDay,
): Participant {
  const { suretyRole: role } = bailRules(file.profile);
  const { confidential } = file.participant(participantId, 'participantId');
  const joining = {
    role,
    confidential,
    attachedTo: participantId,
    addressOnFiling: surety.address,
  };
  return (
    file.participants.find((one) => one.partyId === surety.record.id && one.role === role) ??
    join(file, surety.record, joining, file.day(on))
  );
}

export function addressLine(address: PostalAddress | undefined): string | undefined {
  if (!address) return undefined;
  const { line1, line2, city, region, postalCode, country } = address;
  return joined([line1, line2, city, joined([region, postalCode]), country], ', ');
}

export interface SuretyOnBond extends Person {
  readonly bondNumber: number;
  readonly defendantId: string;
  /** Their part in this case. Absent for a cash depositor, who has none. */
  readonly participantId?: string;
}

/** Everyone but the defendant who answers for a bond in the case that is in force or unpaid. */
export async function suretiesOf(
  reader: Reader,
  file: Folded & { readonly id: string },
): Promise<SuretyOnBond[]> {
  return (await bondsCovering(reader, file))
    .filter(
      ({ bond, keeper }) => !bond.isDefendants && (isInForce(bond) || owingOn(keeper, bond) > 0),
    )
    .map(({ bond, participantId }) => ({
      ...bond.postedBy,
      bondNumber: bond.number,
      defendantId: participantId,
      participantId:
        bond.suretyId &&
        file
          .state(participantsSlice)
          .findLast((one) => one.partyId === bond.postedBy.partyId && one.attachedTo)?.id,
    }));
}
