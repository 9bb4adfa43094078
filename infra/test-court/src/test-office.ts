import { balanceOf, debtsOf, type Debt } from '@courtroll/accounts';
import { makeDeposit } from '@courtroll/banking';
import {
  closeTill,
  openTill,
  receiptSlice,
  receiptStream,
  takenByTender,
  takePayment,
  tillSlice,
  tillStream,
  type Receipt,
  type Till,
} from '@courtroll/cashiering';
import { disposeCharges, type SentenceTerm } from '@courtroll/charges';
import { enterCitation } from '@courtroll/citations';
import { START } from '@courtroll/event-store';
import { OPERATOR, type Actor, type ReadStream } from '@courtroll/kernel';
import { netted, parcelsSlice, postingOf, type Parcel } from '@courtroll/ledger';
import type { z } from 'zod';
import { moneyProfile } from './money-profile';
import { faultOf, named, TestCase } from './test-case';
import { TestCourt } from './test-court';

type Citation = z.input<typeof enterCitation.input>;
export type TestPayment = Omit<z.input<typeof takePayment.input>, 'court'>;
type Tendered = TestPayment['tenders'][number];
type Term = Pick<SentenceTerm, 'kind'> & Partial<SentenceTerm>;

const tenderOf =
  (tender: string) =>
  (amountCents: number): Tendered => ({ tender, amountCents });
export const [cash, cheque, card] = [tenderOf('CASH'), tenderOf('CHECK'), tenderOf('CARD')];

export const fine = (amountCents: number): Term => ({ kind: 'FINE', amountCents });
export const restitution = (amountCents?: number): Term => ({ kind: 'RESTITUTION', amountCents });

let lastCitation = 0;

/** The money of one court of a test court, handled by one person and read from the log. */
export class TestOffice {
  tillId = '';

  constructor(
    readonly court: TestCourt,
    readonly as: Actor = OPERATOR,
    readonly code = 'ELM',
  ) {}

  /** A new court with `moneyProfile`, and the operator's till open with no float. */
  static async open(tables?: Parameters<typeof moneyProfile>[1]): Promise<TestOffice> {
    const profiles = [moneyProfile('ELM', tables), moneyProfile('OAK')];
    return new TestOffice(await TestCourt.open(profiles)).openTill();
  }

  /** Another person's window, with their till open. */
  async windowOf(role: string, court = this.code): Promise<TestOffice> {
    return new TestOffice(this.court, await this.court.staff(role, court), court).openTill();
  }

  async openTill(floatCents = 0): Promise<this> {
    const opening = { court: this.code, floatCents };
    this.tillId = (await this.court.run(openTill, opening, { as: this.as })).tillId;
    return this;
  }

  /** Closes the till on a count that is right. */
  async closeTill(): Promise<void> {
    const till = await this.till();
    const taken = takenByTender(till);
    const counts = ['CASH', 'CHECK', 'CARD'].map((tender) => ({
      tender,
      amountCents:
        (taken.find((one) => one.tender === tender)?.cents ?? 0) +
        (tender === 'CASH' ? till.floatCents : 0),
    }));
    await this.court.run(closeTill, { tillId: this.tillId, counts }, { as: this.as });
  }

  /** Closes and deposits the till. Returns the deposit's id. */
  async deposit(): Promise<string> {
    await this.closeTill();
    const tills = { court: this.code, tillIds: [this.tillId] };
    return (await this.court.run(makeDeposit, tills)).depositId;
  }

  /** Deposits the till, and opens another on the morning of a later day. */
  async goTo(day: string): Promise<void> {
    await this.deposit();
    this.court.setTime(`${day}T15:00:00.000Z`);
    await this.openTill();
  }

  /** A $50 seat belt ticket, unless told otherwise. */
  async ticket(citation: Partial<Citation> = {}): Promise<TestCase> {
    const { cases } = await this.court.run(enterCitation, this.citation(citation));
    return new TestCase(this.court, cases[0]?.id ?? '');
  }

