import { Group, Input, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { ChoiceField, FieldRow, MoneyField, NumberField, TextField } from '../../forms/fields';
import { Money } from '../../ui/money';
import { SmallButton } from '../../ui/SmallButton';
import { choicesFrom, feesOn, useDesk, type Tables } from '../tables';
import { priceOf } from './bill';
import { Line } from './Line';
import { focusOn, useKeyed, type Lines } from './lines';

const HOLDINGS = [
  { value: true, label: 'In trust, as a bond' },
  { value: false, label: 'To pay debts as they are assessed' },
];

function DepositFields({ path }: { path: string }): ReactNode {
  return (
    <>
      <Text fw={600}>Deposit in {useWatch({ name: `${path}._case` })}</Text>
      <FieldRow>
        <MoneyField path={`${path}.amountCents`} label="Deposit" required />
        <ChoiceField path={`${path}.inTrust`} label="Held" required choices={HOLDINGS} />
      </FieldRow>
    </>
  );
}

function citedTypes({ caseTypes }: Tables): Tables['caseTypes']['nodes'] {
  return ['TRAFFIC', 'PARKING', 'CRIMINAL'].flatMap((cited) =>
    caseTypes.nodes.filter(({ kind }) => kind === cited),
  );
}

export function awaitCitation({ awaitedCitations }: Lines, tables: Tables, number = ''): void {
  awaitedCitations.add({ number, caseType: citedTypes(tables)[0]?.code, amountCents: null });
  focusOn(`awaitedCitations.${awaitedCitations.keys.length}.${number ? 'amountCents' : 'number'}`);
}

function AwaitedFields({ path }: { path: string }): ReactNode {
  const types = choicesFrom(citedTypes(useDesk().tables));
  return (
    <FieldRow>
      <TextField path={`${path}.number`} label="Citation not yet here" required w={170} />
      <ChoiceField path={`${path}.caseType`} label="Case type" required choices={types} flex={1} />
      <MoneyField path={`${path}.amountCents`} label="Paid toward it" required />
    </FieldRow>
  );
}

function SaleFields({ at }: { at: number }): ReactNode {
  const { tables } = useDesk();
  const [path, sale = {}] = [`sales.${at}`, useKeyed().sales?.[at]];
  const items = feesOn(tables, 'COUNTER_SALE');
  const isPriced = Boolean(items.find(({ code }) => code === sale.fee)?.amountCents);
  return (
    <FieldRow>
      <ChoiceField
        path={`${path}.fee`}
        label="Item"
        required
        choices={choicesFrom(items)}
        flex={1}
      />
      <NumberField path={`${path}.quantity`} label="Quantity" required />
      {isPriced ? (
        <Input.Wrapper label="Price" labelElement="div" w={130} ta="right">
          <Text fw={650} fz="lg" mt={4}>
            <Money cents={priceOf(sale, tables)} />
          </Text>
        </Input.Wrapper>
      ) : (
        <MoneyField path={`${path}.amountCents`} label="Price of all" required />
      )}
    </FieldRow>
  );
}

/** Money that pays no debt: deposits, citations yet to arrive, sales, and what cannot be placed. */
export function OtherLines({ lines }: { lines: Lines }): ReactNode {
  const { deposits, awaitedCitations: awaited, sales } = lines;
  const { setValue } = useFormContext();
  function removeUnapplied(): void {
    setValue('unappliedCents', null);
    setValue('_hasUnapplied', false);
  }
  return (
    <>
      {deposits.keys.map((key, at) => (
        <Line key={key} name={`deposit ${at + 1}`} onRemove={() => deposits.remove(at)}>
          <DepositFields path={`deposits.${at}`} />
        </Line>
      ))}
      {awaited.keys.map((key, at) => (
        <Line key={key} name={`awaited citation ${at + 1}`} onRemove={() => awaited.remove(at)}>
          <AwaitedFields path={`awaitedCitations.${at}`} />
        </Line>
      ))}
      {sales.keys.map((key, at) => (
        <Line key={key} name={`sale ${at + 1}`} onRemove={() => sales.remove(at)}>
          <SaleFields at={at} />
        </Line>
      ))}
      {useKeyed()._hasUnapplied && (
        <Line name="unidentified money" onRemove={removeUnapplied}>
          <Group justify="space-between" align="end">
            <Text c="dimmed">It waits under Receipts until someone assigns or refunds it.</Text>
            <MoneyField path="unappliedCents" label="Unidentified" required />
          </Group>
        </Line>
      )}
    </>
  );
}

export function MoreButtons({ lines }: { lines: Lines }): ReactNode {
  const [{ tables }, { setValue }] = [useDesk(), useFormContext()];
  const [item] = feesOn(tables, 'COUNTER_SALE');
  function addSale(): void {
    lines.sales.add({ fee: item?.code, quantity: 1, amountCents: null });
    focusOn(`sales.${lines.sales.keys.length}.fee`);
  }
  function show(part: string, firstField: string): void {
    setValue(part, true);
    focusOn(firstField);
  }
  return (
    <Group gap={6}>
      {item && (
        <SmallButton variant="default" fw={500} onClick={addSale}>
          Counter sale
        </SmallButton>
      )}
      <SmallButton variant="default" fw={500} onClick={() => awaitCitation(lines, tables)}>
        Citation not yet here
      </SmallButton>
      <SmallButton
        variant="default"
        fw={500}
        onClick={() => show('_hasUnapplied', 'unappliedCents')}
      >
        Unidentified money
      </SmallButton>
      <SmallButton variant="default" fw={500} onClick={() => show('_hasDetails', 'payer.name')}>
        Other payer, mail or note
      </SmallButton>
    </Group>
  );
}
