import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useRead } from '../../../api/read';
import { joined } from '../../../format/words';
import { ChoicesField } from '../../../forms/fields';
import { useCourt } from '../../../session/session';
import { Loaded } from '../../../ui/Loaded';
import { useMoney } from '../../../ui/money';

const OWED_CASES = graphql(`
  query OwedCases($id: ID!) {
    party(id: $id) {
      displayName
      balances {
        owingCents
        case {
          id
          number
          court {
            code
          }
          account {
            plans {
              id
            }
          }
        }
      }
    }
  }
`);

/** The cases of this court in which a person owes money. `planId` is the plan being changed. */
export function OwedCasesField({
  partyId,
  planId,
}: {
  partyId: string;
  planId?: string;
}): ReactNode {
  const [money, { code }] = [useMoney(), useCourt()];
  return (
    <Loaded read={useRead(OWED_CASES, { id: partyId })}>
      {({ party }) => (
        <ChoicesField
          path="caseIds"
          label={`Cases of ${party?.displayName}`}
          required
          choices={(party?.balances ?? [])
            .filter((owed) => owed.case.court.code === code)
            .map(({ case: { id, number, account }, owingCents }) => ({
              value: id,
              label: joined([
                number,
                money(owingCents),
                account.plans.some((plan) => plan.id !== planId) && 'has a plan',
              ]),
            }))}
        />
      )}
    </Loaded>
  );
}
