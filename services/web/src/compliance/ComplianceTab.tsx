import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/read';
import { useCase } from '../case/record';
import { Loaded } from '../ui/Loaded';
import { ProofPanel } from './ProofPanel';
import { CASE_COMPLIANCE } from './query';
import { ReferralsPanel } from './ReferralsPanel';
import { ServingPanel } from './ServingPanel';

export function ComplianceTab(): ReactNode {
  return (
    <Loaded read={useRead(CASE_COMPLIANCE, { id: useCase().id })}>
      {({ case: shown }) =>
        shown && (
          <Stack gap="sm">
            {shown.serving.map((serving) => (
              <ServingPanel key={serving.participantId} serving={serving} />
            ))}
            {shown.correctableCounts.length > 0 && <ProofPanel counts={shown.correctableCounts} />}
            <ReferralsPanel referrals={shown.referrals} />
          </Stack>
        )
      }
    </Loaded>
  );
}
