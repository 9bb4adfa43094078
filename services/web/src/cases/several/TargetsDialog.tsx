import type { ReactNode } from 'react';
import { counted } from '../../format/words';
import { CommandDialog, type CommandDialogProps } from '../../forms/CommandForm';
import { CaseRoll } from './CaseRoll';
import type { Targets } from './ticks';

type CommandOnCases =
  | 'fileDocketEntries'
  | 'disposeCases'
  | 'linkCases'
  | 'renumberCases'
  | 'reassignCases'
  | 'returnCasesToFormerJudge'
  | 'substituteCounsel'
  | 'noticeOverdue'
  | 'markDelinquent'
  | 'clearDelinquency'
  | 'holdPayouts';

interface TargetsDialogProps<Name extends CommandOnCases> extends CommandDialogProps<Name> {
  readonly targets: Targets;
  /** Begins the sentence that counts the cases. */
  readonly outcome: string;
}

/** A command on the ticked cases, which it lists above its button. */
export function TargetsDialog<Name extends CommandOnCases>({
  targets,
  outcome,
  fixed,
  children,
  ...dialog
}: TargetsDialogProps<Name>): ReactNode {
  const { cases, clear } = targets;
  const input = { ...(fixed as object | undefined), caseIds: cases.map(({ id }) => id) };
  return (
    <CommandDialog {...dialog} fixed={input as typeof fixed} onDone={clear}>
      {children}
      <CaseRoll heading={`${outcome} ${counted(cases.length, 'case')}`} cases={cases} />
    </CommandDialog>
  );
}
