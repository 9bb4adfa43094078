import { Box, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useEffect, useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { newCommandId, sendCommand } from '../../../api/commands';
import { graphql, type CommandInput } from '../../../api/graphql';
import { readOnce } from '../../../api/read';
import { formatDay, isDay, withReadableDays } from '../../../format/days';
import { counted } from '../../../format/words';
import { withoutBlanks } from '../../../forms/values';
import { useMoney } from '../../../ui/money';
import { Notice } from '../../../ui/Notice';
import type { Plan } from './query';
import { Schedule } from './Schedule';

const SCHEDULE = graphql(`
  query PlanSchedule(
    $totalCents: Cents!
    $instalmentCents: Cents!
    $firstDueOn: Day!
    $frequency: Frequency!
  ) {
    planSchedule(
      totalCents: $totalCents
      instalmentCents: $instalmentCents
      firstDueOn: $firstDueOn
      frequency: $frequency
    ) {
      dueOn
      amountCents
      owingCents
    }
  }
`);

type Terms = CommandInput<'agreePlan'>;
type Proposed = { totalCents: number; instalments: Plan['instalments'] } | { advice: string };

const PAUSE_MS = 250;

/** A dry run, so that the figures include the set-up fee and obey the court's limits. */
async function propose(terms: Terms): Promise<Proposed> {
  const { caseIds, firstDueOn, frequency, instalmentCents, instalments } = terms;
  const isReadable = [instalmentCents, instalments].every((one) => typeof one !== 'string');
  if (!caseIds || !isDay(firstDueOn ?? '') || !isReadable)
    return { advice: 'Pick the cases and give the terms to see the schedule.' };
  const answer = await sendCommand('agreePlan', terms, { commandId: newCommandId(), dryRun: true });
  if (answer.refusal) return { advice: withReadableDays(answer.refusal.message) };
  const { totalCents } = answer.result;
  const { planSchedule } = await readOnce(SCHEDULE, {
    ...{ totalCents, firstDueOn, frequency: frequency ?? 'MONTHLY' },
    instalmentCents: answer.result.instalmentCents,
  });
  return { totalCents, instalments: planSchedule };
}

/** The schedule that the terms typed so far would give. */
export function Proposal({ fixed }: { fixed: Pick<Terms, 'partyId' | 'replaces'> }): ReactNode {
  const money = useMoney();
  const keyed = JSON.stringify(
    withoutBlanks({ ...useWatch(), means: null, signedOn: null, ...fixed }),
  );
  const [terms] = useDebouncedValue(keyed, PAUSE_MS);
  const [shown, setShown] = useState<Proposed & { terms: string }>();

  useEffect(() => {
    let isWanted = true;
    void propose(JSON.parse(terms) as Terms)
      .catch((error: Error) => ({ advice: error.message }))
      .then((proposed) => isWanted && setShown({ ...proposed, terms }));
    return () => {
      isWanted = false;
    };
  }, [terms]);

  const proposed = shown && 'instalments' in shown ? shown : undefined;
  return (
    <Box aria-busy={shown?.terms !== keyed}>
      <div role="status">
        {shown && 'advice' in shown && <Notice tone="neutral">{shown.advice}</Notice>}
        {proposed && (
          <Text mb={4}>
            <b>{money(proposed.totalCents)}</b>, with any set-up fee, in{' '}
            <b>{counted(proposed.instalments.length, 'installment')}</b>, ending{' '}
            {formatDay(proposed.instalments.at(-1)?.dueOn)}.
          </Text>
        )}
      </div>
      {proposed && <Schedule instalments={proposed.instalments} isProposed />}
    </Box>
  );
}
