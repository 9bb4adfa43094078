import { accounts } from '@courtroll/accounts';
import { assignment } from '@courtroll/assignment';
import { bail } from '@courtroll/bail';
import { banking } from '@courtroll/banking';
import { caseflow } from '@courtroll/caseflow';
import { cases } from '@courtroll/cases';
import { cashiering } from '@courtroll/cashiering';
import { charges } from '@courtroll/charges';
import { citations } from '@courtroll/citations';
import { compliance } from '@courtroll/compliance';
import { conversion } from '@courtroll/conversion';
import { courtroom } from '@courtroll/courtroom';
import { courts } from '@courtroll/courts';
import { deadlines } from '@courtroll/deadlines';
import { documents } from '@courtroll/documents';
import { exhibits } from '@courtroll/exhibits';
import { judgments } from '@courtroll/judgments';
import type { Domain } from '@courtroll/kernel';
import { ledger } from '@courtroll/ledger';
import { notices } from '@courtroll/notices';
import { papers } from '@courtroll/papers';
import { parties } from '@courtroll/parties';
import { plans } from '@courtroll/plans';
import { programmes } from '@courtroll/programmes';
import { schedules } from '@courtroll/schedules';
import { scheduling } from '@courtroll/scheduling';
import { ticklers } from '@courtroll/ticklers';
import { users } from '@courtroll/users';
import { warrants } from '@courtroll/warrants';

/** Lower libraries first, which is the order in which their consequences are applied. */
const DOMAINS = [
  courts,
  users,
  parties,
  cases,
  charges,
  judgments,
  documents,
  exhibits,
  deadlines,
  compliance,
  ledger,
  accounts,
  papers,
  warrants,
  caseflow,
  citations,
  scheduling,
  plans,
  cashiering,
  banking,
  bail,
  ticklers,
  programmes,
  assignment,
  courtroom,
  notices,
  conversion,
  schedules,
];

/** Every event, command, consequence and timer of the service. */
export const catalogue: Domain = {
  events: DOMAINS.flatMap(({ events }) => events),
  commands: DOMAINS.flatMap(({ commands }) => commands),
  timers: DOMAINS.flatMap(({ timers }) => timers),
  consequences: DOMAINS.flatMap(({ consequences }) => consequences),
};
