import type { ReactNode } from 'react';
import { ClearingFields, LATE_STEPS } from '../../case/account/Delinquency';
import { Preamble, ReasonField } from '../../case/fields';
import type { Action } from '../../ui/actions';
import { TargetsDialog } from './TargetsDialog';
import type { Targets } from './ticks';

function lateStep(command: keyof typeof LATE_STEPS, targets: Targets): Action {
  const { effect, ...dialog } = LATE_STEPS[command];
  return {
    label: dialog.title,
    needs: 'ASSESS_FEES',
    dialog: (
      <TargetsDialog
        command={command}
        targets={targets}
        outcome="It will be docketed in"
        {...dialog}
      >
        <Preamble>{effect}</Preamble>
      </TargetsDialog>
    ),
  };
}

function ClearDialog({ targets }: { targets: Targets }): ReactNode {
  return (
    <TargetsDialog
      command="clearDelinquency"
      title="Clear the delinquency"
      targets={targets}
      outcome="It will be cleared in"
      done="Delinquency cleared."
    >
      <ClearingFields />
    </TargetsDialog>
  );
}

function holding(isHeld: boolean, targets: Targets): Action {
  const [label, state] = isHeld ? ['Hold payouts', 'held'] : ['Release payouts', 'released'];
  return {
    label,
    needs: 'PAY_OUT',
    dialog: (
      <TargetsDialog
        command="holdPayouts"
        title={label}
        targets={targets}
        fixed={{ isHeld }}
        outcome={`Restitution and refunds will be ${state} in`}
        done={`Payouts ${state}.`}
      >
        <ReasonField />
      </TargetsDialog>
    ),
  };
}

export function moneyActions(targets: Targets): Action[] {
  return [
    lateStep('noticeOverdue', targets),
    lateStep('markDelinquent', targets),
    {
      label: 'Clear the delinquency',
      needs: 'ASSESS_FEES',
      dialog: <ClearDialog targets={targets} />,
    },
    holding(true, targets),
    holding(false, targets),
  ];
}
