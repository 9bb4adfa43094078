import { Button, Text } from '@mantine/core';
import { IconDownload, IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Link, useParams, useSearchParams } from 'react-router';
import { useRead } from '../api/read';
import { formatDay } from '../format/days';
import { useCourt, useSession } from '../session/session';
import { NotFoundPage } from '../shell/ProblemPages';
import { Empty, Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Facts, Page, Panel } from '../ui/Page';
import { Pager, usePaging } from '../ui/paging';
import { CataloguePage } from './CataloguePage';
import { CriteriaForm, ParameterValue } from './CriteriaForm';
import { describePeriod } from './periods';
import {
  criteriaIn,
  readWhole,
  REPORT,
  requestOf,
  searchOf,
  useReports,
  type Answer,
  type Criteria,
  type Definition,
  type Request,
} from './query';
import classes from './reports.module.css';
import { ReportTable } from './ReportTable';

const PAGE_ROWS = 200;
const MOST_PRINTED_ROWS = 5000;

interface Printing {
  /** Every row, for as long as the print dialog is open. */
  readonly whole?: Answer;
  readonly problem?: string;
  readonly isReading?: boolean;
}

function usePrinting(request: Request, totalCount = 0): Printing & { print(): Promise<void> } {
  const [printing, setPrinting] = useState<Printing>({});
  async function print(): Promise<void> {
    if (totalCount > MOST_PRINTED_ROWS) {
      const most = MOST_PRINTED_ROWS.toLocaleString('en-US');
      return setPrinting({
        problem: `At most ${most} rows can be printed here. Narrow the report, or download it.`,
      });
    }
    setPrinting({ isReading: true });
    try {
      const whole = await readWhole(request);
      flushSync(() => setPrinting({ whole }));
      window.addEventListener('afterprint', () => setPrinting({}), { once: true });
      window.print();
    } catch (error) {
      setPrinting({ problem: (error as Error).message });
    }
  }
  return { ...printing, print };
}

function PrintedHeading({
  report,
  criteria,
}: {
  report: Definition;
  criteria: Criteria;
}): ReactNode {
  const { today, permissions } = useCourt();
  const isSensitive =
    permissions.includes('VIEW_NON_PUBLIC') &&
    report.columns.some(({ key }) => key === 'caseNumber' || key === 'payer');
  const { viewer } = useSession();
  const narrowing = report.parameters.map((parameter) => {
    const value = criteria[parameter.key];
    return [
      parameter.label,
      value && <ParameterValue parameter={parameter} value={value} />,
    ] as const;
  });
  return (
    <div className="print-only">
      <Facts
        of={{
          ...Object.fromEntries(narrowing),
          Printed: `${formatDay(today)} by ${viewer.name}`,
          Caution: isSensitive && 'This may name non-public cases and confidential people.',
        }}
      />
    </div>
  );
}

function Downloads({
  name,
  criteria,
  disabled,
}: {
  name: string;
  criteria: Criteria;
  disabled: boolean;
}): ReactNode {
  const search = searchOf({ court: useCourt().code, ...criteria });
  return Object.entries({ csv: 'CSV', xlsx: 'Excel' }).map(([format, label]) => (
    <Button
      key={format}
      component="a"
      href={disabled ? undefined : `/reports/${name}.${format}${search}`}
      download
      disabled={disabled}
      variant="default"
      leftSection={<IconDownload size={15} aria-hidden />}
    >
      {label}
    </Button>
  ));
}

function Report({ report }: { report: Definition }): ReactNode {
  const court = useCourt();
  const criteria = criteriaIn(useSearchParams()[0], report);
  const request = requestOf(report.name, court.code, criteria);
  const paging = usePaging(request, PAGE_ROWS);
  const read = useRead(REPORT, { ...request, ...paging.variables });
  const { whole, problem, isReading, print } = usePrinting(request, read.data?.report.totalCount);
  const actions = (
    <>
      <Button component={Link} to="/reports" variant="subtle">
        All reports
      </Button>
      <Downloads name={report.name} criteria={criteria} disabled={!read.data} />
      <Button
        variant="default"
        leftSection={<IconPrinter size={15} aria-hidden />}
        disabled={!read.data}
        loading={isReading}
        onClick={() => void print()}
      >
        Print
      </Button>
    </>
  );
  return (
    <div className={classes.report}>
      <Page
        title={report.title}
        subtitle={`${court.name} · ${describePeriod(report.period, criteria)}`}
        actions={actions}
      >
        <div className="no-print">
          <Panel padded>
            <CriteriaForm report={report} criteria={criteria} />
          </Panel>
        </div>
        <PrintedHeading report={report} criteria={criteria} />
        {problem && (
          <Notice tone="warning" role="alert">
            {problem}
          </Notice>
        )}
        <Panel>
          <Loaded read={read}>
            {({ report: page }) =>
              page.rows.length === 0 ? (
                <Empty>There is nothing to report for these dates and criteria.</Empty>
              ) : (
                <>
                  <ReportTable key={paging.skipped} report={report} answer={whole ?? page} />
                  {!whole && <Pager paging={paging} of={{ ...page, nodes: page.rows }} />}
                </>
              )
            }
          </Loaded>
        </Panel>
        <Text c="dimmed" size="xs">
          {report.description} Amounts are in {court.currency}.
        </Text>
      </Page>
    </div>
  );
}

export function ReportPage(): ReactNode {
  const { name } = useParams();
  const read = useReports();
  return (
    <Loaded read={read}>
      {(reports) => {
        const report = reports.find((one) => one.name === name);
        if (report) return <Report key={name} report={report} />;
        return reports.length > 0 ? <NotFoundPage /> : <CataloguePage />;
      }}
    </Loaded>
  );
}
