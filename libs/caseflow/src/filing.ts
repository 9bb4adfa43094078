import {
  caseIdentifier,
  caseOrigin,
  filingMoment,
  participation,
  partyInRole,
  placement,
  representationKind,
  tracking,
  type CaseFile,
} from '@courtroll/cases';
import { allegation, MAX_COUNTS, mayBeCharged } from '@courtroll/charges';
import { courtCode, type Profile, type Row } from '@courtroll/courts';
import {
  code,
  id,
  plainCode,
  prose,
  refuse,
  within,
  type Problem,
  type Transaction,
} from '@courtroll/kernel';
import { loadCounsel, type PartyRecord } from '@courtroll/parties';
import { z } from 'zod';
import { missingFrom } from './completeness';

const filedParticipant = z
  .object({
    ...participation,
    counsel: z
      .object({
        kind: representationKind.describe('On what footing.'),
        attorneyId: id.optional().describe('The attorney. Absent for self-representation.'),
      })
      .meta({ title: 'FiledCounsel', description: 'Who represents a party at filing.' })
      .optional()
      .describe('Who represents them.'),
  })
  .meta({ title: 'FiledParticipant', description: 'Someone that a filing names.' });

const filedCharge = z
  .object({
    defendant: z
      .int()
      .min(0)
      .default(0)
      .describe('Whom it is against: a place in `participants`, from 0.'),
    ...allegation,
  })
  .meta({ title: 'FiledCharge', description: 'A count that a filing brings.' });

export const filing = z.object({
  court: courtCode,
  ...placement,
  ...filingMoment,
  origin: caseOrigin.default('NEW').describe('How the case came to the court.'),
  judge: code.optional().describe('A code from the court’s judges.'),
  track: tracking.track,
  designations: tracking.designations
    .unwrap()
    .optional()
    .describe('Codes from the court’s designations.'),
  longTitle: prose(4000).optional().describe('The full title, as the pleading gives it.'),
  participants: z.array(filedParticipant).max(200).default([]).describe('The parties and others.'),
  charges: z.array(filedCharge).max(MAX_COUNTS).default([]).describe('The counts, in order.'),
  identifiers: z
    .array(caseIdentifier)
    .max(50)
    .default([])
    .describe('Numbers that other bodies give the case.'),
  pleading: plainCode
    .optional()
    .describe('The entry code of the paper that starts the case, to docket it.'),
  skeleton: z
    .boolean()
    .default(false)
    .describe('Open it although required parts are missing. It is listed as incomplete.'),
});
export type Filing = z.output<typeof filing>;

export interface Named {
  readonly record: PartyRecord;
  readonly attorney?: PartyRecord;
  readonly isRespondent: boolean;
  readonly mayBeCharged: boolean;
}

export async function identify(tx: Transaction, profile: Profile, input: Filing): Promise<Named[]> {
  const named: Named[] = [];
  for (const [at, participant] of input.participants.entries()) {
    await within(`participants.${at}`, async () => {
      const role = profile.require('partyRoles', participant.role, {
        field: 'role',
        on: input.filedOn,
        caseType: input.caseType,
      });
      const attorneyId = participant.counsel?.attorneyId;
      named.push({
        record: await partyInRole(tx, profile, participant, role.standing),
        attorney: attorneyId ? await loadCounsel(tx, attorneyId, 'counsel.attorneyId') : undefined,
        isRespondent: role.standing === 'RESPONDENT',
        mayBeCharged: mayBeCharged(role),
      });
    });
  }
  const stray = input.charges.findIndex(({ defendant }) => !named[defendant]?.mayBeCharged);
  if (stray >= 0) {
    const message = 'Say which defendant this count is against.';
    refuse('INVALID', 'CANNOT_BE_CHARGED', message, `charges.${stray}.defendant`);
  }
  return named;
}

export function missingFields(
  type: Row<'caseTypes'>,
  input: Filing,
  named: readonly Named[],
): Problem[] {
  const message = `${type.name} cases need this.`;
  const ofRespondents = (field: string, has: (one: Named, at: number) => boolean): Problem[] =>
    named.flatMap((one, at) =>
      !one.isRespondent || has(one, at) ? [] : { field: `participants.${at}.${field}`, message },
    );
  return type.requiredFields.flatMap((required): Problem[] => {
    if (required === 'BIRTH_DATE') {
      return ofRespondents(
        'newParty.birthDates.0',
        ({ record: { party } }) => party.kind !== 'PERSON' || party.details.birthDates.length > 0,
      );
    }
    if (required === 'ADDRESS') {
      return ofRespondents(
        'newParty.addresses.0.line1',
        ({ record: { party } }, at) =>
          party.details.addresses.length > 0 ||
          input.participants[at]?.addressOnFiling !== undefined,
      );
    }
    const field = ({ CATEGORY: 'category', LOCATION: 'location', JUDGE: 'judge' } as const)[
      required
    ];
    return input[field] ? [] : [{ field, message }];
  });
}

export function refuseIfIncomplete(file: CaseFile, fields: readonly Problem[]): void {
  const { roles = [], charge = false } = missingFrom(file) ?? {};
  const problems = [
    ...fields,
    ...roles.map((role) => ({
      field: 'participants',
      message: `Name the ${file.profile.nameOf('partyRoles', role).toLowerCase()}.`,
    })),
    ...(charge
      ? [{ field: 'charges', message: 'Give at least one charge for each defendant.' }]
      : []),
  ];
  if (problems.length > 0) {
    refuse(
      'INVALID',
      'FILING_INCOMPLETE',
      'The filing is incomplete. Fill it in, or open it as a skeleton.',
      problems,
    );
  }
}
