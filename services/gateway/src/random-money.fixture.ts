import {
  applyHeldMoney,
  assessFee,
  creditTime,
  forfeitHeldMoney,
  orderInterest,
  overrideShares,
  raiseDebt,
  refundHeldMoney,
  relieveDebts,
} from '@courtroll/accounts';
import { bailSlice, recordBondConsent } from '@courtroll/bail';
import {
  closeMonth,
  creditTrustInterest,
  makeDeposit,
  markPayout,
  payOut,
  remitFund,
} from '@courtroll/banking';
import { restoreDocketEntry, strikeDocketEntry } from '@courtroll/cases';
import {
  assignMoney,
  closeTill,
  dishonourPayment,
  refundUnapplied,
  takenByTender,
  takePayment,
  transferPayment,
  voidReceipt,
} from '@courtroll/cashiering';
import { changeSentence, chargesSlice } from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import { addDays, addMonths, monthOf, type Command } from '@courtroll/kernel';
import { booksOf, isHeld, isPayable } from '@courtroll/ledger';
import {
  card,
  cash,
  cheque,
  fine,
  flatFee,
  reason,
  restitution,
  TestOffice,
  type TestCase,
} from '@courtroll/test-court';

const court = 'ELM';

/** A fine whose split is different for each number. */
export function fineSplit(number: number) {
  const city = 1 + (number % 9800) / 100;
  const shares = [
    { fund: 'TRAINING', fixedCents: 1 + (number % 700) },
    { fund: 'CITY', percent: Number(city.toFixed(2)) },
    { fund: 'STATE', percent: Number((100 - city).toFixed(2)) },
  ];
  return { code: 'FINE', name: 'Fine', kind: 'FINE', assessedOn: 'SENTENCE', shares } as const;
}

/** A court whose staff do whatever a list of numbers tells them. Much of it is refused. */
export class RandomOffice {
  readonly tillIds: string[] = [];
  /** The commands that were accepted at least once. */
  readonly done = new Set<string>();
  private readonly payoutIds: string[] = [];
  private numbers: number[] = [];

  private constructor(
    readonly office: TestOffice,
    readonly files: readonly TestCase[],
  ) {
    this.tillIds.push(office.tillId);
  }

  static async open(proRata: boolean): Promise<RandomOffice> {
    const office = await TestOffice.open({
      rules: { proRata, refuseChequesDays: 3 },
      fees: [flatFee('CARD', 'Card fee', 0, { assessedOn: 'CARD_PAYMENT', percent: 2.35 })],
    });
    return new RandomOffice(office, [
      await office.ticket({ violations: [{ offence: 'SPEED', speed: 70, speedLimit: 35 }] }),
      await office.sentenced([fine(200_000)]),
      await office.sentenced([fine(90_001), restitution(120_000)]),
      ...(await office.coDebtors(200_000, 'Ann Auk', 'Bob Brant', 'Cy Coot')),
    ]);
  }

  /** A step's first number picks what is done, and the others fill it in. */
  async take(step: readonly number[]): Promise<void> {
    this.numbers = [...step];
    const { pay, reverse, adjust, useHeld, disburse, reorder, endDay } = this;
    const deeds = [pay, pay, pay, reverse, reverse, adjust, useHeld, disburse, reorder, endDay];
    await this.pick(deeds).call(this);
  }

