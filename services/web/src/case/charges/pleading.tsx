import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, FieldRow } from '../../forms/fields';
import { CaseCodeField, OnField, Preamble, ReasonAndDay } from '../fields';
import { useCase, useSeenCase } from '../record';
import { CountsField, countsTicked } from './CountsField';
import { describeCount, type Charge } from './query';

export const FINDINGS: Record<Schema<'Finding'>, string> = {
  GUILTY: 'Guilty',
  NOT_GUILTY: 'Not guilty',
  NOT_GUILTY_INSANITY: 'Not guilty by reason of insanity',
  MISTRIAL: 'Mistrial',
};

const FINDERS = [
  { value: false, label: 'The judge' },
  { value: true, label: 'A jury' },
];

export function PleaDialog({ charge }: { charge?: Charge }): ReactNode {
  const [record, seen] = [useCase(), useSeenCase()];
  return (
    <CommandDialog
      command="enterPlea"
      title="Enter a plea"
      submitLabel="Enter plea"
      fixed={seen}
      initial={{ chargeIds: countsTicked(record, charge) }}
      done="Plea entered."
    >
      <FieldRow>
        <CaseCodeField path="plea" label="Plea" table="pleas" required />
        <OnField />
      </FieldRow>
      <CountsField />
    </CommandDialog>
  );
}

export function WithdrawPleaDialog({ charge }: { charge: Charge }): ReactNode {
  const seen = useSeenCase();
  return (
    <CommandDialog
      command="withdrawPlea"
      title="Withdraw plea"
      fixed={{ ...seen, chargeId: charge.id }}
      done="Plea withdrawn."
    >
      <Preamble>
        <b>{describeCount(charge)}</b>. The plea of {formatDay(charge.plea?.on)}, “
        {charge.plea?.name}”, stays in its history.
      </Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}

export function VerdictDialog({ charge }: { charge: Charge }): ReactNode {
  const seen = useSeenCase();
  const findings = Object.entries(FINDINGS).map(([value, label]) => ({ value, label }));
  return (
    <CommandDialog
      command="recordVerdict"
      title="Record a verdict"
      submitLabel="Record verdict"
      fixed={seen}
      initial={{ chargeIds: [charge.id] }}
      done="Verdict recorded."
    >
      <FieldRow>
        <ChoiceField path="finding" label="Verdict" required choices={findings} flex="1 1 200px" />
        <ChoiceField path="byJury" label="Found by" required choices={FINDERS} w={140} />
        <OnField />
      </FieldRow>
      <CountsField />
      <Preamble>A count stays open until its disposition is entered.</Preamble>
    </CommandDialog>
  );
}
