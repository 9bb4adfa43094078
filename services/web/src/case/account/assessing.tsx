import { useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import type { TableRow } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, DayField, FieldRow, MoneyField, NumberField } from '../../forms/fields';
import { useMoney } from '../../ui/money';
import { describeCount, isLive } from '../charges/query';
import { CaseCodeField, ReasonField, soleId } from '../fields';
import { isParty, participantChoices, present, type Participant } from '../participants/query';
import { isProsecution, useCase, type CaseRecord } from '../record';

export interface FeeRow extends TableRow {
  readonly kind: Schema<'FeeKind'>;
  readonly assessedOn: Schema<'FeeTrigger'>;
  readonly amountCents: number | null;
}

function possibleDebtors(record: CaseRecord): Participant[] {
  return present(record).filter((one) => isParty(one) || one.standing === 'VEHICLE');
}

const withStanding = (record: CaseRecord, standing: Participant['standing']): Participant[] =>
  present(record).filter((one) => one.standing === standing);

function AmountFields({ fee }: { fee: FeeRow | undefined }): ReactNode {
  const money = useMoney();
  const quantity: unknown = useWatch({ name: 'quantity' });
  const scheduled = (fee?.amountCents ?? 0) * (typeof quantity === 'number' ? quantity : 1);
  return (
    <>
      <NumberField path="quantity" label="Quantity" w={76} />
      <MoneyField
        path="amountCents"
        label="Amount"
        required={fee && !fee.amountCents}
        placeholder={scheduled > 0 ? money(scheduled) : undefined}
      />
    </>
  );
}

export function AssessDialog(): ReactNode {
  const record = useCase();
  const [fee, setFee] = useState<FeeRow>();
  const victims = withStanding(record, 'VICTIM');
  const usual = withStanding(record, isProsecution(record) ? 'RESPONDENT' : 'CLAIMANT');
  const counts = record.charges.filter(isLive);
  const isRestitution = fee?.kind === 'RESTITUTION';
  return (
    <CommandDialog
      command="assessFee"
      title="Assess a fee"
      submitLabel="Assess"
      size={700}
      fixed={{ caseId: record.id }}
      initial={{ quantity: 1, debtorId: soleId(usual), victimId: soleId(victims) }}
      prepare={(keyed) => ({ ...keyed, victimId: isRestitution ? keyed.victimId : null })}
      done="Assessed."
    >
      <FieldRow>
        <CaseCodeField<FeeRow>
          path="fee"
          label="Fee"
          table="fees"
          columns="kind assessedOn amountCents"
          only={({ kind, assessedOn }) =>
            assessedOn !== 'CARD_PAYMENT' && (kind !== 'RESTITUTION' || victims.length > 0)
          }
          required
          onRow={setFee}
        />
        <AmountFields fee={fee} />
      </FieldRow>
      <FieldRow>
        <ChoiceField
          path="debtorId"
          label="Owed by"
          required={possibleDebtors(record).length > 1}
          choices={participantChoices(possibleDebtors(record))}
          flex="1 1 200px"
        />
        {isRestitution && (
          <ChoiceField
            path="victimId"
            label="Owed to"
            required
            choices={participantChoices(victims)}
            flex="1 1 200px"
          />
        )}
        {counts.length > 1 && (
          <ChoiceField
            path="chargeId"
            label="For"
            blank="The case as a whole"
            choices={counts.map((count) => ({ value: count.id, label: describeCount(count) }))}
            flex="1 1 200px"
          />
        )}
        <DayField path="dueOn" label="Due" placeholder="Today" direction="future" />
      </FieldRow>
      <ReasonField label="Reason, if the amount is not the table’s" required={false} />
    </CommandDialog>
  );
}
