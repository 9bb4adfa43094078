import { accounts } from '@courtroll/accounts';
import { banking } from '@courtroll/banking';
import { caseflow } from '@courtroll/caseflow';
import { cases } from '@courtroll/cases';
import { cashiering } from '@courtroll/cashiering';
import { charges } from '@courtroll/charges';
import { citations } from '@courtroll/citations';
import { conversion } from '@courtroll/conversion';
import { courts } from '@courtroll/courts';
import { documents } from '@courtroll/documents';
import { exhibits } from '@courtroll/exhibits';
import { judgments } from '@courtroll/judgments';
import type { Domain } from '@courtroll/kernel';
import { ledger } from '@courtroll/ledger';
import { parties } from '@courtroll/parties';
import { plans } from '@courtroll/plans';
import { schedules } from '@courtroll/schedules';
import { scheduling } from '@courtroll/scheduling';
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
  ledger,
  accounts,
  warrants,

  caseflow,
  citations,
  scheduling,
  plans,
  cashiering,
  banking,

  conversion,
  schedules,
];

/** Every event, command and consequence of the service. */
export const catalogue: Domain = {
  events: DOMAINS.flatMap(({ events }) => events),
  commands: DOMAINS.flatMap(({ commands }) => commands),
  consequences: DOMAINS.flatMap(({ consequences }) => consequences),
};
