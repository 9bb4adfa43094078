import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormState } from 'react-hook-form';
import { ChoiceField, DayField, FieldRow, TextField } from '../../forms/fields';
import { useKeyed } from './lines';

export const CHANNELS = [
  { value: 'COUNTER', label: 'At the window' },
  { value: 'MAIL', label: 'By mail or drop box' },
  { value: 'PHONE', label: 'By telephone' },
];

/** Shown when asked for, and whenever the payment cannot do without one of them. */
export function Details(): ReactNode {
  const { cases, awaitedCitations, payer, note, receivedOn, manualNumber, ...keyed } = useKeyed();
  const isHeldForSomeone = Boolean(keyed._hasUnapplied || awaitedCitations?.length);
  const needsPayer = isHeldForSomeone && !cases?.length;
  const mayNeedNote = cases?.some(({ obligationIds }) => obligationIds?.length);
  const isKeyed = [payer?.name, payer?.address, note, receivedOn, manualNumber].some(Boolean);
  const { errors } = useFormState();
  const isShown = keyed._hasDetails || isHeldForSomeone || mayNeedNote || isKeyed || errors.payer;
  // Hidden and not absent, so that a refusal that asks for the payer has a field to open.
  return (
    <Stack gap="sm" display={isShown ? undefined : 'none'}>
      <FieldRow>
        <TextField
          path="payer.name"
          label="Payer"
          placeholder={needsPayer ? undefined : 'The debtor'}
          required={needsPayer || Boolean(payer?.address)}
          flex="1 1 200px"
        />
        <TextField path="payer.address" label="Payer’s address, for a refund" flex="2 1 260px" />
      </FieldRow>
      <FieldRow>
        <ChoiceField path="channel" label="Arrived" required choices={CHANNELS} w={180} />
        <DayField path="receivedOn" label="Received on" placeholder="Today" w={115} />
        <TextField path="manualNumber" label="Handwritten receipt" w={145} />
        <TextField path="note" label="Note" flex="1 1 160px" />
      </FieldRow>
    </Stack>
  );
}
