import { caseStatus } from '@courtroll/cases';
import { courtCode } from '@courtroll/courts';
import { caseFlag, CaseView, type CaseCriteria } from '@courtroll/dockets-projection';
import type { Page, PageRequest } from '@courtroll/document-store';
import { code, courtDay, id, line, plainCode, refuse } from '@courtroll/kernel';
import { familyIds, type PartyDocument } from '@courtroll/parties-projection';
import { closeness, type Hit } from '@courtroll/search';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection, mapPage } from '../connection';
import { argumentsOf, enumOf } from '../derive';
import { CaseRef, PartyRef } from '../refs';

const MAX_NAMESAKES = 500;

const narrowing = {
  court: courtCode.optional().describe('Only this court’s.'),
  caseType: plainCode.optional().describe('Only this case type.'),
  statuses: z
    .array(caseStatus)
    .min(1)
    .max(10)
    .optional()
    .describe('Only cases in one of these statuses.'),
  filedFrom: courtDay.optional().describe('Filed on or after this day.'),
  filedTo: courtDay.optional().describe('Filed on or before this day.'),
  flag: caseFlag.optional().describe('Only cases on this work list.'),
  role: plainCode.optional().describe('With a party: only cases in which they have this role.'),
};

const criteria = {
  ...narrowing,
  offenceOn: courtDay.optional().describe('With a count for an offence on this day.'),
  judge: code.optional().describe('Assigned to this judge.'),
  officer: code.optional().describe('Begun by this officer’s citation.'),
  partyName: line(200)
    .optional()
    .describe('With a party whose name or alias has these words, whole or in part.'),
  partyBirthDate: courtDay.optional().describe('With a party born on this day.'),
  partyIdentifier: line(60)
    .optional()
    .describe('With a party or vehicle that has this identifier, plate or VIN.'),
  attorneyId: id.optional().describe('In which this attorney is of record.'),
  firm: line(200).optional().describe('In which an attorney of this firm is of record.'),
};
type Criteria = z.output<z.ZodObject<typeof criteria>>;

async function partiesMeant(
  { partyName, partyBirthDate, partyIdentifier, role }: Criteria,
  context: Context,
): Promise<string[] | undefined> {
  if (!partyName && !partyBirthDate && !partyIdentifier) {
    return role
      ? refuse(
          'INVALID',
          'PARTY_REQUIRED',
          'A role narrows a search for a party. Name the party too.',
          'role',
        )
      : undefined;
  }
  const found = await context.parties.named(
    { text: partyName, birthDate: partyBirthDate, identifier: partyIdentifier },
    MAX_NAMESAKES,
  );
  context.budget.spend(found.items.length);
  // Leaving some out would look like a complete answer.
  if (found.hasMore)
    refuse(
      'INVALID',
      'NAME_TOO_COMMON',
      `More than ${MAX_NAMESAKES} parties match. Give more of the name, or a birth date.`,
      'partyName',
    );
  return found.items.flatMap(({ item }) => familyIds(item));
}

async function attorneysMeant(
  { attorneyId, firm }: Criteria,
  context: Context,
): Promise<string[] | undefined> {
  const ofFirm = firm ? (await context.parties.attorneysOf(firm)).flatMap(familyIds) : undefined;
  if (!attorneyId) return ofFirm;
  const attorney = await context.survivor(attorneyId);
  return (attorney ? familyIds(attorney) : []).filter((one) => ofFirm?.includes(one) ?? true);
}

async function casesWhere(
  given: CaseCriteria,
  page: PageRequest,
  context: Context,
): Promise<Page<CaseView>> {
  return mapPage(await context.dockets.cases(given, page), (document) => new CaseView(document));
}

const CaseHit = builder.objectRef<Hit<CaseView>>('CaseHit').implement({
  description: 'A case that a search found.',
  fields: (t) => ({
    case: t.expose('doc', { type: CaseRef, description: 'The case.' }),
    closeness: t.expose('closeness', { type: enumOf(closeness), description: 'How well it fits.' }),
  }),
});

const byId = argumentsOf({ id: z.string().max(100).meta({ scalar: 'ID' }).describe('The case.') });

builder.queryFields((t) => ({
  case: t.field({
    type: CaseRef,
    nullable: true,
    description: 'One case. Null alike if there is none and if the caller may not see it.',
    args: byId.args,
    resolve: (_, given, { context }) => context.case(byId.parse(given).id),
  }),
  cases: connection(t, {
    of: CaseRef,
    description: 'The cases that meet every criterion given, newest first.',
    args: criteria,
    async resolve(_, given, page, context) {
      const [partyIds, attorneyIds] = await Promise.all([
        partiesMeant(given, context),
        attorneysMeant(given, context),
      ]);
      return casesWhere({ ...given, partyIds, attorneyIds }, page, context);
    },
  }),
  searchCases: connection(t, {
    of: CaseHit,
    description: 'Cases by number, present or former, or by citation or other outside number.',
    args: {
      text: line(200).describe(
        'The number. Separators, padding zeros and the leading parts of a case number may be left out.',
      ),
    },
    resolve: async (_, { text }, page, context) =>
      mapPage(await context.dockets.casesNumbered(text, page), (hit) => ({
        ...hit,
        doc: new CaseView(hit.doc),
      })),
  }),
}));

const CASES_OF_PARTY: Record<string, [description: string, criterion: keyof CaseCriteria]> = {
  cases: [
    'The cases they take or took part in, those of merged records included, newest first.',
    'partyIds',
  ],
  casesAsCounsel: ['The cases in which they are attorney of record, newest first.', 'attorneyIds'],
  casesWithJudgments: [
    'The cases with a standing judgment for or against them, newest first.',
    'judgmentPartyIds',
  ],
};

for (const [name, [description, criterion]] of Object.entries(CASES_OF_PARTY)) {
  builder.objectField(PartyRef, name, (t) =>
    connection(t, {
      of: CaseRef,
      description,
      args: narrowing,
      resolve: (party: PartyDocument, given, page, context) =>
        casesWhere({ ...given, [criterion]: familyIds(party) }, page, context),
    }),
  );
}