  citation(given: Partial<Citation> = {}): Citation {
    lastCitation += 1;
    return {
      court: this.code,
      number: `E${String(lastCitation).padStart(7, '0')}`,
      officer: 'PD-12',
      offenceOn: '2026-03-02',
      defendant: { newParty: { name: { first: 'Dana', last: 'Whitlock' } } },
      violations: [{ offence: 'SEATBELT' }],
      ...given,
    };
  }

  /** A theft with one victim, who gets any restitution, sentenced today. */
  async sentenced(
    terms: readonly Term[],
    filing: Parameters<typeof TestCase.open>[1] = {},
  ): Promise<TestCase> {
    const participants = [named('DEFENDANT', 'Dana Whitlock'), named('VICTIM', 'Vi Vireo')];
    const file = await TestCase.open(this.court, { court: this.code, participants, ...filing });
    const victimId = await file.idOf('V-1');
    await file.run(disposeCharges, {
      chargeIds: await file.chargeIds(),
      disposition: 'WITHHELD',
      sentence: terms.map((term) => (term.kind === 'RESTITUTION' ? { ...term, victimId } : term)),
    });
    return file;
  }

  /** Returns the receipt's number, as commands on it want it. */
  async take(payment: TestPayment): Promise<{ court: string; receiptNumber: number }> {
    const input = { court: this.code, ...payment };
    const { receiptNumber } = await this.court.run(takePayment, input, { as: this.as });
    return { court: this.code, receiptNumber };
  }

  pay({ id }: TestCase, ...tenders: Tendered[]): ReturnType<TestOffice['take']> {
    return this.take({ tenders, cases: [{ caseId: id }], confirmed: true });
  }

  /** What `faultOf` says of a payment that must be refused. */
  fault(payment: TestPayment): Promise<string> {
    const input = { court: this.code, ...payment };
    return faultOf(this.court.refused(takePayment, input, { as: this.as }));
  }

  async till(tillId = this.tillId): Promise<Till> {
    const till = (await this.read(tillStream(tillId))).state(tillSlice);
    if (!till) throw new Error(`There is no till ${tillId}.`);
    return till;
  }

  async receipt({ receiptNumber }: { receiptNumber: number }): Promise<Receipt> {
    const receipt = (await this.read(receiptStream(this.code, receiptNumber))).state(receiptSlice);
    if (!receipt) throw new Error(`There is no receipt ${receiptNumber}.`);
    return receipt;
  }

  /** The money that is in a case, or on a receipt and in no case. */
  async parcels(place: TestCase | { receiptNumber: number }): Promise<readonly Parcel[]> {
    if (place instanceof TestCase) return place.state(parcelsSlice);
    return (await this.read(receiptStream(this.code, place.receiptNumber))).state(parcelsSlice);
  }

  async debts({ id }: TestCase): Promise<Debt[]> {
    return debtsOf(await this.court.file(id));
  }

  /** What is owing in a case, by fee. A debt with nothing owing is left out. */
  async owing(file: TestCase): Promise<Record<string, number>> {
    const debts = await this.debts(file);
    return sums(debts.map(({ fee, liableCents }) => ({ account: fee, cents: liableCents })));
  }

  async balance({ id }: TestCase): Promise<number> {
    return balanceOf(await this.court.file(id));
  }

  /** What each fund has had from a case. */
  async funds(file: TestCase): Promise<Record<string, number>> {
    const shares = (await this.parcels(file)).flatMap((parcel) => parcel.shares);
    return sums(shares.map(({ fund, cents }) => ({ account: fund, cents })));
  }

  /** Each account's balance at the end of a day, debits positive. Empty accounts are left out. */
  async ledger(through = '9999'): Promise<Record<string, number>> {
    const { journal } = this.court.installation;
    const events = await journal.decode(await journal.log.readAll(START, 100_000));
    const postings = events.flatMap((one) => (one.court === this.code && postingOf(one)) || []);
    return sums(postings.flatMap(({ postedOn, lines }) => (postedOn <= through ? lines : [])));
  }

  read(ref: { name: string }): Promise<ReadStream> {
    return this.court.installation.journal.read(ref);
  }
}

function sums(lines: Parameters<typeof netted>[0]): Record<string, number> {
  return Object.fromEntries(netted(lines).map(({ account, cents }) => [account, cents]));
}
