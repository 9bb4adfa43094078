import type { ReactNode } from 'react';
import { ChargesPanel } from './charges/ChargesPanel';
import { entryActions } from './docket/actions';
import { MotionsPanel } from './docket/MotionsPanel';
import { JudgmentsPanel } from './judgments/JudgmentsPanel';
import { ParticipantsPanel } from './participants/ParticipantsPanel';
import { pathTo, showsCharges, showsJudgments, useCase } from './record';
import { Register } from './register/Register';
import { DispositionsPanel } from './status/DispositionsPanel';

export function SummaryTab(): ReactNode {
  const record = useCase();
  return (
    <>
      <ParticipantsPanel />
      {showsCharges(record) && <ChargesPanel />}
      {showsJudgments(record) && <JudgmentsPanel />}
      <DispositionsPanel />
      <MotionsPanel />
      <Register
        of={{ caseIds: [record.id] }}
        printAt={pathTo(record, 'print')}
        actionsFor={entryActions}
      />
    </>
  );
}
