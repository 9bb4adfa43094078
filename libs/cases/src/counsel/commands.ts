import {
  defineCommand,
  id,
  reason,
  refuse,
  defineConsequence,
  type CourtDay,
} from '@courtroll/kernel';
import {
  displayName,
  familyOf,
  loadCounsel,
  loadParty,
  survivorOf,
  type PartyRecord,
} from '@courtroll/parties';
import { z } from 'zod';
import {
  caseIds,
  defineCaseCommand,
  happenedOn,
  inEachCase,
  loadSeveralCases,
} from '../case-command';
import { caseOf, type CaseFile } from '../case-file';
import { ParticipantRemoved } from '../participants/events';
import { mention, participantsSlice } from '../participants/participants';
import { counselSlice, type Representation } from './counsel';
import {
  RepresentationBegan,
  RepresentationEnded,
  representationKind,
  type RepresentationKind,
} from './events';

export interface Appearance {
  readonly kind: RepresentationKind;
  readonly participantId?: string;
  readonly isLead?: boolean;
}

export function currentCounsel(file: CaseFile): readonly Representation[] {
  return file.state(counselSlice).filter(({ ended }) => !ended);
}

/** With no attorney, whether the party acts alone; with no client, whether it is the prosecutor. */
export function appearsFor(file: CaseFile, attorneyId?: string, participantId?: string): boolean {
  return currentCounsel(file).some(
    (one) => one.attorneyId === attorneyId && one.participantId === participantId,
  );
}

function describe(
  file: CaseFile,
  { attorneyName, participantId }: Pick<Representation, 'attorneyName' | 'participantId'>,
): string {
  const client = file
    .state(participantsSlice)
    .find((participant) => participant.id === participantId);
  const clientName = client ? mention(client) : 'the prosecution';
  return attorneyName ? `${attorneyName} for ${clientName}.` : `${clientName}, self-represented.`;
}

function withdraw(file: CaseFile, representation: Representation, on: CourtDay, why: string): void {
  if (on < representation.from) {
    refuse(
      'INVALID',
      'DATE_OUT_OF_ORDER',
      `The representation only began on ${representation.from}.`,
      'on',
    );
  }
  file.record(RepresentationEnded, { representationId: representation.id, on, reason: why }, on);
  const text = `${describe(file, representation)} ${why}`;
  const concerns = representation.participantId ? [representation.participantId] : [];
  file.docket({ code: 'COUNSEL_ENDED', title: 'Representation ended', text, on, concerns });
}

export function appear(
  file: CaseFile,
  attorney: PartyRecord | undefined,
  appearance: Appearance,
  on: CourtDay,
): string {
  const { kind, participantId } = appearance;
  if ((kind === 'SELF') === (attorney !== undefined)) {
    refuse(
      'INVALID',
      'ATTORNEY_NOT_CHOSEN',
      'Name an attorney, unless the party is self-represented.',
      'attorneyId',
    );
  }
  if ((kind === 'PROSECUTOR') === (participantId !== undefined)) {
    refuse(
      'INVALID',
      'CLIENT_NOT_CHOSEN',
      'Name the party represented, except for a prosecutor.',
      'participantId',
    );
  }
  if (participantId) file.participant(participantId, 'participantId');
  const others = currentCounsel(file).filter((other) => other.participantId === participantId);
  if (appearsFor(file, attorney?.id, participantId)) {
    refuse(
      'DUPLICATE',
      'ALREADY_APPEARS',
      'This representation is already on record.',
      'attorneyId',
    );
  }
  if (kind === 'SELF' && others.length > 0) {
    refuse(
      'BLOCKED',
      'HAS_COUNSEL',
      'The party has counsel of record. End that representation first.',
      'kind',
    );
  }
  for (const own of others.filter((other) => other.kind === 'SELF'))
    withdraw(file, own, on, 'Counsel appeared.');
  const began = {
    representationId: file.tx.newId(),
    participantId,
    kind,
    attorneyId: attorney?.id,
    attorneyName: attorney && displayName(attorney.party),
    isLead: attorney !== undefined && (appearance.isLead ?? !others.some(({ isLead }) => isLead)),
    from: on,
  };
  file.record(RepresentationBegan, began, on);
  const concerns = participantId ? [participantId] : [];
  const isAppointed = kind === 'APPOINTED' || kind === 'PUBLIC_DEFENDER';
  file.docket({
    code: isAppointed ? 'COUNSEL_APPOINTED' : 'COUNSEL_APPEARED',
    title: 'Appearance entered',
    text: describe(file, began),
    on,
    concerns,
  });
  return began.representationId;
}

