import { Button, Menu, Stack } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../api/read';
import { useCourt } from '../session/session';
import { Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { DayView } from './DayView';
import { GridView } from './GridView';
import { CALENDAR, daysOf } from './period';
import { periodOf, titleOf, usePlace, type Filters } from './place';
import { FilterBar, Stepper } from './Toolbar';

function MoreMenu({ judge, room }: Filters): ReactNode {
  const { code: court } = useCourt();
  const whose = new URLSearchParams({ ...(judge && { judge }), ...(room && { room }) });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} aria-hidden />}>
          More
        </Button>
      </Menu.Target>
      <Menu.Dropdown className="no-print">
        <Menu.Item component={Link} to="/calendar/leave">
          Leave
        </Menu.Item>
        <Menu.Item component={Link} to="/calendar/feeds">
          Feeds for a calendar program
        </Menu.Item>
        <Menu.Item component={Link} to="/reports">
          Officer’s, witness and transport lists
        </Menu.Item>
        <Menu.Item onClick={() => window.print()}>Print</Menu.Item>
        {whose.size > 0 ? (
          <Menu.Item component="a" href={`/calendars/${court}/hearings.ics?${whose}`} download>
            Download the next 90 days (iCalendar)
          </Menu.Item>
        ) : (
          <Menu.Item disabled>Choose a judge or room to download</Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}

export function CalendarPage(): ReactNode {
  const { code: court } = useCourt();
  const place = usePlace();
  const { view, filters } = place;
  const isPersonal = Boolean(filters.attorneyId ?? filters.officer);
  const outsideSittings = view !== 'day' && !isPersonal;
  const read = useRead(CALENDAR, { court, ...periodOf(place), ...filters, outsideSittings });
  const actions = (
    <>
      <Stepper place={place} />
      <MoreMenu {...filters} />
    </>
  );
  return (
    <Page title={titleOf(place)} windowTitle="Calendar" actions={actions}>
      <FilterBar place={place} />
      <Loaded key={view} read={read}>
        {({ court: period }) => {
          const days = period ? daysOf(period, isPersonal) : [];
          const [only, second] = days;
          return (
            <Stack gap="sm">
              {period?.hearings.pageInfo.hasNextPage && (
                <Notice tone="warning">
                  Only the first 500 hearings are shown. Choose a judge or room, or open a sitting.
                </Notice>
              )}
              {only && !second ? <DayView day={only} /> : <GridView days={days} place={place} />}
            </Stack>
          );
        }}
      </Loaded>
    </Page>
  );
}
