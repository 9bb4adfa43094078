import type { ReactNode } from 'react';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField } from '../../forms/fields';
import type { Action } from '../../ui/actions';
import { Panel } from '../../ui/Page';
import { CaseCodeField, Preamble, ReasonField } from '../fields';
import { participantChoices } from '../participants/query';
import { useCase, type CaseRecord } from '../record';
import type { FeeRow } from './assessing';
import { canBeRefunded, HeldSumFields, HeldTable, PayeeField } from './held';
import type { HeldSum } from './query';

interface OfSum {
  readonly sum: HeldSum;
}

function ApplyDialog({ sum }: OfSum): ReactNode {
  const { debtors } = useCase().account;
  return (
    <CommandDialog
      command="applyHeldMoney"
      title="Apply to what is owing"
      submitLabel="Apply"
      fixed={{ caseId: useCase().id, parcelId: sum.id }}
      done="Money applied."
    >
      <HeldSumFields sum={sum} effect="It pays this case’s debts, and any rest stays as it is.">
        {debtors.length > 1 && (
          <ChoiceField
            path="debtorId"
            label="Only the debts of"
            blank="Anyone in the case"
            choices={participantChoices(debtors)}
          />
        )}
      </HeldSumFields>
    </CommandDialog>
  );
}

function ForfeitDialog({ sum }: OfSum): ReactNode {
  return (
    <CommandDialog
      command="forfeitHeldMoney"
      title="Forfeit"
      fixed={{ caseId: useCase().id, parcelId: sum.id }}
      done="Money forfeited."
    >
      <HeldSumFields sum={sum} effect="It becomes revenue, and pays no debt.">
        <CaseCodeField<FeeRow>
          path="fee"
          label="Distribute as"
          table="fees"
          columns="kind"
          only={({ kind }) => kind !== 'RESTITUTION'}
          required
        />
      </HeldSumFields>
    </CommandDialog>
  );
}

function RefundDialog({ sum }: OfSum): ReactNode {
  return (
    <CommandDialog
      command="refundHeldMoney"
      title="Refund"
      fixed={{ caseId: useCase().id, parcelId: sum.id }}
      done="The refund is in line to be paid."
    >
      <HeldSumFields sum={sum} effect="It is paid with the next checks, once it has cleared.">
        <PayeeField sum={sum} />
      </HeldSumFields>
    </CommandDialog>
  );
}

export function HoldDialog({ isHeld }: { isHeld: boolean }): ReactNode {
  return (
    <CommandDialog
      command="holdPayouts"
      title={isHeld ? 'Hold payouts' : 'Release payouts'}
      fixed={{ caseIds: [useCase().id], isHeld }}
      done={isHeld ? 'Payouts held.' : 'Payouts released.'}
    >
      <Preamble>
        This case’s restitution and refunds {isHeld ? 'stop being' : 'can again be'} paid out.
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

function heldActions({ account }: CaseRecord, sum: HeldSum): Action[] {
  // Restitution that has been collected is the victim's, and can only be paid out.
  if (sum.purpose === 'APPLIED') return [];
  const needs = 'PAY_OUT';
  return [
    {
      label: 'Apply to what is owing',
      needs,
      when: account.balanceCents > 0,
      dialog: <ApplyDialog sum={sum} />,
    },
    { label: 'Refund', needs, when: canBeRefunded(sum), dialog: <RefundDialog sum={sum} /> },
    { label: 'Forfeit', needs, dialog: <ForfeitDialog sum={sum} /> },
  ];
}

export function HeldPanel(): ReactNode {
  const record = useCase();
  const { held } = record.account;
  return (
    held.length > 0 && (
      <Panel title="Money held">
        <HeldTable sums={held} actionsFor={(sum) => heldActions(record, sum)} empty="Nothing." />
      </Panel>
    )
  );
}
