import { balanceOf, debtsOf, joinDebts, type Debt } from '@courtroll/accounts';
import { makeDeposit, payOut } from '@courtroll/banking';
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
import {
  OPERATOR,
  type Actor,
  type Command,
  type ReadStream,
  type Subject,
} from '@courtroll/kernel';
import { isPayable, netted, parcelsSlice, postingOf, type Parcel } from '@courtroll/ledger';
import type { z } from 'zod';
import { moneyProfile } from './money-profile';
import { faultOf, named, reason, TestCase } from './test-case';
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

  /** The same office in the hands of someone with one of the court's roles. */
  async staffedBy(role: string, court = this.code): Promise<TestOffice> {
    return new TestOffice(this.court, await this.court.staff(role, court), court);
  }

  run<Input extends z.ZodObject, Result extends z.ZodObject, Loaded extends Subject>(
    command: Command<Input, Result, Loaded>,
    input: z.input<Input>,
  ): Promise<z.output<Result>> {
    return this.court.run(command, input, { as: this.as });
  }

  /** What `faultOf` says of a command that must be refused. */
  refuses<Input extends z.ZodObject, Result extends z.ZodObject, Loaded extends Subject>(
    command: Command<Input, Result, Loaded>,
    input: z.input<Input>,
  ): Promise<string> {
    return faultOf(this.court.refused(command, input, { as: this.as }));
  }

  /** Another person's window, with their till open. */
  async windowOf(role: string, court = this.code): Promise<TestOffice> {
    return (await this.staffedBy(role, court)).openTill();
  }

  async openTill(floatCents = 0): Promise<this> {
    this.tillId = (await this.run(openTill, { court: this.code, floatCents })).tillId;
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
    await this.run(closeTill, { tillId: this.tillId, counts });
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

  /** Co-defendants, each in a case of their own, who owe one victim one sum. The first counts it. */
  async coDebtors(amountCents: number, ...names: string[]): Promise<TestCase[]> {
    const files: TestCase[] = [];
    let victim = named('VICTIM', 'Vi Vireo');
    for (const name of names) {
      const participants = [named('DEFENDANT', name), victim];
      const file = await this.sentenced([restitution(amountCents)], { participants });
      victim = { role: 'VICTIM', partyId: (await file.participant('V-1')).partyId };
      files.push(file);
    }
    const [first, ...others] = await Promise.all(
      files.map(async (file) => ({
        caseId: file.id,
        obligationId: await this.debtId(file, 'RESTITUTION'),
      })),
    );
    if (first) await this.run(joinDebts, { ...first, others, reason });
    return files;
  }

  /** Returns the receipt's number, as commands on it want it. */
  async take(payment: TestPayment): Promise<{ court: string; receiptNumber: number }> {
    const { receiptNumber } = await this.run(takePayment, { court: this.code, ...payment });
    return { court: this.code, receiptNumber };
  }

  pay({ id }: TestCase, ...tenders: Tendered[]): ReturnType<TestOffice['take']> {
    return this.take({ tenders, cases: [{ caseId: id }], confirmed: true });
  }

  /** What `faultOf` says of a payment that must be refused. */
  fault(payment: TestPayment): Promise<string> {
    return this.refuses(takePayment, { court: this.code, ...payment });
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

  /** The id of a case's first debt under this fee. */
  async debtId(file: TestCase, fee: string): Promise<string> {
    const debt = (await this.debts(file)).find((one) => one.fee === fee);
    if (!debt) throw new Error(`The case has no ${fee}.`);
    return debt.id;
  }

  /** Pays out all that is payable in these cases. Returns the payouts' ids. */
  async payOut(...files: TestCase[]): Promise<string[]> {
    return (await this.run(payOut, await this.payableIn(...files))).payoutIds;
  }

  async payableIn(...files: TestCase[]): Promise<z.input<typeof payOut.input>> {
    const sums = [];
    for (const file of files) {
      const payable = (await this.parcels(file)).filter(isPayable);
      sums.push(...payable.map(({ id }) => ({ parcelId: id, caseId: file.id })));
    }
    return { court: this.code, sums };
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
