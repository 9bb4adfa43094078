import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { Aside } from '../../case/marks';
import { counted, joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { useCourt } from '../../session/session';
import { DataTable, type Column } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Money, useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { useSitting } from '../sitting';

const NO_SHOWS = graphql(`
  query NoShows($court: String!, $id: ID!) {
    court(code: $court) {
      sitting(id: $id) {
        noShows {
          caseNumber
          hearingId
          participantId
          name
          excuse
          feeCents
          addedCharge
          answerDays
          warrant
          whyNoWarrant
        }
      }
    }
  }
`);
type NoShow = NonNullable<
  NonNullable<ResultOf<typeof NO_SHOWS>['court']>['sitting']
>['noShows'][number];

const COLUMNS: Column<NoShow>[] = [
  {
    heading: 'Defendant',
    cell: ({ name, caseNumber }) => (
      <>
        {name}
        <Aside>{caseNumber}</Aside>
      </>
    ),
  },
  {
    heading: 'Fee',
    align: 'right',
    cell: ({ excuse, feeCents }) => !excuse && <Money cents={feeCents} />,
  },
  {
    heading: 'What follows',
    cell: ({ excuse, answerDays, addedCharge, warrant, whyNoWarrant }) =>
      excuse ? (
        <Tag>Passed over: {excuse.toLowerCase()}</Tag>
      ) : (
        <>
          {joined([answerDays && `Letter, ${counted(answerDays, 'day')}`, addedCharge, warrant])}{' '}
          {whyNoWarrant && <Tag tone="warning">No warrant: {whyNoWarrant.toLowerCase()}</Tag>}
        </>
      ),
  },
];

/** Only those whom the clerk saw here, and left ticked, are defaulted. */
export function NoShowsDialog(): ReactNode {
  const [{ code: court }, { id }, money] = [useCourt(), useSitting(), useMoney()];
  const read = useRead(NO_SHOWS, { court, id });
  const [spared, setSpared] = useState<string[]>([]);
  const all = read.data?.court?.sitting?.noShows ?? [];
  const chosen = all.filter(
    ({ excuse, participantId }) => !excuse && !spared.includes(participantId),
  );
  const tick: Column<NoShow> = {
    ...{ heading: 'Include', hideHeading: true, width: 36 },
    cell: (one) =>
      !one.excuse && (
        <Checkbox
          aria-label={`Include ${one.name}`}
          checked={chosen.includes(one)}
          onChange={({ target }) =>
            setSpared(
              target.checked
                ? spared.filter((other) => other !== one.participantId)
                : [...spared, one.participantId],
            )
          }
        />
      ),
  };
  return (
    <CommandDialog
      command="recordNoShows"
      title="No-shows"
      submitLabel={`Record ${counted(chosen.length, 'failure')} to appear`}
      size="xl"
      fixed={{
        court,
        sittingId: id,
        participantIds: [...new Set(chosen.map((one) => one.participantId))],
      }}
      done={({ defaults, letters, warrants, feeCents }) =>
        `${counted(defaults, 'failure')} to appear, ${money(feeCents)} in fees, ${counted(letters, 'letter')}, and ${counted(warrants, 'warrant')} for the judge to sign.`
      }
    >
      <Loaded read={read}>
        {() => (
          <DataTable
            label="No-shows"
            rows={all}
            keyOf={(one) => one.hearingId + one.participantId}
            columns={[tick, ...COLUMNS]}
            empty="Everyone has come, or has been dealt with."
          />
        )}
      </Loaded>
    </CommandDialog>
  );
}
