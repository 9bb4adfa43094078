import { audienceOf, sees } from '@courtroll/access';
import { proofRuleFor } from '@courtroll/accounts';
import { unstruck } from '@courtroll/cases';
import { chargesSlice, dispositionOf, liveCharges, type Charge } from '@courtroll/charges';
import { programmeKind } from '@courtroll/courts';
import {
  proofOf,
  referralsIn,
  referralsOf,
  referralStatus,
  statusOf,
  type FoundReferral,
  type Proof,
  type ReferralStep,
} from '@courtroll/programmes';
import { QUERY_COST } from '../../limits';
import { builder } from '../builder';
import { CodedType } from '../courts';
import { enumOf } from '../derive';
import { CaseRef, PartyRef } from '../refs';

const StepType = builder.objectRef<ReferralStep>('ReferralStep').implement({
  description: 'A status that a referral entered.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(referralStatus), description: 'The status.' }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    entryNumber: t.exposeInt('entry', { description: 'Its docket entry.' }),
    dueOn: t.expose('dueOn', {
      type: 'Day',
      nullable: true,
      description: 'On enrolling: the day given to finish by.',
    }),
    note: t.exposeString('note', { nullable: true, description: 'Anything more.' }),
  }),
});

const ReferralType = builder.objectRef<FoundReferral>('Referral').implement({
  description: 'A defendant’s time with driving school, diversion or a treatment court.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The referral.' }),
    caseId: t.exposeID('caseId', { description: 'Its case.' }),
    caseNumber: t.exposeString('caseNumber', { description: 'That case’s number.' }),
    participantId: t.exposeID('participantId', { description: 'The defendant.' }),
    chargeIds: t.exposeIDList('chargeIds', { description: 'The counts that it is for.' }),
    programme: t.field({
      type: CodedType,
      description: 'Which.',
      resolve: ({ programme: code, name }) => ({ code, name }),
    }),
    kind: t.expose('kind', { type: enumOf(programmeKind), description: 'What sort.' }),
    isOrdered: t.exposeBoolean('isOrdered', { description: 'Whether the court ordered it.' }),
    status: t.field({
      type: enumOf(referralStatus),
      description: 'Where it stands.',
      resolve: (one) => statusOf(one) ?? 'WITHDRAWN',
    }),
    history: t.field({
      type: [StepType],
      description: 'Its steps that stand, oldest first.',
      resolve: ({ steps }) => unstruck(steps),
    }),
  }),
});

interface Correctable {
  readonly charge: Charge;
  readonly proof?: Proof;
  readonly isOpen: boolean;
}

const CorrectableType = builder.objectRef<Correctable>('CorrectableCount').implement({
  description: 'A count that proof and a fee dismiss.',
  fields: (t) => ({
    chargeId: t.id({ description: 'The count.', resolve: ({ charge }) => charge.id }),
    isOpen: t.exposeBoolean('isOpen', { description: 'Whether it is undecided.' }),
    proof: t.string({
      nullable: true,
      description: 'What was shown.',
      resolve: ({ proof }) => proof?.description,
    }),
    shownOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'When.',
      resolve: ({ proof }) => proof?.on,
    }),
  }),
});

builder.objectFields(CaseRef, (t) => ({
  referrals: t.field({
    type: [ReferralType],
    description: 'Its referrals to programs, oldest first.',
    resolve: (view) =>
      referralsIn(view).map((one) => ({ ...one, caseId: view.id, caseNumber: view.case.number })),
  }),
  correctableCounts: t.field({
    type: [CorrectableType],
    description: 'Its counts that the court’s proof rules cover.',
    async resolve(view, _, { context }) {
      const [profile, state] = [await context.profile(view.case.court), view.state(chargesSlice)];
      return liveCharges(state)
        .filter((charge) => proofRuleFor({ profile }, charge))
        .map((charge) => ({
          charge,
          proof: proofOf(view, charge.id),
          isOpen: !dispositionOf(state, charge.id),
        }));
    },
  }),
}));

builder.objectField(PartyRef, 'referrals', (t) =>
  t.field({
    type: [ReferralType],
    description: 'Their referrals, rejections and outcomes, in every case that the caller may see.',
    resolve({ id }, _, { context }) {
      context.budget.spend(QUERY_COST);
      return referralsOf(context.log, id, (scope) => sees(context.actor, audienceOf(scope)));
    },
  }),
);
