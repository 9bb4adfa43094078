import { Button, Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { graphql } from '../api/graphql';
import { useLiveSitting } from '../api/live';
import { useRead } from '../api/read';
import { formatDay, formatLongDay } from '../format/days';
import { counted, joined } from '../format/words';
import { useCourt } from '../session/session';
import { NotFoundPage } from '../shell/ProblemPages';
import { ActionButton } from '../ui/actions';
import { KeyFacts } from '../ui/KeyFacts';
import { Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { Docket } from './Docket';
import { DOCKET_LINE, SITTING, type DocketLine, type Sitting } from './query';
import { sittingActions } from './sittingActions';
import { Availability } from './words';

const SITTING_DOCKET = graphql(
  `
    query SittingDocket($court: String!, $id: ID!, $addOnsOnly: Boolean) {
      court(code: $court) {
        sitting(id: $id) {
          ...SittingFields
        }
        hearings(sittingId: $id, addOnsOnly: $addOnsOnly, first: 500) {
          nodes {
            ...DocketLine
          }
        }
      }
    }
  `,
  [SITTING, DOCKET_LINE],
);

interface SheetProps {
  readonly sitting: Sitting;
  readonly lines: readonly DocketLine[];
  readonly addOnsOnly: boolean;
  setAddOnsOnly(only: boolean): void;
}

function Sheet({ sitting, lines, addOnsOnly, setAddOnsOnly }: SheetProps): ReactNode {
  const { code: court, name: courtName, today } = useCourt();
  const { name, day, usualDay, time, minutes, isCancelled, changeReason } = sitting;
  useLiveSitting(court, sitting.id);
  const actions = (
    <>
      {!isCancelled && (
        <Button variant="default" component={Link} to={`/courtroom/${sitting.id}`}>
          Courtroom
        </Button>
      )}
      <Button variant="default" component={Link} to={`/calendar?view=day&day=${day}`}>
        Whole day
      </Button>
      {sittingActions({ court, sitting }).map((action) => (
        <ActionButton key={action.label} action={action} size="sm" />
      ))}
      <Button onClick={() => window.print()}>Print docket</Button>
    </>
  );
  const facts = {
    Time: `${time}, for ${counted(minutes, 'minute')}`,
    Judge: sitting.judge.name,
    Room: sitting.room.name,
    Cap: sitting.cap,
    Booking: day >= today && <Availability sitting={sitting} />,
  };
  const change = isCancelled ? 'Canceled' : day === usualDay ? 'Changed' : 'Moved';
  const tick = (
    <Checkbox
      label="Add-ons only"
      checked={addOnsOnly}
      onChange={({ target }) => setAddOnsOnly(target.checked)}
    />
  );
  return (
    <Page title={`${name} · ${formatLongDay(day)}`} subtitle={courtName} actions={actions}>
      <KeyFacts of={facts} />
      {changeReason && (
        <Notice tone={isCancelled ? 'critical' : 'info'}>
          {joined([change, change === 'Moved' && `from ${formatDay(usualDay)}`], ' ')}:{' '}
          {changeReason}
        </Notice>
      )}
      <Panel title={counted(lines.length, addOnsOnly ? 'add-on' : 'case')} actions={tick}>
        <Docket label="Docket" lines={lines} empty={addOnsOnly ? 'No add-ons.' : undefined} />
      </Panel>
    </Page>
  );
}

export function SittingPage(): ReactNode {
  const { id = '' } = useParams();
  const { code: court } = useCourt();
  const [addOnsOnly, setAddOnsOnly] = useState(false);
  const read = useRead(SITTING_DOCKET, { court, id, addOnsOnly });
  return (
    <Loaded read={read}>
      {({ court: found }) =>
        found?.sitting ? (
          <Sheet
            sitting={found.sitting}
            lines={found.hearings.nodes}
            {...{ addOnsOnly, setAddOnsOnly }}
          />
        ) : (
          <NotFoundPage what="sitting" />
        )
      }
    </Loaded>
  );
}
