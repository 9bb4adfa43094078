import type { Action } from '../../ui/actions';
import type { CaseRecord } from '../record';
import {
  CreditDialog,
  DeferDialog,
  RaiseDialog,
  reinstatable,
  ReinstateDialog,
  RelieveDialog,
} from './adjusting';
import { PriorityDialog, SharesDialog } from './allocating';
import { AssessDialog } from './assessing';
import { HoldDialog } from './HeldPanel';
import { accruedOn, InterestDialog, PostInterestDialog } from './interest';
import { ContributionDialog, JoinDialog } from './joining';
import { canBeLowered, type Debt } from './query';

const needs = 'ADJUST_BALANCES';
const RELIEVE = 'Waive, reduce, suspend or write off';
const DEFER = 'Change the due date';

export const assessAction: Action = {
  label: 'Assess a fee',
  needs: 'ASSESS_FEES',
  dialog: <AssessDialog />,
};

export function accountActions({ account }: CaseRecord): Action[] {
  const { debts, balanceCents, hold } = account;
  const when = debts.some(canBeLowered);
  return [
    { label: RELIEVE, needs, when, dialog: <RelieveDialog /> },
    { label: 'Credit jail time or community service', needs, when, dialog: <CreditDialog /> },
    { label: DEFER, needs: 'ASSESS_FEES', when: balanceCents, dialog: <DeferDialog /> },
    {
      label: 'Post interest',
      needs: 'ASSESS_FEES',
      when: accruedOn(account),
      dialog: <PostInterestDialog />,
    },
    {
      label: hold ? 'Release payouts' : 'Hold payouts',
      needs: 'PAY_OUT',
      dialog: <HoldDialog isHeld={!hold} />,
    },
  ];
}

export function debtActions(debt: Debt): Action[] {
  const { assessedCents, owingCents, kind, isJoint, isCountedHere } = debt;
  if (assessedCents === 0) return [];
  const when = canBeLowered(debt);
  return [
    { label: RELIEVE, needs, when, dialog: <RelieveDialog debt={debt} /> },
    {
      label: 'Reinstate',
      needs,
      when: isCountedHere && reinstatable(debt).length,
      dialog: <ReinstateDialog debt={debt} />,
    },
    {
      label: 'Raise',
      needs,
      when: isCountedHere && kind !== 'FINE',
      dialog: <RaiseDialog debt={debt} />,
    },
    { label: DEFER, needs: 'ASSESS_FEES', when: owingCents, dialog: <DeferDialog debt={debt} /> },
    {
      label: 'Set interest',
      needs,
      when: when && kind !== 'INTEREST',
      dialog: <InterestDialog debt={debt} />,
    },
    { label: 'Change the order of payment', needs, when, dialog: <PriorityDialog debt={debt} /> },
    {
      label: 'Change the funds it goes to',
      needs,
      when: isCountedHere && kind !== 'RESTITUTION',
      dialog: <SharesDialog debt={debt} />,
    },
    { label: 'Make joint and several', needs, when, dialog: <JoinDialog debt={debt} /> },
    {
      label: 'Order contribution',
      needs,
      when: isJoint && isCountedHere && owingCents === 0,
      dialog: <ContributionDialog debt={debt} />,
    },
  ];
}
