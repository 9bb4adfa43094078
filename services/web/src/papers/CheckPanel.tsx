import { Button, Code, Group, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Facts, Panel } from '../ui/Page';
import { FileLink, WordingView } from './parts';
import { WORDING } from './query';

const SIGNED_ORDER = graphql(
  `
    query SignedOrder($checkCode: String!) {
      signedOrder(checkCode: $checkCode) {
        title
        purpose
        entryNumber
        struck
        case {
          id
          number
          caption
        }
        signature {
          method
          signer
          on
        }
        copies {
          id
          recipient
          path
          sha256
        }
        wordings {
          ...WordingFields
        }
      }
    }
  `,
  [WORDING],
);

type Order = NonNullable<ResultOf<typeof SIGNED_ORDER>['signedOrder']>;

function Found({ order }: { order: Order }): ReactNode {
  const { signature, struck } = order;
  const how = signature?.method === 'PAPER' ? 'on paper' : 'electronically';
  return (
    <Stack gap="sm">
      <Notice tone={struck ? 'critical' : 'good'} role="status">
        {signature?.signer} signed this {how} on {formatDay(signature?.on)}.{' '}
        {struck
          ? 'Its entry has since been struck.'
          : 'The paper in your hand is genuine if it has the case and words below. Whether it is still in force is for the case to say.'}
      </Notice>
      <Facts
        of={{
          Case: (
            <>
              <CaseLink {...order.case} /> {order.case.caption}, entry {order.entryNumber}
            </>
          ),
          'PDFs and their SHA-256': order.copies.map(({ id, recipient, path, sha256 }) => (
            <div key={id}>
              <FileLink path={path}>{recipient ?? 'The court’s copy'}</FileLink>{' '}
              {sha256 && <Code style={{ overflowWrap: 'anywhere' }}>{sha256}</Code>}
            </div>
          )),
        }}
      />
      {order.wordings.map((wording) => (
        <WordingView key={wording.language} wording={wording} />
      ))}
    </Stack>
  );
}

export function CheckPanel(): ReactNode {
  const [typed, setTyped] = useState('');
  const [checkCode, setCheckCode] = useState('');
  const read = useRead(SIGNED_ORDER, { checkCode }, { pause: !checkCode });
  const none = (
    <Notice tone="critical" role="alert">
      No order that you may see bears this code.
    </Notice>
  );
  return (
    <Panel title="Check an order" padded>
      <Stack gap="sm" maw={860}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setCheckCode(typed.trim());
          }}
        >
          <Group align="end" gap="xs">
            <TextInput
              label="Code under the signature"
              placeholder="XXXX-XXXX-XXXX"
              maxLength={40}
              autoComplete="off"
              value={typed}
              onChange={({ target }) => {
                setTyped(target.value);
                setCheckCode('');
              }}
            />
            <Button type="submit">Check</Button>
          </Group>
        </form>
        {checkCode && (
          <Loaded read={read.fetching ? { ...read, data: undefined } : read}>
            {({ signedOrder }) => (signedOrder ? <Found order={signedOrder} /> : none)}
          </Loaded>
        )}
      </Stack>
    </Panel>
  );
}
