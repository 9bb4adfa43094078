import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCourt, useMay, useSession } from '../session/session';

/** Goes to the window with these cases on it, in the court that they belong to. */
export function TakePaymentButton({ caseIds }: { caseIds: readonly string[] }): ReactNode {
  const [{ code }, { chooseCourt }] = [useCourt(), useSession()];
  const address = new URLSearchParams(caseIds.map((id) => ['case', id]));
  return (
    useMay()('TAKE_PAYMENTS') && (
      <Button
        component={Link}
        to={`/cashier?${address}`}
        size="compact-sm"
        fw={500}
        onClick={() => chooseCourt(code)}
      >
        Take a payment
      </Button>
    )
  );
}
