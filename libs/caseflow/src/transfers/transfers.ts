import { scopeOf, type Case } from '@courtroll/cases';
import { defineSlice, updated, type DataOf, type Folded, type Scope } from '@courtroll/kernel';
import { TransferEnded, TransferSent } from './events';

export interface Transfer extends Omit<DataOf<typeof TransferSent>, 'transferId'> {
  readonly id: string;
  readonly ended?: Omit<DataOf<typeof TransferEnded>, 'transferId'>;
}

export const transfersSlice = defineSlice<readonly Transfer[]>([], (on) => {
  on(TransferSent, (all, { transferId, ...sent }) => [...all, { ...sent, id: transferId }]);
  on(TransferEnded, (all, { transferId, ...ended }) =>
    updated(all, ({ id }) => id === transferId, { ended }),
  );
});

export function awaitedTransfer(file: Folded): Transfer | undefined {
  return file.state(transfersSlice).find(({ ended }) => !ended);
}

/** Who handles it in the receiving court. A role limited to some case types goes by the sender's. */
export function receivingScope(sent: Case, { toCourt }: Transfer): Scope {
  return { ...scopeOf(sent), court: toCourt };
}
