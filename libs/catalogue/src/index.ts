import { caseflow } from '@courtroll/caseflow';
import { cases } from '@courtroll/cases';
import { charges } from '@courtroll/charges';
import { citations } from '@courtroll/citations';
import { conversion } from '@courtroll/conversion';
import { courts } from '@courtroll/courts';
import { judgments } from '@courtroll/judgments';
import type { Domain } from '@courtroll/kernel';
import { parties } from '@courtroll/parties';
import { users } from '@courtroll/users';

/** Lower libraries first, which is the order in which their consequences are applied. */
const DOMAINS = [
  courts,
  users,
  parties,
  cases,
  charges,
  judgments,
  caseflow,
  citations,
  conversion,
];

/** Every event, command and consequence of the service. */
export const catalogue: Domain = {
  events: DOMAINS.flatMap(({ events }) => events),
  commands: DOMAINS.flatMap(({ commands }) => commands),
  consequences: DOMAINS.flatMap(({ consequences }) => consequences),
};
