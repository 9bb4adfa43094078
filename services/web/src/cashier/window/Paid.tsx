import { Group, Kbd, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useRef, type ReactNode } from 'react';
import type { CommandResult } from '../../api/commands';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { useCourt } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { useMoney } from '../../ui/money';
import { Panel } from '../../ui/Page';
import { PaperLink } from '../../ui/PaperLink';
import { emailAction } from '../receipts/EmailDialog';
import { paperOf } from '../receipts/links';
import classes from './Window.module.css';

const ISSUED = graphql(`
  query Issued($court: String!, $receiptNumber: Int!) {
    receipt(court: $court, receiptNumber: $receiptNumber) {
      number
      payer
      canBeEmailed
      lines {
        caseNumber
        balanceCents
        nextDueOn
      }
    }
  }
`);

export type Issued = CommandResult<'takePayment'>;

/** What to hand back, and what to tell the payer. */
export function Paid({ receiptNumber, totalCents, changeCents }: Issued): ReactNode {
  const [money, { code: court }] = [useMoney(), useCourt()];
  const receipt = useRead(ISSUED, { court, receiptNumber }).data?.receipt;
  const print = useRef<HTMLAnchorElement>(null);
  useHotkeys([['alt+R', () => print.current?.click(), { usePhysicalKeys: true }]], []);
  const stillOwing = receipt?.lines.filter(({ balanceCents }) => balanceCents) ?? [];
  return (
    <Panel title={`Receipt ${receiptNumber}`} padded>
      <Stack gap="xs">
        <div className="notice tone-good">
          <div>
            {changeCents > 0 && 'Change '}
            <div className={classes.change}>
              {changeCents > 0 ? money(changeCents) : 'No change'}
            </div>
          </div>
        </div>
        <Text className="as-typed">{joined([`${money(totalCents)} paid`, receipt?.payer])}</Text>
        {stillOwing.map(({ caseNumber, balanceCents, nextDueOn }, at) => (
          <Text key={at}>
            {caseNumber} still owes <b>{money(balanceCents ?? 0)}</b>
            {nextDueOn && `, next due ${formatDay(nextDueOn)}`}
          </Text>
        ))}
        <Group gap="xs">
          <PaperLink
            ref={print}
            path={paperOf(court, receiptNumber)}
            aria-keyshortcuts="Alt+R"
            rightSection={<Kbd size="xs">Alt+R</Kbd>}
          >
            Print
          </PaperLink>
          {receipt && <ActionButton action={emailAction(receipt)} size="sm" />}
        </Group>
      </Stack>
    </Panel>
  );
}
