import type { ReactNode } from 'react';
import { formatMoney } from '../../format/money';
import { Panel } from '../../ui/Page';
import { History, type Step } from '../History';
import { useCase } from '../record';
import { DispositionsPanel } from '../status/DispositionsPanel';
import { describeDecree, JudgmentsPanel } from './JudgmentsPanel';
import type { Judgment } from './query';

function judgmentSteps(
  { versions, current, satisfactions, vacated }: Judgment,
  currency: string,
): Step[] {
  return [
    ...versions.map((version, at) => ({
      ...version,
      what: at === 0 ? 'Entered' : 'Amended',
      detail: describeDecree(version, currency),
      ...(version.entryNumber === current.entryNumber ? { vacated } : { superseded: true }),
    })),
    ...satisfactions.map(({ amountCents, ...satisfaction }) => ({
      ...satisfaction,
      what: 'Satisfaction',
      detail: amountCents === null ? 'In full' : formatMoney(amountCents, currency),
    })),
  ];
}

export function JudgmentsTab(): ReactNode {
  const { judgments, court } = useCase();
  return (
    <>
      <JudgmentsPanel />
      <DispositionsPanel />
      {judgments.map((judgment) => (
        <Panel key={judgment.id} title={`History of judgment ${judgment.number}`}>
          <History
            label={`History of judgment ${judgment.number}`}
            steps={judgmentSteps(judgment, court.currency)}
          />
        </Panel>
      ))}
    </>
  );
}
