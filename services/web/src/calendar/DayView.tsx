import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { joined } from '../format/words';
import { Empty } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { Docket } from './Docket';
import { awayInWords, type Day } from './period';
import { Availability, pathToSitting, where } from './words';

export function DayView({ day: { closures, leave, sittings, lines } }: { day: Day }): ReactNode {
  const others = lines.filter(({ setting }) =>
    sittings.every(({ id }) => id !== setting.sittingId),
  );
  return (
    <Stack gap="sm">
      {closures.map(({ name }) => (
        <Notice key={name} tone="warning">
          The court is closed for {name}.
        </Notice>
      ))}
      {leave.length > 0 && <Notice tone="info">{leave.map(awayInWords).join('. ')}.</Notice>}
      {sittings.map((sitting) => (
        <Panel
          key={sitting.id}
          title={joined([sitting.time, sitting.name, where(sitting)])}
          actions={
            <>
              <Availability sitting={sitting} />
              <Button
                component={Link}
                to={pathToSitting(sitting.id)}
                variant="default"
                size="compact-sm"
                fw={500}
              >
                Open docket
              </Button>
            </>
          }
        >
          <Docket
            label={sitting.name}
            lines={lines.filter(({ setting }) => setting.sittingId === sitting.id)}
            empty={sitting.isCancelled ? `Canceled: ${sitting.changeReason}` : undefined}
          />
        </Panel>
      ))}
      {others.length > 0 && (
        <Panel title={sittings.length > 0 ? 'Other hearings' : 'Hearings'}>
          <Docket label="Hearings" lines={others} showsSetting />
        </Panel>
      )}
      {sittings.length + others.length === 0 && (
        <Panel>
          <Empty>Nothing is on the calendar for this day.</Empty>
        </Panel>
      )}
    </Stack>
  );
}
