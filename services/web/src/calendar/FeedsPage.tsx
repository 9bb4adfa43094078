import { Button, CopyButton, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { Preamble } from '../case/fields';
import { formatInstant } from '../format/days';
import { joined } from '../format/words';
import { CodeField } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow } from '../forms/fields';
import { useCourt } from '../session/session';
import { ActionButton, type Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';

const FEEDS = graphql(`
  query MyCalendarFeeds($court: String!) {
    court(code: $court) {
      myCalendarFeeds {
        id
        path
        openedAt
        judge {
          name
        }
        room {
          name
        }
      }
    }
  }
`);

function Address({ path }: { path: string }): ReactNode {
  const address = window.location.origin + path;
  return (
    <TextInput
      aria-label="Address"
      size="xs"
      readOnly
      value={address}
      onFocus={({ target }) => target.select()}
      rightSectionWidth={64}
      rightSection={
        <CopyButton value={address}>
          {({ copied, copy }) => (
            <Button variant="subtle" size="compact-xs" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      }
    />
  );
}

const endAction = (feedId: string): Action => ({
  label: 'End',
  needs: 'VIEW_CASES',
  dialog: (
    <CommandDialog
      command="closeCalendarFeed"
      title="End the feed"
      fixed={{ feedId }}
      done="The feed has ended."
    >
      <Preamble>Its address stops working at once.</Preamble>
    </CommandDialog>
  ),
});

export function FeedsPage(): ReactNode {
  const { code: court, timeZone } = useCourt();
  const add: Action = {
    label: 'Add a feed',
    needs: 'VIEW_CASES',
    dialog: (
      <CommandDialog
        command="openCalendarFeed"
        title="Add a feed"
        fixed={{ court }}
        done="Give its address to your calendar program."
      >
        <FieldRow>
          <CodeField path="judge" label="Judge" table="judges" flex={1} />
          <CodeField path="room" label="Room" table="rooms" flex={1} />
        </FieldRow>
      </CommandDialog>
    ),
  };
  return (
    <Page
      title="Calendar feeds"
      subtitle="Subscribe to one in your calendar program. Anyone with its address can read it, so keep that secret."
      actions={<ActionButton action={add} variant="filled" size="sm" />}
    >
      <Panel>
        <Loaded read={useRead(FEEDS, { court })}>
          {({ court: found }) => (
            <DataTable
              label="Calendar feeds"
              rows={found?.myCalendarFeeds ?? []}
              keyOf={({ id }) => id}
              empty="You have no feeds."
              columns={[
                {
                  heading: 'Calendar',
                  width: 260,
                  cell: ({ judge, room }) => joined([judge?.name, room?.name]),
                },
                { heading: 'Address', cell: ({ path }) => <Address path={path} /> },
                {
                  heading: 'Added',
                  width: 150,
                  cell: ({ openedAt }) => formatInstant(openedAt, timeZone),
                },
                {
                  heading: 'Actions',
                  hideHeading: true,
                  width: 60,
                  cell: ({ id }) => <ActionButton action={endAction(id)} />,
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
