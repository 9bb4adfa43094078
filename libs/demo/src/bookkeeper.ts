import { holdOn } from '@courtroll/accounts';
import {
  bankSlice,
  bankStream,
  closeMonth,
  makeDeposit,
  markPayout,
  payOut,
  reconcileBank,
} from '@courtroll/banking';
import { closeTill, takenByTender, tillSlice, tillStream } from '@courtroll/cashiering';
import { addDays, monthOf, totalOf, type CourtDay } from '@courtroll/kernel';
import { isPayable, parcelsSlice } from '@courtroll/ledger';
import type { Chance } from './chance';
import type { Courthouse } from './courthouse';
import { LARKSPUR } from './staff';
import type { OpenTill } from './window';

const BANK = { court: LARKSPUR, bank: 'MAIN' };
const SERVICE_CHARGE = { amountCents: -1200, description: 'Monthly service charge' };

/** The end of each day and month. The latest of each is left undone, for a visitor to try. */
export class Bookkeeper {
  private readonly undeposited: string[] = [];

  constructor(
    private readonly court: Courthouse,
    private readonly chance: Chance,
    private readonly lastDay: CourtDay,
  ) {}

  /** `next` is the next working day. */
  async endDay(next: CourtDay | undefined, previous: CourtDay | undefined): Promise<void> {
    const { court, chance, lastDay, undeposited } = this;
    const till = court.window.shut();
    if (till) await this.count(till);
    // After a close-out, a cashier's next till is the next day's. A visitor's should be today's.
    court.window.cashier = next === lastDay || chance.percent(30) ? 'cashier2' : 'cashier';
    if (undeposited.length > 0 && next && next !== lastDay) {
      await court.run('supervisor', makeDeposit, { ...BANK, tillIds: undeposited.splice(0) });
    }
    const isNewMonth = previous && monthOf(previous) < monthOf(court.today);
    if (isNewMonth && monthOf(court.today) < monthOf(lastDay)) await this.endMonth(previous);
  }

  private async count({ tillId, cashier }: OpenTill): Promise<void> {
    const till = (await this.court.installation.journal.read(tillStream(tillId))).state(tillSlice);
    if (!till) return;
    this.undeposited.push(tillId);
    const taken = takenByTender(till);
    const cashCents = totalOf(taken.filter(({ kind }) => kind === 'CASH'));
    const slipCents = cashCents > 0 && this.chance.percent(6) ? this.chance.pick([-500, 100]) : 0;
    await this.court.run(cashier, closeTill, {
      tillId,
      counts: [
        { tender: 'CASH', amountCents: till.floatCents + cashCents + slipCents },
        ...taken
          .filter(({ kind }) => kind !== 'CASH')
          .map(({ tender, cents }) => ({ tender, amountCents: cents })),
      ],
      note: slipCents ? 'Counted twice. Probably a mistake in change.' : undefined,
      confirmed: true,
    });
  }

  private async endMonth(through: CourtDay): Promise<void> {
    await this.reconcile(through);
    await this.payVictimsAndRefunds();
    const closing = { ...BANK, month: monthOf(through), confirmed: true };
    await this.court.run('supervisor', closeMonth, closing);
  }

  private async reconcile(through: CourtDay): Promise<void> {
    const stream = await this.court.installation.journal.read(bankStream(BANK.court, BANK.bank));
    const { outstanding, clearedCents } = stream.state(bankSlice);
    // A few payees never cash their checks, and the last deposits are still in transit.
    const cleared = outstanding.filter(
      ({ on, chequeNumber = 1 }) => on < addDays(through, -1) && chequeNumber % 37 !== 0,
    );
    await this.court.run('supervisor', reconcileBank, {
      ...BANK,
      through,
      statementCents: clearedCents + totalOf(cleared) + SERVICE_CHARGE.amountCents,
      clearedIds: cleared.map(({ itemId }) => itemId),
      entries: [SERVICE_CHARGE],
    });
  }

  private async payVictimsAndRefunds(): Promise<void> {
    const { court } = this;
    const sums = [];
    for (const matter of court.window.watched) {
      const file = await matter.file();
      const due = file
        .state(parcelsSlice)
        .filter((parcel) => isPayable(parcel) && !holdOn(file, parcel, court.today));
      sums.push(...due.map(({ id }) => ({ caseId: matter.id, parcelId: id })));
    }
    if (sums.length === 0) return;
    const { payoutIds } = await court.run('supervisor', payOut, { ...BANK, sums, confirmed: true });
    for (const payoutId of payoutIds) {
      await court.run('supervisor', markPayout, { payoutId, step: 'MAILED' });
    }
  }
}
