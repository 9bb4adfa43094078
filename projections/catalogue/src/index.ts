import { bondRegister } from '@courtroll/bonds-projection';
import { calendars } from '@courtroll/calendars-projection';
import { cashOffice } from '@courtroll/cash-office-projection';
import { dockets } from '@courtroll/dockets-projection';
import { generalLedger } from '@courtroll/ledger-projection';
import { paperTrays } from '@courtroll/papers-projection';
import { partyIndex } from '@courtroll/parties-projection';
import { userDirectory } from '@courtroll/users-projection';

/** Every read model of the service. */
export const PROJECTIONS = [
  dockets,
  partyIndex,
  userDirectory,
  cashOffice,
  generalLedger,
  calendars,
  paperTrays,
  bondRegister,
];
