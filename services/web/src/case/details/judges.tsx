import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, FieldRow } from '../../forms/fields';
import type { Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { ActionButtons } from '../actionLists';
import { CaseCodeField, Preamble, ReasonAndDay, ReasonField } from '../fields';
import { Aside } from '../marks';
import { isOpen, useCase, useSeenCase, type CaseRecord } from '../record';

const GROUNDS: Record<Schema<'DisqualificationGround'>, string> = {
  RECUSAL: 'Recused',
  CHALLENGE: 'Challenged',
  DISQUALIFICATION: 'Disqualified',
};

function PresentJudge(): ReactNode {
  const { judge } = useCase();
  return (
    judge && (
      <Preamble>
        Now assigned to <b>{judge.name}</b>.
      </Preamble>
    )
  );
}

function AssignJudgeDialog(): ReactNode {
  return (
    <CommandDialog
      command="assignJudge"
      title="Assign a judge"
      submitLabel="Assign judge"
      fixed={useSeenCase()}
      done="Judge assigned."
    >
      <PresentJudge />
      <CaseCodeField path="judge" label="Judge" table="judges" required />
      <ReasonAndDay required={false} />
    </CommandDialog>
  );
}

function DrawJudgeDialog(): ReactNode {
  const { judge } = useCase();
  return (
    <CommandDialog
      command="drawJudge"
      title="Draw a judge"
      submitLabel="Draw"
      fixed={useSeenCase()}
      done="A judge was drawn."
    >
      <PresentJudge />
      <Preamble>The court’s pool for this kind of case decides. The draw is docketed.</Preamble>
      <ReasonField required={Boolean(judge)} />
    </CommandDialog>
  );
}

function DisqualifyDialog(): ReactNode {
  const { id, judge, nextHearing } = useCase();
  return (
    <CommandDialog
      command="disqualifyJudge"
      title="Record a recusal"
      fixed={{ caseId: id }}
      initial={{ judge: judge?.code, ground: 'RECUSAL' }}
      done="The judge is off the case."
    >
      <FieldRow>
        <CaseCodeField path="judge" label="Judge" table="judges" required />
        <ChoiceField
          path="ground"
          label="How"
          required
          choices={Object.entries(GROUNDS).map(([value, label]) => ({ value, label }))}
        />
      </FieldRow>
      <ReasonAndDay />
      <CaseCodeField path="replacement" label="New judge" table="judges" placeholder="Draw one" />
      {nextHearing && (
        <Preamble>Hearings stay where they are. Reset any that is before this judge.</Preamble>
      )}
    </CommandDialog>
  );
}

export function judgeActions(record: CaseRecord): Action[] {
  const common = { needs: 'EDIT_CASES', when: isOpen(record) } as const;
  return [
    { ...common, label: 'Assign judge', dialog: <AssignJudgeDialog /> },
    { ...common, label: 'Draw a judge', dialog: <DrawJudgeDialog /> },
    { ...common, label: 'Record a recusal', dialog: <DisqualifyDialog /> },
  ];
}

export function JudgeHistory(): ReactNode {
  const record = useCase();
  const rows = [
    ...record.disqualifiedJudges.map((one) => ({ ...one, name: one.judge.name })),
    ...record.judgeHistory.map((one) => ({ ...one, ground: undefined })),
  ].sort((a, b) => a.on.localeCompare(b.on));
  return (
    <Panel title="Judges" actions={<ActionButtons actions={judgeActions(record)} />}>
      <DataTable
        label="Judges"
        rows={rows}
        keyOf={(row) => rows.indexOf(row)}
        empty="No judge has been assigned."
        columns={[
          { heading: 'From', width: 104, nowrap: true, cell: ({ on }) => formatDay(on) },
          {
            heading: 'Judge',
            cell: ({ name, reason, ground }) => (
              <>
                {name} {ground && <Tag tone="critical">{GROUNDS[ground]}</Tag>}
                <Aside>{reason}</Aside>
              </>
            ),
          },
        ]}
      />
    </Panel>
  );
}
