import type { ReactNode } from 'react';
import { ActionButtons, actionsColumn } from '../case/actionLists';
import { CountsField } from '../case/charges/CountsField';
import { isUndecided } from '../case/charges/query';
import { CaseCodeField, OnField, Preamble, ReasonAndDay, soleId } from '../case/fields';
import { defendantsIn, nameIn, nameOf } from '../case/participants/query';
import { isOpen, useCase } from '../case/record';
import { Rows } from '../case/Rows';
import { CommandDialog } from '../forms/CommandForm';
import { CheckField, DayField, FieldRow, TextField } from '../forms/fields';
import { useMay } from '../session/session';
import type { Action } from '../ui/actions';
import { Panel } from '../ui/Page';
import type { Referral } from './query';
import { EarlierReferrals, ReferralTable } from './ReferralTable';

function NoteAndDay({ label = 'Note' }: { label?: string }): ReactNode {
  return (
    <FieldRow>
      <TextField path="note" label={label} flex="1 1 auto" />
      <OnField />
    </FieldRow>
  );
}

function EligibilityFields(): ReactNode {
  const may = useMay();
  return (
    <>
      <Rows
        path="elsewhere"
        legend="Earlier enrollments on the state’s record"
        noun="enrollment"
        blank={{ on: null }}
        optional
      >
        {(path) => <DayField path={`${path}.on`} label="Enrolled" />}
      </Rows>
      {may('RECORD_OUTCOMES') && (
        <TextField path="overrideReason" label="Reason to allow it if they are not eligible" />
      )}
    </>
  );
}

const NONE_ELSEWHERE = { elsewhere: [{ on: null }] } as object;

/** The form's rows are objects, and the command takes plain days. */
function withDaysElsewhere<Keyed extends object>(keyed: Keyed): Keyed {
  const { elsewhere = [], ...rest } = keyed as Keyed & { elsewhere?: { on?: string | null }[] };
  return { ...rest, enrolledElsewhereOn: elsewhere.flatMap(({ on }) => on || []) } as Keyed;
}

function PutForwardDialog({ isAtOnce }: { isAtOnce: boolean }): ReactNode {
  const [record, may] = [useCase(), useMay()];
  const only = soleId(record.charges.filter(isUndecided));
  return (
    <CommandDialog
      command={isAtOnce ? 'enrolInProgramme' : 'referToProgramme'}
      title={isAtOnce ? 'Enroll in a program' : 'Refer to a program'}
      submitLabel={isAtOnce ? 'Enroll' : 'Refer'}
      fixed={{ caseId: record.id }}
      initial={{ chargeIds: only ? [only] : [], ...(isAtOnce && NONE_ELSEWHERE) }}
      prepare={isAtOnce ? withDaysElsewhere : undefined}
      done={isAtOnce ? 'Enrolled.' : 'Referred.'}
    >
      <CaseCodeField path="programme" label="Program" table="programmes" required />
      <CountsField label="Counts" />
      {may('RECORD_OUTCOMES') && <CheckField path="isOrdered" label="Ordered by the court" />}
      <NoteAndDay />
      {isAtOnce && <EligibilityFields />}
    </CommandDialog>
  );
}

function referralActions(
  caseId: string,
  { id: referralId, status, programme }: Referral,
): Action[] {
  const fixed = { caseId, referralId };
  const about = <Preamble>{programme.name}</Preamble>;
  const isEnrolled = status === 'ENROLLED' || status === 'DELINQUENT';
  const withReason = (
    command: 'rejectReferral' | 'failProgramme' | 'withdrawFromProgramme',
    label: string,
  ): Pick<Action, 'label' | 'dialog'> => ({
    label,
    dialog: (
      <CommandDialog command={command} title={label} fixed={fixed} done="It is docketed.">
        {about}
        <ReasonAndDay />
      </CommandDialog>
    ),
  });
  return [
    {
      ...{ label: 'Accept and enroll', needs: 'FILE_ENTRIES', when: status === 'REFERRED' },
      dialog: (
        <CommandDialog
          command="acceptReferral"
          title="Accept and enroll"
          fixed={fixed}
          initial={NONE_ELSEWHERE}
          prepare={withDaysElsewhere}
          done="Enrolled."
        >
          {about}
          <NoteAndDay />
          <EligibilityFields />
        </CommandDialog>
      ),
    },
    {
      ...withReason('rejectReferral', 'Record a rejection'),
      needs: 'FILE_ENTRIES',
      when: status === 'REFERRED',
    },
    {
      ...{ label: 'File the certificate', needs: 'FILE_ENTRIES', when: isEnrolled },
      dialog: (
        <CommandDialog
          command="completeProgramme"
          title="File the certificate"
          fixed={fixed}
          done="The program is completed."
        >
          {about}
          <NoteAndDay label="Provider and certificate number" />
        </CommandDialog>
      ),
    },
    {
      ...withReason('failProgramme', 'Record as not completed'),
      needs: 'RECORD_OUTCOMES',
      when: status === 'ENROLLED',
    },
    {
      ...withReason('withdrawFromProgramme', 'Withdraw'),
      needs: 'RECORD_OUTCOMES',
      when: isEnrolled || status === 'REFERRED',
    },
  ];
}

export function ReferralsPanel({ referrals }: { referrals: readonly Referral[] }): ReactNode {
  const record = useCase();
  const when = isOpen(record) && record.charges.some(isUndecided);
  const actions: Action[] = [
    { label: 'Enroll', needs: 'FILE_ENTRIES', when, dialog: <PutForwardDialog isAtOnce /> },
    { label: 'Refer', needs: 'FILE_ENTRIES', when, dialog: <PutForwardDialog isAtOnce={false} /> },
  ];
  return (
    <>
      <Panel title="Programs" actions={<ActionButtons actions={actions} />}>
        <ReferralTable
          label="Programs"
          rows={referrals}
          first={{
            heading: 'Defendant',
            cell: ({ participantId }) => nameIn(record, participantId),
          }}
          last={actionsColumn<Referral>(
            ({ programme }) => programme.name,
            (one) => (isOpen(record) ? referralActions(record.id, one) : []),
          )}
        />
      </Panel>
      {defendantsIn(record).map(
        (one) =>
          one.party && (
            <EarlierReferrals
              key={one.id}
              partyId={one.party.id}
              name={nameOf(one)}
              except={record.id}
            />
          ),
      )}
    </>
  );
}
