import { Navigate, type RouteObject } from 'react-router';
import { BankTab } from './bank/BankTab';
import { BooksPage } from './BooksPage';
import { DepositSlipPage } from './deposits/DepositSlipPage';
import { DepositsTab } from './deposits/DepositsTab';
import { MonthEndTab } from './months/MonthEndTab';
import { ChequesTab } from './payouts/ChequesTab';
import { PayablesTab } from './payouts/PayablesTab';
import { TrustTab } from './payouts/TrustTab';

export const booksRoutes: RouteObject[] = [
  {
    path: 'books',
    element: <BooksPage />,
    children: [
      { index: true, element: <Navigate to="deposits" replace /> },
      { path: 'deposits', element: <DepositsTab /> },
      { path: 'payable', element: <PayablesTab /> },
      { path: 'checks', element: <ChequesTab /> },
      { path: 'trust', element: <TrustTab /> },
      { path: 'bank', element: <BankTab /> },
      { path: 'month-end', element: <MonthEndTab /> },
    ],
  },
  { path: 'books/deposits/:id', element: <DepositSlipPage /> },
];
