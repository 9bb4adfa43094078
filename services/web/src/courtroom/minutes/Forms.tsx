import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { OrderTable } from '../../papers/orders';
import { FileLink } from '../../papers/parts';
import { Tag } from '../../ui/Notice';
import type { HeardCase } from '../query';

function formsOf(
  { papers, draftOrders }: HeardCase,
  reference: string | undefined,
): Pick<HeardCase, 'papers' | 'draftOrders'> {
  return {
    papers: papers.filter((one) => one.reference === reference),
    draftOrders: draftOrders.filter(
      (one) => one.reference === reference && one.status === 'WAITING',
    ),
  };
}

/** As signed if it has been, and otherwise with a line to sign on. */
export function judgmentPath(record: HeardCase, reference: string | undefined): string | undefined {
  const { papers, draftOrders } = formsOf(record, reference);
  return [...papers, ...draftOrders].find(({ purpose }) => purpose === 'JUDGMENT')?.path;
}

/** The papers that one entry, amendment or failure to appear gave rise to. */
export function Forms({ record, reference }: { record: HeardCase; reference: string }): ReactNode {
  const { papers, draftOrders } = formsOf(record, reference);
  return (
    <Stack gap={6} className="no-print">
      {papers.map(({ id, path, title, signature }) => (
        <Group key={id} gap="xs">
          <FileLink path={path}>{title}</FileLink>
          {signature?.signer && <Tag tone="good">Signed by {signature.signer}</Tag>}
          {signature?.method === 'UNSIGNED' && <Tag>Filed unsigned</Tag>}
        </Group>
      ))}
      {draftOrders.length > 0 && <OrderTable orders={draftOrders} />}
    </Stack>
  );
}
