import { Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { CommandInput } from '../../api/graphql';
import { Rows } from '../../case/Rows';
import { sumOf } from '../../format/money';
import { counted } from '../../format/words';
import { CommandForm } from '../../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  DayField,
  FieldRow,
  MoneyField,
  TextField,
} from '../../forms/fields';
import { CaseField } from '../../forms/RecordFields';
import type { Draft } from '../../forms/values';
import { useCourt } from '../../session/session';
import { useMoney } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { ReceiptLink } from '../receipts/links';
import { choicesFrom, tenderOfKind, useDesk } from '../tables';

type Input = Draft<CommandInput<'takePayments'>>;
type Item = NonNullable<Input['payments']>[number] & { _isUnidentified?: boolean | null };
type Keyed = Input & { _isHandwritten?: boolean; _receivedOn?: string | null };

const SOURCES = [
  { value: false, label: 'Mail or drop box' },
  { value: true, label: 'Handwritten receipts' },
];

const amountOf = ({ tenders }: Item): number | undefined =>
  typeof tenders?.[0]?.amountCents === 'number' ? tenders[0].amountCents : undefined;

function asPayments({ payments, _isHandwritten, _receivedOn }: Keyed): Input {
  return {
    payments: payments?.map((item: Item) => ({
      ...item,
      ...(item._isUnidentified && { cases: null, unappliedCents: amountOf(item) }),
      channel: _isHandwritten ? 'COUNTER' : 'MAIL',
      manualNumber: _isHandwritten ? item.manualNumber : null,
      receivedOn: _receivedOn,
    })),
  };
}

function ItemFields({ path }: { path: string }): ReactNode {
  const tenders = choicesFrom(useDesk().tables.tenders.nodes);
  const [isHandwritten, item] = useWatch({ name: ['_isHandwritten', path] }) as [boolean, Item?];
  const { getFieldState, formState } = useFormContext();
  const isUnidentified = Boolean(item?._isUnidentified);
  const hasWarning = item?.confirmed || getFieldState(`${path}.confirmed`, formState).invalid;
  return (
    <Stack gap={6} flex={1} pb={6}>
      <FieldRow>
        {isHandwritten && (
          <TextField path={`${path}.manualNumber`} label="Handwritten no." required w={125} />
        )}
        <CaseField
          path={`${path}.cases.0.caseId`}
          label="Case"
          required={!isUnidentified}
          disabled={isUnidentified}
          flex="3 1 200px"
        />
        <MoneyField path={`${path}.tenders.0.amountCents`} label="Amount" required w={105} />
        <ChoiceField
          path={`${path}.tenders.0.tender`}
          label="Paid by"
          required
          choices={tenders}
          w={125}
        />
        <TextField path={`${path}.tenders.0.reference`} label="Check no." w={90} />
        <TextField
          path={`${path}.payer.name`}
          label="Payer"
          placeholder={isUnidentified ? undefined : 'The debtor'}
          required={isUnidentified}
          flex="2 1 130px"
        />
        <Group mt={29}>
          <CheckField path={`${path}._isUnidentified`} label="No case" />
        </Group>
      </FieldRow>
      {/* Always in the form, so that a warning about this payment has somewhere to appear. */}
      <div hidden={!hasWarning}>
        <CheckField path={`${path}.confirmed`} label="Take it despite the warning" />
      </div>
    </Stack>
  );
}

function BatchTotal(): ReactNode {
  const money = useMoney();
  const items = (useWatch({ name: 'payments' }) as Item[] | undefined) ?? [];
  return (
    <Text aria-live="polite">
      <b>
        {counted(items.length, 'payment')}, {money(sumOf(items, amountOf))}.
      </b>{' '}
      Check this against the bundle. Each gets its own receipt, and all are taken or none.
    </Text>
  );
}

export function Batch(): ReactNode {
  const [{ tables }, { code: court }] = [useDesk(), useCourt()];
  const [{ serial, numbers }, setDone] = useState({ serial: 0, numbers: [] as number[] });
  const blank = {
    cases: [{ caseId: null }],
    tenders: [{ tender: tenderOfKind(tables, 'CHEQUE'), amountCents: null, reference: null }],
    ...{ payer: { name: null }, manualNumber: null, confirmed: null, _isUnidentified: null },
  };
  return (
    <Stack gap={0}>
      <Stack role="status" mb={numbers.length > 0 ? 'sm' : 0}>
        {numbers.length > 0 && (
          <Notice tone="good">
            {counted(numbers.length, 'receipt')} issued:{' '}
            {numbers.map((number) => (
              <span key={number}>
                <ReceiptLink number={number} />{' '}
              </span>
            ))}
          </Notice>
        )}
      </Stack>
      <Panel padded>
        <CommandForm
          key={serial}
          command="takePayments"
          fixed={{ court }}
          initial={{ _isHandwritten: false, payments: [blank] } as Keyed}
          draftKey={`batch.${court}`}
          prepare={asPayments}
          enterSubmits={false}
          submitLabel="Take payments"
          onDone={({ receiptNumbers }) => setDone({ serial: serial + 1, numbers: receiptNumbers })}
        >
          <FieldRow>
            <ChoiceField path="_isHandwritten" label="From" required choices={SOURCES} autoFocus />
            <DayField path="_receivedOn" label="Received on" placeholder="Today" />
          </FieldRow>
          <Rows path="payments" legend="Payments" noun="payment" blank={blank}>
            {(path) => <ItemFields path={path} />}
          </Rows>
          <BatchTotal />
        </CommandForm>
      </Panel>
    </Stack>
  );
}
