import type { RouteObject } from 'react-router';
import { Batch } from './batch/Batch';
import { CashierPage } from './CashierPage';
import { ReceiptPage } from './receipts/ReceiptPage';
import { AllReceipts, ReceiptsPage, WaitingReversals } from './receipts/ReceiptsPage';
import { UnappliedMoney } from './receipts/UnappliedMoney';
import { TillPage } from './till/TillPage';
import { Window } from './window/Window';

export const cashierRoutes: RouteObject[] = [
  {
    path: 'cashier',
    element: <CashierPage />,
    children: [
      { index: true, element: <Window /> },
      { path: 'batch', element: <Batch /> },
    ],
  },
  { path: 'cashier/tills/:id', element: <TillPage /> },
  {
    path: 'receipts',
    element: <ReceiptsPage />,
    children: [
      { index: true, element: <AllReceipts /> },
      { path: 'waiting', element: <WaitingReversals /> },
      { path: 'unapplied', element: <UnappliedMoney /> },
    ],
  },
  { path: 'receipts/:number', element: <ReceiptPage /> },
];
