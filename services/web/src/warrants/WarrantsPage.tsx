import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { refreshAll } from '../api/client';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { formatDay, formatInstant } from '../format/days';
import { useCourt } from '../session/session';
import { Loaded, Loading } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { Outstanding } from './Outstanding';
import { isActive, WARRANT, type Warrant } from './warrant';
import { WarrantPanel } from './WarrantPanel';
import { WorkLists } from './WorkLists';

const CHECK = graphql(
  `
    query WarrantCheck($court: String!, $number: Int!) {
      warrant(court: $court, number: $number) {
        checkedAt
        ...WarrantFields
      }
    }
  `,
  [WARRANT],
);

const NUMBER = /^0*[1-9]\d{0,8}$/;

function Verdict({ warrant }: { warrant: Warrant & { checkedAt: string } }): ReactNode {
  const { timeZone } = useCourt();
  const { number, name, status, statusSince, checkedAt } = warrant;
  const since = formatDay(statusSince);
  return (
    <Notice tone={isActive(warrant) ? 'critical' : 'good'} role="alert">
      <b>
        Warrant {number} for {name}{' '}
        {isActive(warrant)
          ? 'is active.'
          : `was ${status.toLowerCase()} on ${since}. It allows no arrest.`}
      </b>{' '}
      Checked {formatInstant(checkedAt, timeZone)}.
    </Notice>
  );
}

function Check({ number }: { number: number }): ReactNode {
  const read = useRead(CHECK, { court: useCourt().code, number });
  // An earlier answer must never stand in for the one that is on its way.
  if (read.fetching) return <Loading />;
  return (
    <Loaded read={read}>
      {({ warrant }) =>
        warrant ? (
          <Stack gap="sm">
            <Verdict warrant={warrant} />
            <WarrantPanel warrant={warrant} />
          </Stack>
        ) : (
          <Notice tone="warning" role="alert">
            This court has no warrant {number} that you may see. Do not confirm it.
          </Notice>
        )
      }
    </Loaded>
  );
}

function NumberForm({ asked }: { asked: string }): ReactNode {
  const setParameters = useSearchParams()[1];
  const [typed, setTyped] = useState(asked);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setParameters({ number: typed.trim() });
        refreshAll();
      }}
    >
      <Group gap="xs" align="start">
        <TextInput
          aria-label="Warrant number"
          placeholder="Warrant number"
          inputMode="numeric"
          autoComplete="off"
          autoFocus
          value={typed}
          error={asked && !NUMBER.test(asked) && 'Type the number alone.'}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit">Check</Button>
      </Group>
    </form>
  );
}

export function WarrantsPage(): ReactNode {
  const asked = useSearchParams()[0].get('number') ?? '';
  return (
    <Page
      title="Warrants"
      subtitle="To check a person, search for their name."
      actions={
        <Button component={Link} to="/warrants/reconcile" variant="default">
          Reconcile with the state
        </Button>
      }
    >
      <NumberForm key={asked} asked={asked} />
      {NUMBER.test(asked) && <Check number={Number(asked)} />}
      <WorkLists />
      <Outstanding />
    </Page>
  );
}
