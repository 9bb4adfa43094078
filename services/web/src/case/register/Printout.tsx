import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import type { Read } from '../../api/read';
import { formatDay } from '../../format/days';
import { counted, joined } from '../../format/words';
import { useCourt, useSession } from '../../session/session';
import { Loaded } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { Facts } from '../../ui/Page';
import { describeFilter, describeNoEntries, useRegisterCriteria } from './criteria';
import classes from './Printout.module.css';
import { spansCases, useWholeRegister, type Entry, type RegisterSource } from './query';
import { RegisterFilters } from './RegisterFilters';
import { RegisterTable } from './RegisterTable';

interface Heading {
  /** What the paper is about, such as the case number and caption. */
  readonly facts: Record<string, ReactNode>;
  /** The browser prints it on every sheet. */
  readonly windowTitle: string;
  readonly backTo: string;
}

interface PrintoutProps extends Heading {
  readonly title: string;
  readonly read: Read<Entry[]>;
  readonly controls?: ReactNode;
  children(entries: Entry[]): ReactNode;
}

/** A paper made from a register, under the court's name. */
export function Printout({
  title,
  facts,
  windowTitle,
  backTo,
  read,
  controls,
  children,
}: PrintoutProps): ReactNode {
  const court = useCourt();
  const { viewer } = useSession();
  const { search } = useLocation();
  return (
    <Stack gap="sm" maw={940}>
      <title>{`${windowTitle} · ${title}`}</title>
      <Group justify="space-between" className="no-print">
        <Group gap="xs">
          <Button disabled={!read.data} onClick={() => window.print()}>
            Print
          </Button>
          <Button component={Link} to={{ pathname: backTo, search }} variant="default">
            Back
          </Button>
        </Group>
        {controls}
      </Group>
      <Paper withBorder className={classes.sheet}>
        <Stack gap="sm">
          {read.data?.some((entry) => entry.case.level !== 'PUBLIC') && (
            <Notice tone="critical">Non-public record. Do not disclose it.</Notice>
          )}
          <div>
            <Text fw={550}>{court.name}</Text>
            <Title order={1}>{title}</Title>
          </div>
          <Facts of={{ ...facts, Printed: `${formatDay(court.today)} by ${viewer.name}` }} />
          <Loaded read={read}>{children}</Loaded>
        </Stack>
      </Paper>
    </Stack>
  );
}

/** Every page of a register, for printing. */
export function RegisterPrintout({
  of: source,
  facts,
  ...heading
}: Heading & { of: RegisterSource }): ReactNode {
  const [criteria] = useRegisterCriteria();
  const read = useWholeRegister(source, criteria);
  const filter = describeFilter(criteria);
  const shows = joined(
    [
      filter ? `Only entries ${filter}` : 'The whole register',
      criteria.newestFirst ? 'newest first' : 'oldest first',
    ],
    '; ',
  );
  return (
    <Printout
      {...heading}
      title="Register of actions"
      facts={{ ...facts, Shows: shows }}
      read={read}
      controls={<RegisterFilters />}
    >
      {(entries) => (
        <>
          <RegisterTable
            entries={entries}
            showCase={spansCases(source)}
            empty={describeNoEntries(criteria)}
          />
          <Text c="dimmed" ta="center" mt="sm">
            End of register: {counted(entries.length, 'entry', 'entries')}.
          </Text>
        </>
      )}
    </Printout>
  );
}
