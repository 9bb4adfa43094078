import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCourt, useMay, useSession, type Permission } from '../../session/session';

export const SEES_RECEIPTS: readonly Permission[] = [
  'TAKE_PAYMENTS',
  'REVERSE_PAYMENTS',
  'PAY_OUT',
  'KEEP_BOOKS',
  'VIEW_BOOKS',
];

export function useSeesReceipts(): boolean {
  return SEES_RECEIPTS.some(useMay());
}

export function paperOf(court: string, number: number, paper = 'receipt'): string {
  return `receipts/${court}/${number}/${paper}`;
}

/** Each court numbers its own receipts, so for someone who works in several the link says which. */
export function ReceiptLink({ number }: { number: number }): ReactNode {
  const [{ code }, { viewer }] = [useCourt(), useSession()];
  const to = `/receipts/${number}${viewer.courts.length > 1 ? `?court=${code}` : ''}`;
  return useSeesReceipts() ? (
    <Anchor component={Link} to={to} fw={550} aria-label={`Receipt ${number}`}>
      {number}
    </Anchor>
  ) : (
    number
  );
}