  private below(limit: number): number {
    const number = this.numbers.shift() ?? 0;
    this.numbers.push(Math.floor(number / 7));
    return number % Math.max(1, limit);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  private cents(): number {
    return 1 + this.below(15_000);
  }

  private async attempt(command: unknown, input: object): Promise<Record<string, unknown>> {
    const outcome = await this.office.court.send(command as Command, {
      court,
      reason,
      confirmed: true,
      ...input,
    });
    if (!outcome.accepted) return {};
    this.done.add((command as Command).name);
    return outcome.result;
  }

  private async recentReceipt(): Promise<{ receiptNumber: number } | undefined> {
    const { lastReceipt } = await booksOf(this.office, court);
    return lastReceipt
      ? { receiptNumber: lastReceipt - this.below(Math.min(lastReceipt, 8)) }
      : undefined;
  }

  private async pay(): Promise<void> {
    const [caseId, otherId] = [this.pick(this.files).id, this.pick(this.files).id];
    const tenders = this.pick([[cash], [cheque], [card], [card], [cash, cheque]]).map((tender) =>
      tender(this.cents()),
    );
    const amountCents = Math.ceil(tenders[0].amountCents / 2);
    const { today } = await this.office.court.profile();
    const purpose = this.pick([
      { cases: [{ caseId }] },
      { cases: [{ caseId }], receivedOn: addDays(today, -this.below(20)) },
      { cases: [{ caseId, amountCents }, { caseId: otherId }] },
      { cases: [{ caseId }], sales: [{ fee: 'COPIES' }] },
      { deposits: [{ caseId, amountCents, inTrust: true }] },
      { deposits: [{ caseId, amountCents }] },
      { unappliedCents: amountCents },
    ]);
    await this.attempt(takePayment, { tenders, payer: { name: 'Gail Godwit' }, ...purpose });
  }

  private async reverse(): Promise<void> {
    const receipt = await this.recentReceipt();
    if (!receipt) return;
    const caseId = this.pick((await this.office.receipt(receipt)).caseIds);
    const toCaseId = this.pick(this.files).id;
    const [command, input] = this.pick<[unknown, object]>([
      [voidReceipt, {}],
      [voidReceipt, { caseId, tender: 0 }],
      [transferPayment, { caseId, toCaseId }],
      [transferPayment, { caseId, toCaseId, amountCents: this.below(2000) }],
      [dishonourPayment, {}],
      [dishonourPayment, {}],
    ]);
    await this.attempt(command, { ...receipt, ...input });
  }

  private async adjust(): Promise<void> {
    const file = this.pick(this.files);
    const { id: obligationId, debtorId } = this.pick(await this.office.debts(file));
    const [command, input] = this.pick<[unknown, object]>([
      [assessFee, { fee: 'OTHER' }],
      [
        relieveDebts,
        { obligationIds: [obligationId], relief: this.pick(['WAIVED', 'WRITTEN_OFF']) },
      ],
      [raiseDebt, {}],
      [creditTime, { debtorId, serviceHours: 3 }],
      [orderInterest, { interestPercent: 9.5 }],
      [overrideShares, { shares: fineSplit(this.cents()).shares, resplitPaid: true }],
    ]);
    await this.attempt(command, {
      caseId: file.id,
      obligationId,
      amountCents: this.cents(),
      ...input,
    });
  }

  private async useHeld(): Promise<void> {
    const { lastReceipt } = await booksOf(this.office, court);
    const receipts = Array.from({ length: lastReceipt }, (_, at) => ({ receiptNumber: at + 1 }));
    const held = [];
    for (const place of [...this.files, ...receipts.slice(-12)]) {
      held.push(
        ...(await this.office.parcels(place)).filter(isHeld).map((parcel) => ({ place, parcel })),
      );
    }
    if (held.length === 0) return;
    const { place, parcel } = this.pick(held);
    const sum = { parcelId: parcel.id, amountCents: 1 + this.below(parcel.cents + 50) };
    if ('receiptNumber' in place) {
      await this.attempt(this.pick([assignMoney, refundUnapplied]), {
        ...sum,
        ...place,
        caseId: this.pick(this.files).id,
      });
    } else {
      for (const { number, hasConsent } of (await place.state(bailSlice)).bonds)
        if (!hasConsent) await this.attempt(recordBondConsent, { caseId: place.id, number });
      const command = this.pick([
        applyHeldMoney,
        forfeitHeldMoney,
        refundHeldMoney,
        creditTrustInterest,
      ]);
      await this.attempt(command, {
        ...sum,
        caseId: place.id,
        caseIds: [place.id],
        fee: 'FORFEITURE',
      });
    }
  }

  private async disburse(): Promise<void> {
    const { today } = await this.office.court.profile();
    const choice = this.below(6);
    if (choice === 0) {
      this.payoutIds.push((await this.attempt(remitFund, { fund: 'CITY' })).payoutId as string);
    } else if (choice === 1) {
      await this.attempt(markPayout, {
        payoutId: this.pick(this.payoutIds.slice(-3)),
        step: 'STOPPED',
      });
    } else {
      const sums = [];
      for (const file of this.files) {
        const ready = (await this.office.parcels(file)).filter(
          (one) => isPayable(one) && one.clearsOn <= today,
        );
        sums.push(...ready.map(({ id }) => ({ parcelId: id, caseId: file.id })));
      }
      this.payoutIds.push(
        ...(((await this.attempt(payOut, { sums })).payoutIds as string[]) ?? []),
      );
    }
  }

  private async reorder(): Promise<void> {
    const file = this.pick(this.files.slice(1));
    const [{ id: sentenceId, versions }] = (await file.state(chargesSlice)).sentences;
    const terms = versions[0].terms.map((term) => ({
      ...term,
      amountCents: 1000 + this.cents() * 12,
    }));
    const struck = (await file.entries()).filter(
      ({ strikable, financial }) => strikable && financial,
    );
    const [command, input] = this.pick<[unknown, object]>([
      [changeSentence, { sentenceId, action: 'MODIFIED', terms }],
      [strikeDocketEntry, { number: this.pick(struck).number }],
      [restoreDocketEntry, { number: struck[0].number }],
      [restoreDocketEntry, { number: struck[0].number }],
      [tableCommands.fees, { row: fineSplit(this.cents()) }],
    ]);
    await this.attempt(command, { caseId: file.id, ...input });
  }

  /** The count may be out, and the next till may be opened the same evening. */
  private async endDay(): Promise<void> {
    const { office } = this;
    const counts = takenByTender(await office.till()).map(({ tender, cents }) => ({
      tender,
      amountCents: Math.max(0, cents + this.pick([0, 0, 0, -500, 37])),
    }));
    await this.attempt(closeTill, { tillId: office.tillId, counts });
    await this.attempt(makeDeposit, { tillIds: [office.tillId] });
    const day = addDays((await office.court.profile()).today, this.pick([0, 0, 1, 4, 11]));
    office.court.setTime(`${day}T18:00:00.000Z`);
    await this.attempt(closeMonth, { month: monthOf(addMonths(day, -1)) });
    this.tillIds.push((await office.openTill(0)).tillId);
  }
}
