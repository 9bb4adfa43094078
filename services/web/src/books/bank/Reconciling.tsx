import { Box, Grid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { Rows } from '../../case/Rows';
import { formatDay, isDay } from '../../format/days';
import { sumOf } from '../../format/money';
import { CommandForm } from '../../forms/CommandForm';
import { useField } from '../../forms/field';
import { CheckField, DayField, FieldRow, MoneyField, TextField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { announce } from '../../ui/announce';
import { DataTable } from '../../ui/DataTable';
import { Money, useMoney } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { Facts, Panel } from '../../ui/Page';
import { tickColumn } from '../ticking';
import { ITEM_COLUMNS, nameOf, type BankItem } from './items';

export interface BankBook {
  readonly clearedCents: number;
  readonly reconciledThrough: string | null;
  readonly outstanding: readonly BankItem[];
}

/** As typed: a statement shows no signs, so a tick box gives each figure its own. */
interface Statement {
  readonly through?: string | null;
  readonly statementCents?: unknown;
  readonly _isOverdrawn?: boolean;
  readonly clearedIds?: string[];
  readonly entries: readonly { amountCents?: unknown; description?: string; _isCredit?: boolean }[];
}

const BLANK_ENTRY = { description: null, amountCents: null, _isCredit: null };

function signed(typed: unknown, isNegative = false): number | undefined {
  return typeof typed === 'number' ? (isNegative ? -typed : typed) : undefined;
}

function clearable({ outstanding }: BankBook, { through }: Statement): BankItem[] {
  return outstanding.filter(
    ({ on, isCancelled }) => !isCancelled && (!through || !isDay(through) || on <= through),
  );
}

function figuresOf(
  book: BankBook,
  typed: Statement,
): {
  statementCents?: number;
  cleared: BankItem[];
  entries: { amountCents?: number; description?: string }[];
} {
  const ticked = new Set(typed.clearedIds);
  return {
    statementCents: signed(typed.statementCents, typed._isOverdrawn),
    cleared: clearable(book, typed).filter(({ id }) => ticked.has(id)),
    entries: typed.entries.map(({ description, amountCents, _isCredit }) => ({
      description,
      amountCents: signed(amountCents, !_isCredit),
    })),
  };
}

function Items({ book }: { book: BankBook }): ReactNode {
  const typed = useWatch() as Statement;
  const { set } = useField<string[]>({ path: 'clearedIds', label: 'Cleared' });
  const items = clearable(book, typed);
  const column = tickColumn({
    tickable: items,
    ticked: figuresOf(book, typed).cleared,
    set: (rows) => set(rows.map(({ id }) => id)),
    labelOf: (item) => `${nameOf(item)} of ${formatDay(item.on)}`,
  });
  return (
    <Panel title="Tick what is on the statement">
      <DataTable
        label="Outstanding items"
        rows={items}
        keyOf={({ id }) => id}
        columns={[column, ...ITEM_COLUMNS]}
        empty="Nothing is outstanding up to this day."
      />
    </Panel>
  );
}

function Difference({ book }: { book: BankBook }): ReactNode {
  const money = useMoney();
  const { statementCents, cleared, entries } = figuresOf(book, useWatch() as Statement);
  const [clearedCents, enteredCents] = [cleared, entries].map((items) =>
    sumOf<{ amountCents?: number }>(items, ({ amountCents }) => amountCents),
  ) as [number, number];
  const expectedCents = book.clearedCents + clearedCents + enteredCents;
  const overCents = (statementCents ?? 0) - expectedCents;
  return (
    <>
      <Facts
        of={{
          'Cleared before': <Money cents={book.clearedCents} />,
          'Ticked items': <Money cents={clearedCents} />,
          'Charges and credits': <Money cents={enteredCents} />,
          'Should close at': <b>{money(expectedCents)}</b>,
        }}
      />
      {statementCents !== undefined && (
        <Notice tone={overCents === 0 ? 'good' : 'warning'} role="status">
          {overCents === 0
            ? 'The statement agrees with the books.'
            : `The bank has ${money(Math.abs(overCents))} ${overCents > 0 ? 'more' : 'less'} than this.`}
        </Notice>
      )}
    </>
  );
}

function StatementFields({ isFirst }: { isFirst: boolean }): ReactNode {
  return (
    <>
      <FieldRow>
        <DayField path="through" label="Last day" required />
        <MoneyField path="statementCents" label="Closing balance" required />
        <Box mt={29}>
          <CheckField path="_isOverdrawn" label="Overdrawn" />
        </Box>
      </FieldRow>
      <Rows
        path="entries"
        legend="The bank’s own charges and credits"
        noun="entry"
        blank={BLANK_ENTRY}
        optional
      >
        {(path, required) => (
          <>
            <TextField
              path={`${path}.description`}
              label="Description"
              required={required}
              flex="1 1 120px"
            />
            <MoneyField path={`${path}.amountCents`} label="Amount" required={required} w={100} />
            <Box mt={29}>
              <CheckField path={`${path}._isCredit`} label="Credit" />
            </Box>
          </>
        )}
      </Rows>
      {isFirst && (
        <Text size="xs" c="dimmed">
          This is the first statement. Enter what the account held before as a credit.
        </Text>
      )}
    </>
  );
}

export function Reconciling({ bank, book }: { bank: string; book: BankBook }): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandForm
      command="reconcileBank"
      submitLabel="Reconcile"
      enterSubmits={false}
      draftKey={`reconcile.${court}.${bank}`}
      fixed={{ court, bank }}
      initial={{ entries: [BLANK_ENTRY] }}
      prepare={(values) => {
        const { cleared, ...figures } = figuresOf(book, values as Statement);
        return { ...values, ...figures, clearedIds: cleared.map(({ id }) => id) };
      }}
      onDone={() => announce('The statement is reconciled.')}
    >
      <Grid gap="sm">
        <Grid.Col span={{ base: 12, md: 5 }}>
          <Panel title="The statement" padded>
            <Stack gap="sm">
              <StatementFields isFirst={!book.reconciledThrough} />
              <Difference book={book} />
            </Stack>
          </Panel>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 7 }}>
          <Box mah={520} style={{ overflowY: 'auto' }}>
            <Items book={book} />
          </Box>
        </Grid.Col>
      </Grid>
    </CommandForm>
  );
}
