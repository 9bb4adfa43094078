import { moneyProfile, named, type Api } from '@courtroll/test-court';
import { useGateway } from './gateway.fixture';

/** One member of staff at work, who reaches the court only through GraphQL. */
export class Desk {
  /** Everyone at a court reads what any of them has written. */
  private static readonly positions = new Map<string, string>();
  tillId = '';

  constructor(
    readonly api: Api,
    readonly court = 'ELM',
  ) {}

  static async of(gateway: ReturnType<typeof useGateway>, role: string): Promise<Desk> {
    return new Desk(await gateway.as(role));
  }

  async run(name: string, input: object, select = '') {
    const outcome = await this.api.run(name, input, { select });
    Desk.positions.set(this.api.url, outcome.position);
    return outcome;
  }

  async refusal(name: string, input: object): Promise<string | undefined> {
    return (await this.api.send(name, input)).code;
  }

  private get reader(): Api {
    return this.api.with({ 'courtroll-after': Desk.positions.get(this.api.url) ?? '0' });
  }

  async read(selection: string) {
    const [answer] = Object.values(await this.reader.query(`{ ${selection} }`));
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever shape was asked for
    return answer as any;
  }

  async download(path: string): Promise<Uint8Array> {
    return new Uint8Array(await (await this.reader.get(path)).arrayBuffer());
  }

  case(id: string, selection: string) {
    return this.read(`case(id: "${id}") { ${selection} }`);
  }

  async account(id: string, selection = 'balanceCents paidCents') {
    return (await this.case(id, `account { ${selection} }`)).account;
  }

  report(name: string, from: string, to = from) {
    const asked = `name: "${name}", court: "${this.court}", from: "${from}", to: "${to}"`;
    return this.read(`report(${asked}, first: 500) { rows totals }`);
  }

  /** The accounts that have a balance at the end of a day, debits positive. */
  async trialBalance(to: string): Promise<Record<string, number>> {
    const { rows } = await this.report('trial-balance', '2026-01-01', to);
    const balances = (rows as { account: string; debitCents: number; creditCents: number }[]).map(
      ({ account, debitCents, creditCents }) => [account, debitCents - creditCents] as const,
    );
    return Object.fromEntries(balances.filter(([, cents]) => cents !== 0));
  }

  /** Opens a trespass case, and sentences it. Any restitution goes to its victim. */
  async sentence(
    terms: { kind: string }[],
    participants = [named('VICTIM', 'Vi Vireo')],
    filing = {},
  ) {
    const opened = await this.run(
      'openCase',
      {
        court: this.court,
        caseType: 'MIS',
        participants: [named('DEFENDANT', 'Dana Whitlock'), ...participants],
        charges: [{ offence: 'TRESPASS', offenceOn: '2026-01-15' }],
        ...filing,
      },
      'cases { id }',
    );
    const caseId: string = opened.cases[0].id;
    const file = await this.case(caseId, 'charges { id } participants { id }');
    const victimId = file.participants[1].id;
    await this.run('disposeCharges', {
      caseId,
      chargeIds: [file.charges[0].id],
      disposition: 'GUILTY_PLEA',
      sentence: terms.map((term) => (term.kind === 'RESTITUTION' ? { ...term, victimId } : term)),
    });
    return caseId;
  }

  async openTill(floatCents = 0): Promise<void> {
    this.tillId = (await this.run('openTill', { court: this.court, floatCents }, 'tillId')).tillId;
  }

  /** Closes the till on a count that is right, and deposits it. */
  async bank(): Promise<void> {
    const { tillId, court } = this;
    const { tallies } = await this.read(
      `till(id: "${tillId}") { tallies { tender { code } expectedCents } }`,
    );
    const counts = (tallies as { tender: { code: string }; expectedCents: number }[]).map(
      ({ tender, expectedCents }) => ({ tender: tender.code, amountCents: expectedCents }),
    );
    await this.run('closeTill', { tillId, counts });
    await this.run('makeDeposit', { court, tillIds: [tillId] });
  }

  async take(payment: object): Promise<{ court: string; receiptNumber: number }> {
    const { court } = this;
    const { receiptNumber } = await this.run('takePayment', { court, ...payment }, 'receiptNumber');
    return { court, receiptNumber };
  }

  pay(caseId: string, ...tenders: object[]) {
    return this.take({ tenders, cases: [{ caseId }] });
  }
}

/** A court of its own for the `describe` block, with an administrator whose till is open. */
export function useDesk() {
  const gateway = useGateway({}, [moneyProfile()]);
  const using = {
    gateway,
    desk: undefined as unknown as Desk,
    async goTo(day: string) {
      await using.desk.bank();
      gateway.court.setTime(`${day}T15:00:00.000Z`);
      await using.desk.openTill();
    },
  };
  beforeAll(async () => {
    using.desk = await Desk.of(gateway, 'ADMIN');
    await using.desk.openTill();
  });
  return using;
}
