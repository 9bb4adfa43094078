import { closingBlockers, completionBlockers, MONEY_OWING } from '@courtroll/caseflow';
import {
  caseOrigin,
  caseStatus,
  linkKind,
  linksSlice,
  scopeOf,
  type CaseIdentifier,
  type FormerClassification,
  type JudgeAssignment,
  type LinkKind,
  type StatusChange,
} from '@courtroll/cases';
import { citationSlice, scene, type Citation } from '@courtroll/citations';
import { caseKind, type TableName } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { accessLevel, daysBetween, isPresent, permission, type CourtDay } from '@courtroll/kernel';
import type { Context } from '../../context';
import { builder } from '../builder';
import { coded, CodedType, CourtType, permissionsIn, type Coded } from '../courts';
import { enumOf, outputFields } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';

function codeIn(
  view: CaseView,
  table: TableName,
  code: string | undefined,
  context: Context,
): Promise<Coded> | undefined {
  return code ? coded(context, view.case.court, table, code) : undefined;
}

async function daysSince(day: CourtDay, view: CaseView, context: Context): Promise<number> {
  return daysBetween(day, (await context.profile(view.case.court)).today);
}

const StatusChangeType = builder.objectRef<InCase<StatusChange>>('StatusChange').implement({
  description: 'A status that a case entered.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(caseStatus), description: 'The status.' }),
    on: t.expose('on', { type: 'Day', description: 'The day it took effect.' }),
    recordedAt: t.expose('recordedAt', { type: 'Instant', description: 'When it was recorded.' }),
    closureReason: t.field({
      type: CodedType,
      nullable: true,
      description: 'For a closing: why.',
      resolve: ({ view, closureReason }, _, { context }) =>
        codeIn(view, 'closureReasons', closureReason, context),
    }),
    reason: t.exposeString('reason', { nullable: true, description: 'The reason given.' }),
  }),
});

const FormerClassificationType = builder
  .objectRef<InCase<FormerClassification>>('FormerClassification')
  .implement({
    description: 'How a case was typed and placed before it was reclassified.',
    fields: (t) => ({
      caseType: t.field({
        type: CodedType,
        description: 'Its type then.',
        resolve: ({ view, caseType }, _, { context }) =>
          coded(context, view.case.court, 'caseTypes', caseType),
      }),
      category: t.field({
        type: CodedType,
        nullable: true,
        description: 'Its category then.',
        resolve: ({ view, category }, _, { context }) =>
          codeIn(view, 'categories', category, context),
      }),
      location: t.field({
        type: CodedType,
        nullable: true,
        description: 'Its location then.',
        resolve: ({ view, location }, _, { context }) =>
          codeIn(view, 'locations', location, context),
      }),
      until: t.expose('until', { type: 'Instant', description: 'When it was changed.' }),
      reason: t.exposeString('reason', { description: 'Why.' }),
    }),
  });

const JudgeAssignmentType = builder.objectRef<JudgeAssignment>('JudgeAssignment').implement({
  description: 'The assignment of a case to a judge.',
  fields: (t) => ({
    code: t.exposeString('judge', { description: 'The code in the court’s judges.' }),
    name: t.exposeString('name', { description: 'The judge.' }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    reason: t.exposeString('reason', { nullable: true, description: 'The reason given.' }),
  }),
});

const CaseIdentifierRecord = builder.objectRef<CaseIdentifier>('CaseIdentifier').implement({
  description: 'A number that another body gives a case.',
  fields: (t) => ({
    id: t.exposeID('identifierId', { description: 'The identifier.' }),
    type: t.field({
      type: CodedType,
      description: 'What kind it is.',
      resolve: ({ type, typeName }) => ({ code: type, name: typeName }),
    }),
    value: t.exposeString('value', { description: 'The number.' }),
  }),
});

const CitationType = builder.objectRef<Citation>('Citation').implement({
  description: 'The citation that began a case.',
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Its number.' }),
    agency: t.field({
      type: CodedType,
      description: 'The issuer.',
      resolve: ({ agency, agencyName }) => ({ code: agency, name: agencyName }),
    }),
    officer: t.field({
      type: CodedType,
      description: 'The officer.',
      resolve: ({ officer, officerName }) => ({ code: officer, name: officerName }),
    }),
    offenceOn: t.expose('offenceOn', { type: 'Day', description: 'The day of the offence.' }),
    ...outputFields(t, scene),
  }),
});

const CaseLinkType = builder.objectRef<{ kind: LinkKind; other: CaseView }>('CaseLink').implement({
  description: 'A link to another case.',
  fields: (t) => ({
    kind: t.expose('kind', {
      type: enumOf(linkKind),
      description: 'What the other case is to this one.',
    }),
    case: t.expose('other', { type: CaseRef, description: 'The other case.' }),
  }),
});

