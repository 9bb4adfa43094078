import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButtons } from '../../case/actionLists';
import { describeCount } from '../../case/charges/query';
import { Aside } from '../../case/marks';
import { formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { TextField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import type { Action } from '../../ui/actions';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import type { CaseMinutes } from '../query';
import { AmendDialog, UndoDialog } from './AmendDialog';
import { Forms } from './Forms';
import { EffectLines } from './parts';

type Amendment = CaseMinutes['amendments'][number];

function answersTo(
  caseId: string,
  { id: amendmentId, isOwn, isApproved, effect }: Amendment,
): Action[] {
  const [fixed, waits, decline] = [
    { caseId, amendmentId },
    isApproved === null,
    isOwn ? 'Withdraw' : 'Decline',
  ];
  return [
    {
      ...{ label: 'Approve', needs: 'APPROVE_OUTCOMES', when: waits && !isOwn },
      dialog: (
        <CommandDialog
          command="approveAmendment"
          title="Approve the amendment"
          fixed={fixed}
          done="Amended."
        >
          <EffectLines effect={effect} />
        </CommandDialog>
      ),
    },
    {
      ...{ label: decline, needs: isOwn ? 'RECORD_OUTCOMES' : 'APPROVE_OUTCOMES', when: waits },
      dialog: (
        <CommandDialog command="declineAmendment" title={`${decline} the amendment`} fixed={fixed}>
          <TextField path="reason" label="Reason" required />
        </CommandDialog>
      ),
    },
  ];
}

function OneAmendment({
  record,
  amendment,
}: {
  record: CaseMinutes;
  amendment: Amendment;
}): ReactNode {
  const { timeZone } = useCourt();
  const { isApproved, answeredAt, answeredBy, requestedAt, requestedBy } = amendment;
  const answer = isApproved ? 'Approved' : 'Declined';
  return (
    <Stack gap={6}>
      <Group gap="xs">
        <Text fw={600} flex={1}>
          Amendment{' '}
          {isApproved === null ? (
            <Tag tone="warning">Awaits a second person</Tag>
          ) : (
            <Tag tone={isApproved ? 'good' : 'neutral'}>{answer}</Tag>
          )}
        </Text>
        <ActionButtons actions={answersTo(record.id, amendment)} />
      </Group>
      <Aside>
        {joined([
          `Asked for by ${requestedBy}, ${formatInstant(requestedAt, timeZone)}`,
          answeredAt && `${answer} by ${answeredBy}, ${formatInstant(answeredAt, timeZone)}`,
          amendment.declinedBecause,
        ])}
      </Aside>
      {isApproved === false ? (
        <Text className="as-typed">{amendment.reason}</Text>
      ) : (
        <EffectLines effect={amendment.effect} />
      )}
      <Forms record={record} reference={amendment.id} />
    </Stack>
  );
}

export function Amendments({ record }: { record: CaseMinutes }): ReactNode {
  const posted = record.charges.filter(({ id }) => record.postedChargeIds.includes(id));
  if (posted.length + record.amendments.length === 0) return null;
  return (
    <Panel title="Posted outcomes" padded>
      <Stack>
        {posted.map((charge) => (
          <Group key={charge.id} gap="xs">
            <Text flex={1}>{joined([describeCount(charge), charge.disposition?.name])}</Text>
            <ActionButtons
              actions={[
                {
                  label: 'Amend',
                  needs: 'RECORD_OUTCOMES',
                  dialog: <AmendDialog {...{ record, charge }} />,
                },
                {
                  label: 'Undo',
                  needs: 'RECORD_OUTCOMES',
                  dialog: <UndoDialog {...{ record, charge }} />,
                },
              ]}
            />
          </Group>
        ))}
        {record.amendments.toReversed().map((amendment) => (
          <OneAmendment key={amendment.id} {...{ record, amendment }} />
        ))}
      </Stack>
    </Panel>
  );
}
