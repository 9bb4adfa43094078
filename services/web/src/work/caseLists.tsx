import type { ReactNode } from 'react';
import { describeDecree } from '../case/judgments/JudgmentsPanel';
import { stands } from '../case/judgments/query';
import { Aside } from '../case/marks';
import { formatDay } from '../format/days';
import { formatMoney } from '../format/money';
import { counted, inWords, joined } from '../format/words';
import { useCourt } from '../session/session';
import { Tag } from '../ui/Notice';
import { FlaggedCases, waitingColumn, type FlaggedCase } from './FlaggedCases';

type Motion = FlaggedCase['undecidedMotions'][number];
type Appeal = FlaggedCase['appeals'][number];
type Transcript = Appeal['transcripts'][number];

export function IncompleteCases(): ReactNode {
  return (
    <FlaggedCases
      flag="INCOMPLETE"
      empty="No case lacks a required party or charge."
      itemsOf={({ alerts }) => alerts.filter(({ code }) => code === 'INCOMPLETE')}
      columns={[
        { heading: 'Type', cell: (row) => row.case.caseType.name },
        { heading: 'What is missing', cell: ({ message }) => message },
        { heading: 'Filed', nowrap: true, cell: (row) => formatDay(row.case.filedOn) },
        waitingColumn((row: { case: FlaggedCase }) => row.case.filedOn),
      ]}
    />
  );
}

/** A matter under advisement is counted as waiting from the day the court took it. */
export function Motions({ underAdvisement = false }: { underAdvisement?: boolean }): ReactNode {
  return (
    <FlaggedCases
      flag={underAdvisement ? 'UNDER_ADVISEMENT' : 'UNDECIDED_MOTION'}
      empty={underAdvisement ? 'Nothing is under advisement.' : 'No motion awaits a ruling.'}
      itemsOf={({ undecidedMotions }) =>
        undecidedMotions.filter((motion) => !underAdvisement || motion.underAdvisementSince)
      }
      columns={[
        {
          heading: 'Motion',
          cell: ({ title, entryNumber, answeredBy }) => (
            <>
              {title}
              <Aside>
                {joined([
                  `Entry ${entryNumber}`,
                  answeredBy.length > 0 && counted(answeredBy.length, 'response'),
                ])}
              </Aside>
            </>
          ),
        },
        { heading: 'Filed by', cell: ({ filer }) => filer },
        { heading: 'Judge', cell: (row) => row.case.judge?.name },
        { heading: 'Filed', nowrap: true, cell: ({ filedOn }) => formatDay(filedOn) },
        {
          heading: 'Advisement',
          nowrap: true,
          cell: ({ underAdvisementSince }) => formatDay(underAdvisementSince),
        },
        waitingColumn(
          ({ filedOn, underAdvisementSince }: Motion) =>
            (underAdvisement && underAdvisementSince) || filedOn,
        ),
      ]}
    />
  );
}

const isAwaited = ({ receivedOn }: Transcript): boolean => !receivedOn;

function Overdue({ of: transcripts }: { of: readonly Transcript[] }): ReactNode {
  const { today } = useCourt();
  return (
    transcripts.some((one) => isAwaited(one) && one.dueOn < today) && (
      <Tag tone="critical">Overdue</Tag>
    )
  );
}

export function Appeals(): ReactNode {
  return (
    <FlaggedCases
      flag="OPEN_APPEAL"
      empty="No case is on appeal."
      itemsOf={({ appeals }) => appeals.filter(({ isUndecided }) => isUndecided)}
      columns={[
        { heading: 'Appellant', cell: ({ appellant }) => appellant },
        {
          heading: 'Appealed to',
          cell: ({ appellateCourt, appellateNumber }) => joined([appellateCourt, appellateNumber]),
        },
        { heading: 'Status', cell: ({ status }) => inWords(status) },
        {
          heading: 'Transcripts',
          cell: ({ transcripts }) => (
            <>
              {transcripts.some(isAwaited) && `${transcripts.filter(isAwaited).length} awaited`}{' '}
              <Overdue of={transcripts} />
            </>
          ),
        },
        { heading: 'Filed', nowrap: true, cell: ({ filedOn }) => formatDay(filedOn) },
        waitingColumn(({ filedOn }: Appeal) => filedOn),
      ]}
    />
  );
}

export function Transcripts(): ReactNode {
  return (
    <FlaggedCases
      flag="TRANSCRIPT_AWAITED"
      empty="No transcript is awaited."
      itemsOf={({ appeals }) =>
        appeals.flatMap(({ isUndecided, transcripts }) =>
          isUndecided ? transcripts.filter(isAwaited) : [],
        )
      }
      columns={[
        { heading: 'Transcript', cell: ({ proceeding }) => proceeding },
        { heading: 'Reporter', cell: ({ reporter }) => reporter },
        { heading: 'Ordered', nowrap: true, cell: ({ orderedOn }) => formatDay(orderedOn) },
        {
          heading: 'Due',
          nowrap: true,
          cell: (transcript) => (
            <>
              {formatDay(transcript.dueOn)} <Overdue of={[transcript]} />
            </>
          ),
        },
      ]}
    />
  );
}

export function OpenJudgments(): ReactNode {
  const { currency } = useCourt();
  return (
    <FlaggedCases
      flag="OPEN_JUDGMENT"
      empty="No judgment is unsatisfied."
      itemsOf={({ judgments }) =>
        judgments.filter((one) => stands(one) && one.status !== 'SATISFIED')
      }
      columns={[
        { heading: 'Judgment', cell: ({ current }) => describeDecree(current, currency) },
        { heading: 'Entered', nowrap: true, cell: ({ enteredOn }) => formatDay(enteredOn) },
        { heading: 'Expires', nowrap: true, cell: ({ current }) => formatDay(current.expiresOn) },
        {
          heading: 'Outstanding',
          align: 'right',
          nowrap: true,
          cell: ({ outstandingCents }) => formatMoney(outstandingCents, currency),
        },
      ]}
    />
  );
}
