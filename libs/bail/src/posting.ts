import { personOf } from '@courtroll/accounts';
import { defineCaseCommand, happenedOn, type CaseFile } from '@courtroll/cases';
import { payment, receive, receiptNumber, workingTill } from '@courtroll/cashiering';
import {
  cents,
  confirmed,
  line,
  plainCode,
  refuse,
  requireConfirmation,
  someCents,
  within,
  type CourtDay,
} from '@courtroll/kernel';
import { cardless, parcelsSlice, plausible } from '@courtroll/ledger';
import { partyChoice } from '@courtroll/parties';
import { enterCustody } from '@courtroll/warrants';
import { z } from 'zod';
import { accept, refuseIfRuledOut, warningFor } from './accepting';
import { bondNumber, loadBond } from './bond-file';
import { casesToCover, defendant, otherCaseIds } from './covering';
import { acceptDeposit } from './deposits';
import { bondKind } from './events';
import { addressLine, attach, licensedBondsman, privateSurety, type Surety } from './sureties';

const common = {
  participantId: defendant,
  otherCaseIds,
  isReleased: z.boolean().default(false).describe('Also record that they have left custody.'),
  confirmed,
};

const promise = z.object({
  ...common,
  kind: bondKind.describe('Any but CASH, which `postCashBond` takes.'),
  amountCents: cents.default(0).describe('What a forfeiture would take.'),
  bondsman: plainCode.optional().describe('A code from the court’s bondsmen.'),
  surety: z
    .object(partyChoice)
    .meta({ title: 'PrivateSurety', description: 'A surety who is not a bondsman.' })
    .optional()
    .describe('Anyone else who answers for it. With neither, the defendant does.'),
  security: line(500).optional().describe('The power number, or the property that is pledged.'),
  on: happenedOn,
});
type Promised = z.output<typeof promise>;

function checkPromise({ kind, amountCents, bondsman, surety, security }: Promised): void {
  const wrong = (field: string, message: string): never =>
    refuse('INVALID', 'BOND_IS_INCOMPLETE', message, field);
  if (kind === 'CASH') wrong('kind', 'A cash bond is taken at a till, and gets a receipt.');
  if (bondsman && surety) wrong('surety', 'Name a bondsman or another surety, not both.');
  if (kind === 'SURETY' && !bondsman && !surety) wrong('bondsman', 'Say who the surety is.');
  if (kind === 'PROPERTY' && !security) wrong('security', 'Say what property is pledged.');
  if (kind !== 'OWN_RECOGNISANCE' && amountCents === 0) wrong('amountCents', 'Give the amount.');
  if (kind === 'OWN_RECOGNISANCE' && (bondsman ?? surety))
    wrong('kind', 'A release on own recognizance has no surety.');
}

async function suretyFor(
  file: CaseFile,
  input: Promised,
  on: CourtDay,
): Promise<Surety | undefined> {
  const { bondsman, surety } = input;
  if (bondsman) return licensedBondsman(file, bondsman, on);
  return surety && within('surety', () => privateSurety(file, surety));
}

export const postBond = defineCaseCommand({
  name: 'postBond',
  description: 'Records a surety bond, a property bond or a release on own recognizance.',
  permission: 'FILE_ENTRIES',
  input: promise.shape,
  result: { number: bondNumber },
  async decide(input, file) {
    checkPromise(input);
    plausible(file.profile, input.amountCents, 'amountCents');
    const [on, covered] = [file.day(input.on), await casesToCover(file, input)];
    refuseIfRuledOut(covered, input.kind);
    const surety = await suretyFor(file, input, on);
    const warning = await warningFor(covered, input);
    if (warning) requireConfirmation(input.confirmed, 'BOND_NEEDS_A_LOOK', warning);

    const subject = file.participant(input.participantId, 'participantId');
    const [attached] = surety ? covered.map((one) => attach(one, surety, on)) : [];
    const number = await accept(covered, {
      ...input,
      on,
      suretyId: attached?.id,
      isDefendants: !attached,
      postedBy: { ...personOf(file, attached ?? subject), address: addressLine(surety?.address) },
    });
    if (input.isReleased) await enterCustody(file, subject, { status: 'RELEASED_ON_BAIL', on });
    return { number };
  },
});

export const postCashBond = defineCaseCommand({
  name: 'postCashBond',
  description: 'Takes a cash bond into the caller’s till, with a receipt, and holds it in trust.',
  permission: 'TAKE_PAYMENTS',
  input: {
    ...common,
    amountCents: someCents.describe('The deposit.'),
    tenders: payment.shape.tenders,
    payer: payment.shape.payer.describe(
      'The depositor, who gets any refund. Absent: the defendant.',
    ),
    consent: cardless.reason
      .optional()
      .describe('How another’s consent that it may pay the defendant’s debts was given.'),
    receivedOn: payment.shape.receivedOn,
    manualNumber: payment.shape.manualNumber,
  },
  result: { number: bondNumber, receiptNumber, changeCents: cents.describe('The change to give.') },
  async decide(input, file) {
    const { tx, profile } = file;
    const { amountCents, participantId } = input;
    const covered = await casesToCover(file, input);
    refuseIfRuledOut(covered, 'CASH');
    const warning = await warningFor(covered, { kind: 'CASH', amountCents });
    const subject = file.participant(participantId, 'participantId');
    const deposits = [{ caseId: file.id, amountCents, inTrust: true }];
    const payer = input.payer ?? personOf(file, subject);
    const paid = { ...payment.parse({ ...input, deposits }), payer };
    const receipt = await receive(tx, await workingTill(tx, profile), paid, warning);

    const parcel = file.state(parcelsSlice).findLast(({ deposit }) => deposit);
    if (!parcel) throw new Error('The receipt put nothing in trust.');
    const number = await acceptDeposit(covered, parcel);
    const bond = await loadBond(file, number);
    if (input.consent && !bond.bond.isDefendants)
      bond.advance('CONSENTED', { reason: input.consent });
    if (input.isReleased)
      await enterCustody(file, subject, { status: 'RELEASED_ON_BAIL', on: bond.bond.on });
    return { ...receipt, number };
  },
});
