import { acceptTransfer, returnTransfer, transferCase } from '@courtroll/caseflow';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { LARKSPUR, TAMARACK } from '../staff';
import type { Steps, Story } from '../story';
import { sue } from './civil';

type Ending = 'WAITING' | 'ACCEPTED' | 'RETURNED';

async function* transfer(
  court: Courthouse,
  matter: Matter,
  toCourt: string,
  ending: Ending,
): Steps {
  // Only the administrator has a role in the second court.
  const [sender, receiver] =
    toCourt === TAMARACK ? (['supervisor', 'admin'] as const) : (['admin', 'clerk'] as const);
  const reason = 'Venue lies where the defendant lives.';
  yield 4;
  await matter.run(
    transferCase,
    { toCourt, kind: 'TRANSFER', disposition: 'TRANSFERRED', reason },
    sender,
  );
  yield 3;
  const caseId = matter.id;
  if (ending === 'RETURNED') {
    const missing = 'The signed order of transfer is not in the record.';
    await court.run(receiver, returnTransfer, { caseId, reason: missing });
  } else if (ending === 'ACCEPTED') {
    await court.run(receiver, acceptTransfer, { caseId, caseType: 'CIV', location: 'MAIN' });
    yield 2;
    await matter.close('TRANSFERRED');
  }
}

export function transferOut(ending: Ending): Story {
  return async function* (court, chance) {
    yield* transfer(court, await sue(court, chance), TAMARACK, ending);
  };
}

export function transferIn(ending: Ending): Story {
  return async function* (court, chance) {
    const matter = await sue(court, chance, { court: TAMARACK, judge: 'PELLETIER' });
    yield* transfer(court, matter, LARKSPUR, ending);
  };
}
