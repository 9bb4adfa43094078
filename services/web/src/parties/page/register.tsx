import type { ReactNode } from 'react';
import { RegisterPrintout } from '../../case/register/Printout';
import { Register } from '../../case/register/Register';
import { formatDay } from '../../format/days';
import { pathTo, useParty } from './record';
import { kindOf } from './words';

export function RegisterTab(): ReactNode {
  const party = useParty();
  return (
    <Register
      of={{ partyId: party.id }}
      title="Register of all cases"
      printAt={pathTo(party, 'register/print')}
    />
  );
}

export function RegisterPrintPage(): ReactNode {
  const party = useParty();
  return (
    <RegisterPrintout
      of={{ partyId: party.id }}
      facts={{ [kindOf(party)]: <b>{party.displayName}</b>, Born: formatDay(party.birthDate) }}
      windowTitle={kindOf(party)}
      backTo={pathTo(party, 'register')}
    />
  );
}
