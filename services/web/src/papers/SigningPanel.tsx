import { NativeSelect } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { useCourt, useSession } from '../session/session';
import { Loaded } from '../ui/Loaded';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { OrderTable } from './orders';
import { DRAFT_ORDER } from './query';

const TO_SIGN = graphql(
  `
    query OrdersToSign($court: String!, $judge: String, $first: Int, $after: String) {
      court(code: $court) {
        judges(first: 100) {
          nodes {
            code
            name
          }
        }
      }
      ordersToSign(court: $court, judge: $judge, first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          ...DraftOrderFields
        }
      }
    }
  `,
  [DRAFT_ORDER, PAGE_INFO],
);

export function SigningPanel(): ReactNode {
  const { code: court } = useCourt();
  const [judge, setJudge] = useLocalStorage({
    key: `courtroll.signing.${useSession().viewer.id}.${court}`,
    defaultValue: '',
    getInitialValueInEffect: false,
  });
  const paging = usePaging([court, judge], 25);
  const read = useRead(TO_SIGN, { court, judge: judge || undefined, ...paging.variables });
  const judges = read.data?.court?.judges.nodes ?? [];
  const chooser = (
    <NativeSelect
      aria-label="Judge"
      size="xs"
      value={judge}
      onChange={({ target }) => setJudge(target.value)}
      data={[
        { value: '', label: 'Every judge' },
        ...judges.map(({ code, name }) => ({ value: code, label: name })),
      ]}
    />
  );
  return (
    <Panel title="To sign" actions={chooser}>
      <Loaded read={read}>
        {({ ordersToSign }) => (
          <>
            <OrderTable orders={ordersToSign.nodes} showsCase />
            <Pager paging={paging} of={ordersToSign} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
