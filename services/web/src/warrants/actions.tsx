import type { ReactNode } from 'react';
import { OnField, Preamble, ReasonAndDay, ReasonField } from '../case/fields';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField, DayField, FieldRow, TextField, TimeField } from '../forms/fields';
import { useMay } from '../session/session';
import type { Action } from '../ui/actions';
import { PhotoDialog } from './PhotoDialog';
import { isOutstanding, type Warrant } from './warrant';

function ServiceFields(): ReactNode {
  return (
    <>
      <FieldRow>
        <TextField path="service.officer" label="Officer and agency" required flex="1 1 auto" />
        <OnField />
        <TimeField path="service.time" label="Time" />
      </FieldRow>
      <FieldRow>
        <TextField path="service.place" label="Place" flex="1 1 auto" />
        <TextField path="heldAt" label="Jail, if they are held" flex="1 1 auto" />
      </FieldRow>
      <ReasonField label="How it was served" />
    </>
  );
}

function HoldFields(): ReactNode {
  return (
    <FieldRow>
      <ReasonField />
      <OnField />
      {useMay()('ISSUE_WARRANTS') && (
        <DayField path="releaseOn" label="Active again on" direction="future" />
      )}
    </FieldRow>
  );
}

function PlanFields({ from }: { from: Warrant['status'] }): ReactNode {
  const mayRelease = useMay()('ISSUE_WARRANTS');
  const choices = [
    { value: 'RECALLED', label: 'Recall' },
    ...(from === 'ACTIVE' ? [{ value: 'HELD', label: 'Hold' }] : []),
    ...(from === 'HELD' && mayRelease ? [{ value: 'ACTIVE', label: 'Release' }] : []),
  ];
  return (
    <FieldRow>
      <ChoiceField path="status" label="Step" required choices={choices} />
      <DayField path="on" label="From" direction="future" required />
      <ReasonField />
    </FieldRow>
  );
}

const TELL = 'Tell the agency that holds it.';

interface Step {
  readonly label: string;
  readonly command:
    | 'recallWarrant'
    | 'serveWarrant'
    | 'holdWarrant'
    | 'releaseWarrant'
    | 'returnWarrant'
    | 'quashWarrant'
    | 'planWarrantStep'
    | 'dropWarrantPlan'
    | 'reviewWarrantPayment';
  readonly effect: string;
  readonly when?: boolean;
  readonly fields?: ReactNode;
}

function stepsOf({ status, planned, unreviewedCents, unreviewedBond }: Warrant): Step[] {
  const last = planned.at(-1)?.status ?? status;
  return [
    { label: 'Recall', command: 'recallWarrant', effect: `It ends for good. ${TELL}` },
    {
      ...{ label: 'Let it stand', command: 'reviewWarrantPayment' },
      when: unreviewedCents > 0 || unreviewedBond !== null,
      effect: 'The payment or bond is no cause to recall it.',
      fields: <ReasonField />,
    },
    {
      ...{ label: 'Record service', command: 'serveWarrant', when: status === 'ACTIVE' },
      effect: 'Key the officer’s return.',
      fields: <ServiceFields />,
    },
    {
      ...{ label: 'Hold', command: 'holdWarrant', when: status === 'ACTIVE' },
      effect: `It allows no arrest until it is released. ${TELL}`,
      fields: <HoldFields />,
    },
    {
      label: 'Release',
      command: 'releaseWarrant',
      when: status === 'HELD',
      effect: 'It allows an arrest again.',
    },
    {
      ...{ label: 'Date a step ahead', command: 'planWarrantStep', when: last !== 'RECALLED' },
      effect: 'The step takes effect at the start of that day, and not before.',
      fields: <PlanFields from={last} />,
    },
    {
      ...{
        label: 'Cancel steps dated ahead',
        command: 'dropWarrantPlan',
        when: planned.length > 0,
      },
      effect: `It stays ${status.toLowerCase()}.`,
      fields: <ReasonField />,
    },
    {
      label: 'Return unserved',
      command: 'returnWarrant',
      effect: 'The agency has given it back, which ends it.',
    },
    {
      label: 'Quash',
      command: 'quashWarrant',
      effect: `It is set aside as wrongly issued. ${TELL}`,
    },
  ];
}

export function stepActions(warrant: Warrant): Action[] {
  const { caseId, number, name } = warrant;
  if (!isOutstanding(warrant)) return [];
  const steps = stepsOf(warrant).map(({ label, command, effect, when = true, fields }): Action => ({
    label,
    when,
    needs: command === 'releaseWarrant' ? 'ISSUE_WARRANTS' : 'UPDATE_WARRANTS',
    dialog: (
      <CommandDialog
        command={command}
        title={`${label}: warrant ${number}`}
        submitLabel={label}
        fixed={{ caseId, number }}
        done={`Warrant ${number} is updated.`}
      >
        <Preamble>
          The warrant is for <b>{name}</b>. {effect}
        </Preamble>
        {fields ?? <ReasonAndDay />}
      </CommandDialog>
    ),
  }));
  return [
    ...steps,
    {
      label: 'Choose a photo',
      needs: 'FILE_ENTRIES',
      dialog: <PhotoDialog warrant={warrant} />,
    },
  ];
}

export function contactAction({ caseId, number, status, word, agency }: Warrant): Action {
  const choices = [
    { value: 'TOLD', label: 'Was told' },
    { value: 'ACKNOWLEDGED', label: 'Has acknowledged it' },
  ];
  return {
    label: 'Agency contact',
    needs: 'UPDATE_WARRANTS',
    when: word !== 'ACKNOWLEDGED' && status !== 'SERVED' && status !== 'RETURNED',
    dialog: (
      <CommandDialog
        command="recordAgencyContact"
        title={`Agency contact: warrant ${number}`}
        submitLabel="Record"
        fixed={{ caseId, number, status }}
        initial={{ kind: word ? 'ACKNOWLEDGED' : 'TOLD' }}
        done="Contact recorded."
      >
        <Preamble>
          {agency?.name ?? 'The serving agency'} must know that the warrant is{' '}
          <b>{status.toLowerCase()}</b>.
        </Preamble>
        <FieldRow>
          <ChoiceField path="kind" label="The agency" required choices={choices} />
          <TextField path="note" label="Who, and how" required flex="1 1 auto" />
        </FieldRow>
      </CommandDialog>
    ),
  };
}