const representationId = id.describe('The representation.');

export const enterAppearance = defineCaseCommand({
  name: 'enterAppearance',
  description:
    'Records that an attorney acts for a party or the prosecution, or that a party acts alone.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: {
    kind: representationKind.describe('On what footing.'),
    participantId: id.optional().describe('The party represented. Absent for a prosecutor.'),
    attorneyId: id.optional().describe('The attorney. Absent for self-representation.'),
    isLead: z
      .boolean()
      .optional()
      .describe('Whether they are lead counsel. Absent: yes, if there is none.'),
    on: happenedOn,
  },
  result: { representationId },
  async decide(input, file) {
    const attorney = input.attorneyId
      ? await loadCounsel(file.tx, input.attorneyId, 'attorneyId')
      : undefined;
    return { representationId: appear(file, attorney, input, file.day(input.on)) };
  },
});

export const endRepresentation = defineCaseCommand({
  name: 'endRepresentation',
  description: 'Records that counsel withdrew or was relieved.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { representationId, reason, on: happenedOn },
  decide(input, file) {
    const representation =
      currentCounsel(file).find((current) => current.id === input.representationId) ??
      refuse(
        'NOT_FOUND',
        'UNKNOWN_REPRESENTATION',
        'There is no such current representation.',
        'representationId',
      );
    withdraw(file, representation, file.day(input.on), input.reason);
  },
});

export const substituteCounsel = defineCommand({
  name: 'substituteCounsel',
  description: 'Replaces one attorney with another, for each of their clients, across many cases.',
  permission: 'EDIT_CASES',
  input: z.object({
    caseIds,
    outgoingId: id.describe('The attorney who leaves.'),
    incomingId: id.describe('The attorney who takes over.'),
    reason,
    on: happenedOn,
  }),
  result: z.object({}),
  load: loadSeveralCases,
  async decide(input, { files }, tx) {
    const incoming = await loadCounsel(tx, input.incomingId, 'incomingId');
    const leaver = await survivorOf(tx, await loadParty(tx, input.outgoingId, 'outgoingId'));
    // An attorney may be of record under any of the records that were merged into theirs.
    const leaverIds = (await familyOf(tx, leaver)).map((record) => record.id);
    if (incoming.id === leaver.id)
      refuse('INVALID', 'SAME_PARTY', 'Pick a different attorney.', 'incomingId');
    await inEachCase(files, (file) => {
      const on = file.day(input.on);
      const outgoing = currentCounsel(file).filter(({ attorneyId }) =>
        leaverIds.includes(attorneyId ?? ''),
      );
      if (outgoing.length === 0)
        refuse('BLOCKED', 'DOES_NOT_APPEAR', 'The outgoing attorney is not of record.', 'caseIds');
      for (const representation of outgoing) {
        withdraw(file, representation, on, input.reason);
        const isThere = appearsFor(file, incoming.id, representation.participantId);
        if (!isThere) appear(file, incoming, representation, on);
      }
    });
    return {};
  },
});

export const counselLeavesWithClient = defineConsequence(
  [ParticipantRemoved],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    for (const representation of currentCounsel(file)) {
      if (representation.participantId !== event.data.participantId) continue;
      const on = representation.from > event.data.on ? representation.from : event.data.on;
      withdraw(file, representation, on, 'The party left the case.');
    }
  },
);
