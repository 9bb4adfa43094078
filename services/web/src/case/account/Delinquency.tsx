import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField } from '../../forms/fields';
import { useMay } from '../../session/session';
import type { Action } from '../../ui/actions';
import { Notice } from '../../ui/Notice';
import { PaperLink } from '../../ui/PaperLink';
import { ActionButtons } from '../actionLists';
import { Preamble, ReasonField } from '../fields';
import { nameOf } from '../participants/query';
import { useCase, type CaseRecord } from '../record';
import type { Account } from './query';

/** The steps from a missed payment to delinquency, for one case or for those ticked in a list. */
export const LATE_STEPS = {
  noticeOverdue: {
    title: 'Docket a late notice',
    effect: 'The notice starts the days of grace.',
    done: 'Notice docketed.',
  },
  markDelinquent: {
    title: 'Mark delinquent',
    effect: 'The days of grace must be over. The court’s delinquency fees are added.',
    done: 'Marked delinquent.',
  },
};

function LateStepDialog({ command }: { command: keyof typeof LATE_STEPS }): ReactNode {
  const { effect, ...dialog } = LATE_STEPS[command];
  return (
    <CommandDialog command={command} size="md" fixed={{ caseIds: [useCase().id] }} {...dialog}>
      <Preamble>{effect}</Preamble>
    </CommandDialog>
  );
}

export function ClearingFields(): ReactNode {
  return (
    <>
      <ReasonField />
      {useMay()('ADJUST_BALANCES') && (
        <CheckField path="removeFees" label="Also waive what is unpaid of the fees that it added" />
      )}
    </>
  );
}

function ClearDialog(): ReactNode {
  return (
    <CommandDialog
      command="clearDelinquency"
      title="Clear the delinquency"
      fixed={{ caseIds: [useCase().id] }}
      done="Delinquency cleared."
    >
      <ClearingFields />
    </CommandDialog>
  );
}

/** Those under a plan are given notice from the plan. */
function lateDebtors({ account, court }: CaseRecord): Account['debtors'] {
  const late = account.debts.filter(
    ({ owingCents, isOnPlan, dueOn }) =>
      owingCents > 0 && !isOnPlan && dueOn && dueOn < court.today,
  );
  return account.debtors.filter(({ id }) => late.some(({ debtor }) => debtor?.id === id));
}

function standingOf({ lateNoticeOn, delinquentSince }: Account): string {
  if (delinquentSince) return `Delinquent since ${formatDay(delinquentSince)}.`;
  return lateNoticeOn
    ? `A late notice was docketed on ${formatDay(lateNoticeOn)}.`
    : 'A payment is past due.';
}

/** Where a missed payment stands, with the next step. */
export function Delinquency({ isInArrears }: { isInArrears: boolean }): ReactNode {
  const record = useCase();
  const { lateNoticeOn, delinquentSince } = record.account;
  const late = lateDebtors(record);
  if (!delinquentSince && late.length === 0 && !(isInArrears && lateNoticeOn)) return null;
  const needs = 'ASSESS_FEES';
  const actions: Action[] = [
    {
      label: lateNoticeOn ? 'Docket another notice' : 'Docket a late notice',
      needs,
      when: late.length > 0 && !delinquentSince,
      dialog: <LateStepDialog command="noticeOverdue" />,
    },
    {
      label: 'Mark delinquent',
      needs,
      when: lateNoticeOn && !delinquentSince,
      dialog: <LateStepDialog command="markDelinquent" />,
    },
    { label: 'Clear the delinquency', needs, when: delinquentSince, dialog: <ClearDialog /> },
  ];
  return (
    <Notice tone="warning">
      <Group gap={6} my={-3}>
        <span style={{ marginRight: 8 }}>{standingOf(record.account)}</span>
        {lateNoticeOn &&
          late.map((debtor) => (
            <PaperLink
              key={debtor.id}
              path={`cases/${record.id}/debtors/${debtor.id}/late-notice`}
              size="compact-sm"
            >
              {late.length > 1 ? `Late notice to ${nameOf(debtor)}` : 'Late notice'}
            </PaperLink>
          ))}
        <ActionButtons actions={actions} />
      </Group>
    </Notice>
  );
}
