import { defineCaseCommand, happenedOn, type CaseFile } from '@courtroll/cases';
import { courtDay, line, reason, refuse, type CourtDay } from '@courtroll/kernel';
import { enterCustody } from './custody';
import { returnOfService, type WarrantStatus } from './events';
import { warrantNumber } from './issuing';
import { plan } from './planning';
import { advance, DONE, warrantIn, type Step } from './steps';
import { FOLLOWS, type Warrant } from './warrant';

type Asked = Omit<Step, 'status' | 'on'> & { readonly number: number; readonly on?: CourtDay };

/** Returns the warrant as it was. */
async function take(file: CaseFile, status: WarrantStatus, asked: Asked): Promise<Warrant> {
  const warrant = await warrantIn(file, asked.number);
  const { number, statusSince } = warrant;
  if (!FOLLOWS[status].includes(warrant.status)) {
    const stands =
      warrant.status === 'ACTIVE' ? 'has been active since' : `was ${DONE[warrant.status]} on`;
    const advice = status === 'SERVED' ? ' It allows no arrest. Tell the agency at once.' : '';
    refuse(
      'BLOCKED',
      'WRONG_WARRANT_STATUS',
      `Warrant ${number} ${stands} ${statusSince}.${advice}`,
    );
  }
  const on = file.day(asked.on);
  if (on < statusSince) {
    const message = `The warrant has only stood as it does since ${statusSince}.`;
    refuse('INVALID', 'DATE_OUT_OF_ORDER', message, 'on');
  }
  await advance(file, warrant, { ...asked, status, on });
  return warrant;
}

const input = { number: warrantNumber, reason, on: happenedOn };
const step = { permission: 'UPDATE_WARRANTS', evenIfClosed: true, input } as const;

const becomes =
  (status: WarrantStatus) =>
  async (asked: Asked, file: CaseFile): Promise<void> => {
    await take(file, status, asked);
  };

export const holdWarrant = defineCaseCommand({
  ...step,
  name: 'holdWarrant',
  description: 'Stops a warrant from being served, without ending it.',
  input: {
    ...input,
    releaseOn: courtDay
      .optional()
      .describe('The day on which it is active again. It needs ISSUE_WARRANTS.'),
  },
  async decide({ releaseOn, ...asked }, file) {
    await take(file, 'HELD', asked);
    if (!releaseOn) return;
    const release = { status: 'ACTIVE', on: releaseOn, reason: 'The hold ends.' } as const;
    plan(file, await warrantIn(file, asked.number), release, 'releaseOn');
  },
});

export const releaseWarrant = defineCaseCommand({
  ...step,
  name: 'releaseWarrant',
  description: 'Puts a held warrant back into force.',
  permission: 'ISSUE_WARRANTS',
  decide: becomes('ACTIVE'),
});

export const serveWarrant = defineCaseCommand({
  ...step,
  name: 'serveWarrant',
  description: 'Records an arrest or surrender on an active warrant, with its return of service.',
  input: {
    ...input,
    service: returnOfService.optional().describe('What the officer’s return says.'),
    heldAt: line(200).optional().describe('The jail. It records them as in custody there.'),
  },
  async decide({ heldAt, ...asked }, file) {
    const { participantId } = await take(file, 'SERVED', asked);
    if (!heldAt) return;
    const custody = { status: 'IN_CUSTODY', heldAt, on: file.day(asked.on) } as const;
    await enterCustody(file, file.participant(participantId, 'number'), custody);
  },
});

export const returnWarrant = defineCaseCommand({
  ...step,
  name: 'returnWarrant',
  description: 'Records that the agency gave a warrant back unserved, which ends it.',
  decide: becomes('RETURNED'),
});

export const recallWarrant = defineCaseCommand({
  ...step,
  name: 'recallWarrant',
  description: 'Withdraws a warrant for good. Every warrant check says so from that moment.',
  decide: becomes('RECALLED'),
});

export const quashWarrant = defineCaseCommand({
  ...step,
  name: 'quashWarrant',
  description: 'Sets aside a warrant that should not have been issued.',
  decide: becomes('QUASHED'),
});
