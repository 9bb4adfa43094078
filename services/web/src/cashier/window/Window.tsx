import { Button, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { CommandForm } from '../../forms/CommandForm';
import { useCourt } from '../../session/session';
import { Panel } from '../../ui/Page';
import { ReceiptList } from '../receipts/ReceiptList';
import { tenderOfKind, useDesk, type Tables } from '../tables';
import type { Keyed } from './lines';
import { Paid, type Issued } from './Paid';
import { PaymentFields } from './PaymentFields';
import classes from './Window.module.css';

function StartOver({ blank, onCleared }: { blank: Keyed; onCleared(): void }): ReactNode {
  const { reset } = useFormContext();
  return (
    <Button variant="default" onClick={() => (reset(blank), onCleared())}>
      Start over
    </Button>
  );
}

/** A price keyed before the item was changed to one with a set price is still in the form. */
function withSetPrices(keyed: Keyed, { fees }: Tables): Keyed {
  const isPriced = (fee: unknown): boolean =>
    fees.nodes.some(({ code, amountCents }) => code === fee && amountCents);
  const sales = keyed.sales?.map((sale) =>
    isPriced(sale.fee) ? { ...sale, amountCents: null } : sale,
  );
  return { ...keyed, sales };
}

export function Window(): ReactNode {
  const [{ till, tables }, { code: court }] = [useDesk(), useCourt()];
  const [serial, setSerial] = useState(0);
  const [issued, setIssued] = useState<Issued>();
  const blank: Keyed = { tenders: [{ tender: tenderOfKind(tables, 'CASH') }], channel: 'COUNTER' };
  const next = (): void => setSerial(serial + 1);
  return (
    <div className={classes.window}>
      <Panel padded>
        <CommandForm
          key={serial}
          command="takePayment"
          fixed={{ court }}
          initial={blank}
          draftKey={`payment.${court}`}
          prepare={(keyed) => withSetPrices(keyed, tables)}
          submitLabel="Take payment"
          buttons={<StartOver blank={blank} onCleared={next} />}
          onDone={(result) => (setIssued(result), next())}
        >
          {/* The last payer's change must not be on show while the next is served. */}
          <PaymentFields blank={blank} onBegun={() => setIssued(undefined)} />
        </CommandForm>
      </Panel>
      <Stack gap={0}>
        <Stack role="status" mb={issued && 'sm'}>
          {issued && <Paid key={issued.receiptNumber} {...issued} />}
        </Stack>
        <Panel title="Your latest receipts">
          <ReceiptList of={{ tillId: till.id }} first={8} brief empty="None yet." />
        </Panel>
      </Stack>
    </div>
  );
}
