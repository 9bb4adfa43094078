import { balanceOf, debtsOf } from '@courtroll/accounts';
import { chargesSlice, standingDispositions } from '@courtroll/charges';
import { caseDocuments, CaseView } from '@courtroll/dockets-projection';
import { daysBetween, sumOf, unique } from '@courtroll/kernel';
import { balance, CASE, day, note, serial, text } from '../columns';
import { defineReport } from '../report';
import { above, between, listed } from '../rows';
import { COURT_DAY, namesOf, violationsIn } from './called';

export const closedCases = defineReport({
  ...COURT_DAY,
  name: 'closed-case-summary',
  title: 'Closed case summary',
  description:
    'Cases that were closed on the days chosen and have not been reopened, with how each ended and what was paid.',
  columns: {
    ...{
      closedOn: day('Closed'),
      ...CASE,
      name: text('Defendant'),
      violations: note('Violations'),
    },
    ...{ dispositions: note('Disposition'), judge: text('Judge'), days: serial('Days open') },
    ...{ paidCents: balance('Paid'), owingCents: balance('Owing') },
  },
  rows: (run) =>
    listed(
      run,
      caseDocuments,
      {
        where: [run.visible, above('closedOn', ''), between('closedOn', run)],
        by: ['closedOn', 'number'],
        totals: {},
      },
      async (document) => {
        const [view, about] = [new CaseView(document), await run.lookups.about(document.id)];
        const { closedOn, filedOn } = document;
        return {
          ...{
            ...about.cells,
            closedOn,
            name: namesOf({ view, about }),
            violations: violationsIn(view),
          },
          dispositions: unique(
            standingDispositions(view.state(chargesSlice)).map(({ name }) => name),
          ).join('; '),
          judge: view.case.judges.at(-1)?.name,
          days: daysBetween(filedOn, closedOn || filedOn),
          paidCents: sumOf(debtsOf(view), ({ paidCents }) => paidCents),
          owingCents: balanceOf(view),
        };
      },
    ),
});
