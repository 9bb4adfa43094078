import type { ReactNode } from 'react';
import { ReasonField } from '../../case/fields';
import { CodeField } from '../../forms/CodeField';
import { CheckField, TextField } from '../../forms/fields';
import { useMay } from '../../session/session';
import type { Action } from '../../ui/actions';
import { TargetsDialog } from './TargetsDialog';
import type { Targets } from './ticks';

function MovingFields(): ReactNode {
  const may = useMay();
  return (
    <>
      <ReasonField />
      {may('SET_HEARINGS') && (
        <CheckField
          path="movesHearings"
          label="Bring their hearings too"
          description="Those in a sitting stay with it. Move the sitting on the calendar."
        />
      )}
      {may('OVERRIDE_CALENDAR') && (
        <TextField path="overrideReason" label="Reason to override any clash" />
      )}
    </>
  );
}

export function caseloadActions(targets: Targets): Action[] {
  const common = {
    needs: 'EDIT_CASES',
    when: targets.cases.every(({ status }) => status !== 'CLOSED' && status !== 'COMPLETED'),
  } as const;
  return [
    {
      ...common,
      label: 'Reassign',
      dialog: (
        <TargetsDialog
          command="reassignCases"
          title="Reassign cases"
          targets={targets}
          outcome="The judge will change in"
          done="Cases reassigned."
        >
          <CodeField
            path="judge"
            label="New judge"
            table="judges"
            placeholder="Draw one for each case"
          />
          <MovingFields />
        </TargetsDialog>
      ),
    },
    {
      ...common,
      label: 'Undo reassignment',
      dialog: (
        <TargetsDialog
          command="returnCasesToFormerJudge"
          title="Undo reassignment"
          targets={targets}
          outcome="The former judge will take back"
          done="Cases returned."
        >
          <MovingFields />
        </TargetsDialog>
      ),
    },
  ];
}