CaseRef.implement({
  description: 'A case.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Never changes, unlike the number.' }),
    revision: t.exposeInt('revision', {
      description: 'Send it as `seenRevision` with a form that edits the case.',
    }),
    number: t.string({ description: 'The case number.', resolve: (view) => view.case.number }),
    formerNumbers: t.stringList({
      description: 'Numbers it had before a correction.',
      resolve: (view) => view.case.formerNumbers,
    }),
    legacyKey: t.string({
      nullable: true,
      description: 'For a converted case: its key in the earlier system.',
      resolve: (view) => view.case.legacyKey,
    }),
    caption: t.string({ description: 'The short title.', resolve: (view) => view.case.caption }),
    isCaptionManual: t.boolean({
      description: 'Whether a clerk fixed the caption, so that it no longer follows the parties.',
      resolve: (view) => view.case.isCaptionManual,
    }),
    longTitle: t.string({
      nullable: true,
      description: 'The full title.',
      resolve: (view) => view.case.longTitle,
    }),
    court: t.field({
      type: CourtType,
      description: 'Its court.',
      resolve: (view, _, { context }) => context.profile(view.case.court),
    }),
    caseType: t.field({
      type: CodedType,
      description: 'Its type.',
      resolve: (view, _, { context }) =>
        coded(context, view.case.court, 'caseTypes', view.case.caseType),
    }),
    kind: t.field({
      type: enumOf(caseKind),
      description: 'Its family of law.',
      resolve: (view) => view.case.kind,
    }),
    level: t.field({
      type: enumOf(accessLevel),
      description: 'Who may see it.',
      resolve: (view) => view.case.level,
    }),
    category: t.field({
      type: CodedType,
      nullable: true,
      description: 'Its category.',
      resolve: (view, _, { context }) => codeIn(view, 'categories', view.case.category, context),
    }),
    location: t.field({
      type: CodedType,
      nullable: true,
      description: 'Its courthouse or division.',
      resolve: (view, _, { context }) => codeIn(view, 'locations', view.case.location, context),
    }),
    formerClassifications: t.field({
      type: [FormerClassificationType],
      description: 'Its earlier types and locations.',
      resolve: (view) => inCase(view, view.case.formerClassifications),
    }),
    origin: t.field({
      type: enumOf(caseOrigin),
      description: 'How it came to the court.',
      resolve: (view) => view.case.origin,
    }),
    filedOn: t.field({
      type: 'Day',
      description: 'The day it was filed.',
      resolve: (view) => view.case.filedOn,
    }),
    filedTime: t.string({
      nullable: true,
      description: 'The time it was filed, as HH:MM at the court.',
      resolve: (view) => view.case.filedTime,
    }),
    status: t.field({
      type: enumOf(caseStatus),
      description: 'Where it stands.',
      resolve: (view) => view.case.status,
    }),
    statusSince: t.field({
      type: 'Day',
      description: 'When it entered that status.',
      resolve: (view) => view.case.statusSince,
    }),
    statusHistory: t.field({
      type: [StatusChangeType],
      description: 'Every status, oldest first.',
      resolve: (view) => inCase(view, view.case.statusHistory),
    }),
    ageDays: t.int({
      description: 'Days from filing to today at the court.',
      resolve: (view, _, { context }) => daysSince(view.case.filedOn, view, context),
    }),
    daysInStatus: t.int({
      description: 'Days in its present status.',
      resolve: (view, _, { context }) => daysSince(view.case.statusSince, view, context),
    }),
    closingBlockers: t.stringList({
      description: 'What would stop it from being closed.',
      args: { leaveOwing: t.arg.boolean({ description: 'Leave out that money is owing.' }) },
      resolve: (view, { leaveOwing }) =>
        closingBlockers(view).filter((blocker) => !leaveOwing || blocker !== MONEY_OWING),
    }),
    completionBlockers: t.stringList({
      description: 'What would stop it, once closed, from being completed.',
      resolve: completionBlockers,
    }),
    judge: t.field({
      type: JudgeAssignmentType,
      nullable: true,
      description: 'The assigned judge.',
      resolve: (view) => view.case.judges.at(-1),
    }),
    judgeHistory: t.field({
      type: [JudgeAssignmentType],
      description: 'Every assignment, oldest first.',
      resolve: (view) => view.case.judges,
    }),
    identifiers: t.field({
      type: [CaseIdentifierRecord],
      description: 'Numbers that other bodies give it.',
      resolve: (view) => view.case.identifiers,
    }),
    citation: t.field({
      type: CitationType,
      nullable: true,
      description: 'The citation that began it.',
      resolve: (view) => view.state(citationSlice),
    }),
    links: t.field({
      type: [CaseLinkType],
      description: 'Related, consolidated, severed and transferred cases that the caller may see.',
      async resolve(view, _, { context }) {
        const links = view.state(linksSlice).all.map(async ({ kind, otherId }) => {
          const other = await context.case(otherId);
          return other && { kind, other };
        });
        return (await Promise.all(links)).filter(isPresent);
      },
    }),
    permissions: t.field({
      type: [enumOf(permission)],
      description: 'What the caller may do in this case.',
      resolve: (view, _, { context }) => permissionsIn(context.actor, scopeOf(view.case)),
    }),
  }),
});
