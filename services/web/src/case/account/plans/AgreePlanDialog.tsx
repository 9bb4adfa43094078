import { SimpleGrid, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { addDays } from '../../../format/days';
import { CommandDialog } from '../../../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  DayField,
  FieldRow,
  MoneyField,
  NumberField,
  TextField,
} from '../../../forms/fields';
import { useCourt } from '../../../session/session';
import { SmallButton } from '../../../ui/SmallButton';
import { OwedCasesField } from './OwedCasesField';
import { Proposal } from './Proposal';
import { FREQUENCIES, type Plan } from './query';

const DAYS_TO_FIRST = 30;

function MeansFields({ isKnown }: { isKnown: boolean }): ReactNode {
  const [isShown, setIsShown] = useState(isKnown);
  if (!isShown) {
    return (
      <div>
        <SmallButton ml={-8} onClick={() => setIsShown(true)}>
          Record income and expenses
        </SmallButton>
      </div>
    );
  }
  return (
    <FieldRow>
      <MoneyField path="means.monthlyIncomeCents" label="Monthly income" autoFocus={!isKnown} />
      <MoneyField path="means.monthlyExpensesCents" label="Monthly expenses" />
      <MoneyField path="means.assetsCents" label="Assets" />
      <NumberField path="means.dependants" label="Dependents" />
      <TextField path="means.note" label="Note on means" flex="1 1 160px" />
    </FieldRow>
  );
}

interface AgreePlanProps {
  readonly partyId: string;
  readonly caseIds: readonly string[];
  readonly replacing?: Plan;
}

export function AgreePlanDialog({ partyId, caseIds, replacing }: AgreePlanProps): ReactNode {
  const { today } = useCourt();
  const fixed = { partyId, replaces: replacing?.id };
  const frequencies = Object.entries(FREQUENCIES).map(([value, label]) => ({ value, label }));
  return (
    <CommandDialog
      command="agreePlan"
      title={replacing ? 'Replace the payment plan' : 'Agree a payment plan'}
      submitLabel="Agree plan"
      size={820}
      fixed={fixed}
      initial={{
        caseIds: [...caseIds],
        firstDueOn: addDays(today, DAYS_TO_FIRST),
        frequency: replacing?.frequency ?? 'MONTHLY',
        means: replacing?.means,
      }}
      done="Plan agreed. Print the agreement for signing."
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="lg">
        <Stack gap="sm">
          <FieldRow>
            <MoneyField path="instalmentCents" label="Each installment" w={150} />
            <NumberField path="instalments" label="Or how many" w={130} />
          </FieldRow>
          <FieldRow>
            <ChoiceField path="frequency" label="Due" required choices={frequencies} w={150} />
            <DayField path="firstDueOn" label="First due" required direction="future" />
          </FieldRow>
          <OwedCasesField partyId={partyId} planId={replacing?.id} />
          <CheckField path="waiveFee" label="Waive the set-up fee" />
          <DayField path="signedOn" label="Signed on" />
        </Stack>
        <Proposal fixed={fixed} />
      </SimpleGrid>
      <MeansFields isKnown={Boolean(replacing?.means)} />
    </CommandDialog>
  );
}
