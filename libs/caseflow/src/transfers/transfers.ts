import { defineSlice, updated, type DataOf, type Folded } from '@courtroll/kernel';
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
