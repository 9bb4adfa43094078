import { delinquencyOf, undeterminedRestitution } from '@courtroll/accounts';
import { missingFrom, transfersSlice } from '@courtroll/caseflow';
import {
  appealsSlice,
  awaitedTranscripts,
  isUndecided,
  linksSlice,
  registerSlice,
  undecidedMotions,
} from '@courtroll/cases';
import type { Profile } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { choice, type Actor } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { awaitsAcknowledgement, warrantsSlice } from '@courtroll/warrants';
import type { z } from 'zod';
import { bondAlertsOn, personAlertsOn } from '../bail/alerts';
import { builder } from '../builder';
import { deadlineAlertsOn } from '../deadlines/alerts';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';
import { activeWarrantsAround, warrantsOf, type ShownWarrant } from '../warrants';
import { participantsOf } from './participants';

const urgency = choice('Urgency', 'How loudly to show an alert.', {
  CRITICAL: 'Getting this wrong harms someone.',
  WARNING: 'Someone needs to act.',
  NOTICE: 'Worth knowing.',
});

export interface Alert {
  readonly code: string;
  readonly urgency: z.output<typeof urgency>;
  readonly message: string;
}

const counted = (count: number, one: string, many: string): string =>
  count === 1 ? one : `${count} ${many}`;

function alertsOn(view: CaseView, profile: Profile, actor: Actor): Alert[] {
  const alerts: Alert[] = [];
  const raise = (code: string, level: Alert['urgency'], message: string): unknown =>
    alerts.push({ code, urgency: level, message });
  const { level, status, statusHistory } = view.case;
  const confidential = participantsOf(view, actor).filter(
    (participant) => participant.confidential,
  );
  const missing = missingFrom(view);
  const transfer = view.state(transfersSlice).at(-1);
  const late = awaitedTranscripts(view.state(appealsSlice)).filter(
    ({ dueOn }) => dueOn < profile.today,
  );
  const motions = undecidedMotions(view.state(registerSlice));
  const { parentId, childIds } = view.state(linksSlice);

  if (level !== 'PUBLIC')
    raise('NON_PUBLIC', 'CRITICAL', 'Non-public case. Do not disclose it, or that it exists.');
  else if (confidential.some(({ name }) => !name))
    raise('PARTLY_WITHHELD', 'NOTICE', 'Part of this record is withheld from you.');
  else if (confidential.length > 0) {
    raise(
      'CONFIDENTIAL_PARTICIPANT',
      'WARNING',
      `Confidential: do not disclose the identity of ${confidential.map(({ label }) => label).join(', ')}.`,
    );
  }
  if (missing) {
    const parts = [
      ...missing.roles.map((role) => profile.nameOf('partyRoles', role).toLowerCase()),
      ...(missing.charge ? ['charge'] : []),
    ];
    raise('INCOMPLETE', 'WARNING', `Incomplete: no ${parts.join(', no ')} yet.`);
  }
  if (transfer?.ended?.outcome === 'RETURNED')
    raise('TRANSFER_RETURNED', 'WARNING', `Transfer returned: ${transfer.ended.note}`);
  if (late.length > 0)
    raise(
      'TRANSCRIPT_OVERDUE',
      'WARNING',
      `${counted(late.length, 'A transcript is', 'transcripts are')} overdue.`,
    );
  if (status === 'INACTIVE')
    raise('INACTIVE', 'WARNING', `Inactive: ${statusHistory.at(-1)?.reason}`);
  if (transfer && !transfer.ended)
    raise('TRANSFER_WAITING', 'NOTICE', 'Waiting for another court to accept a transfer.');
  if (view.state(appealsSlice).some(isUndecided)) raise('ON_APPEAL', 'NOTICE', 'On appeal.');
  if (motions.length > 0)
    raise(
      'UNDECIDED_MOTION',
      'NOTICE',
      `${counted(motions.length, 'A motion awaits', 'motions await')} a ruling.`,
    );
  if (parentId)
    raise('CONSOLIDATED', 'NOTICE', 'Consolidated under another case. File shared entries there.');
  if (childIds.length > 0)
    raise(
      'CONSOLIDATION_PARENT',
      'NOTICE',
      `Entries filed here carry to ${counted(childIds.length, 'a consolidated case', 'consolidated cases')}.`,
    );
  return alerts;
}

function moneyAlertsOn(view: CaseView): Alert[] {
  const messages = {
    DELINQUENT: delinquencyOf(view).delinquentSince && 'Payment is delinquent.',
    RESTITUTION_UNDETERMINED:
      undeterminedRestitution(view).length > 0 &&
      'Restitution has no amount yet. Assess it under Account, or change the sentence.',
  };
  return Object.entries(messages).flatMap(([code, message]) =>
    message ? { code, urgency: 'WARNING', message } : [],
  );
}

function warrantAlert(warrant: ShownWarrant, view: CaseView): Alert {
  const { subject, typeName, number, caseId, case: its } = warrant;
  const court = its.court === view.case.court ? '' : `${its.court} `;
  const where = caseId === view.id ? 'this case' : court + its.number;
  const message = `Active warrant for ${subject.name}: ${typeName} ${number}, in ${where}.`;
  return { code: 'ACTIVE_WARRANT', urgency: 'CRITICAL', message };
}

function warrantWorkAlerts(warrant: ShownWarrant, profile: Profile): Alert[] {
  const { number, status, unreviewed } = warrant;
  const since = unreviewed?.bond
    ? `Bond ${unreviewed.bond} was posted`
    : `${money(profile, unreviewed?.cents ?? 0)} was received`;
  const messages = {
    PAID_UNDER_WARRANT: unreviewed && `${since}, and warrant ${number} is still outstanding.`,
    WARRANT_NOT_ACKNOWLEDGED:
      awaitsAcknowledgement(warrant) &&
      `Warrant ${number} was ${status.toLowerCase()}, and the agency has not acknowledged that.`,
  };
  return Object.entries(messages).flatMap(([code, message]) =>
    message ? { code, urgency: 'WARNING', message } : [],
  );
}

const AlertType = builder.objectRef<Alert>('Alert').implement({
  description: 'Something that anyone opening a case should know first.',
  fields: (t) => ({
    code: t.exposeString('code', {
      description: 'What it is about, such as NON_PUBLIC. Codes never change.',
    }),
    urgency: t.expose('urgency', { type: enumOf(urgency), description: 'How loudly to show it.' }),
    message: t.exposeString('message', { description: 'The alert in words.' }),
  }),
});

builder.objectField(CaseRef, 'alerts', (t) =>
  t.field({
    type: [AlertType],
    description: 'What the caller should know first.',
    async resolve(view, _, { context }) {
      const profile = await context.profile(view.case.court);
      const own = view.state(warrantsSlice).all.length > 0 ? await warrantsOf(view, context) : [];
      return [
        ...(await activeWarrantsAround(view, context)).map((one) => warrantAlert(one, view)),
        ...alertsOn(view, profile, context.actor),
        ...own.flatMap((one) => warrantWorkAlerts(one, profile)),
        ...(await personAlertsOn(view, context)),
        ...(await bondAlertsOn(view, context)),
        ...deadlineAlertsOn(view, profile, context.log.now),
        ...moneyAlertsOn(view),
      ].sort((a, b) => Number(b.urgency === 'CRITICAL') - Number(a.urgency === 'CRITICAL'));
    },
  }),
);
