import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../api/graphql';
import { OnField, Preamble } from '../case/fields';
import { useCase } from '../case/record';
import { formatDay } from '../format/days';
import { inWords, joined } from '../format/words';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField, choicesOf, FieldRow, TextField } from '../forms/fields';
import { Tag } from '../ui/Notice';
import type { Defendant } from './query';

type Status = Schema<'PersonCustodyStatus'>;
type Custody = Omit<NonNullable<Defendant['custody']>, 'case'>;

export function CustodyLine({ status, since, heldAt, bookingNumber, note }: Custody): ReactNode {
  const tone = status === 'ESCAPED' ? 'critical' : status === 'IN_CUSTODY' ? 'warning' : 'neutral';
  return (
    <>
      <Tag tone={tone}>{inWords(status)}</Tag>{' '}
      {joined([
        `since ${formatDay(since)}`,
        heldAt,
        bookingNumber && `booking ${bookingNumber}`,
        note,
      ])}
    </>
  );
}

const STATUSES = choicesOf<Status>('IN_CUSTODY', 'RELEASED_ON_BAIL', 'RELEASED', 'ESCAPED');

function JailFields(): ReactNode {
  return (
    useWatch({ name: 'status' }) === 'IN_CUSTODY' && (
      <FieldRow>
        <TextField path="heldAt" label="Jail" required flex="1 1 auto" />
        <TextField path="bookingNumber" label="Booking number" w={160} />
      </FieldRow>
    )
  );
}

export function CustodyDialog({
  defendant: { id, name, custody },
}: {
  defendant: Defendant;
}): ReactNode {
  return (
    <CommandDialog
      command="recordCustody"
      title="Record custody"
      fixed={{ caseId: useCase().id, participantId: id }}
      initial={{ status: custody?.status === 'IN_CUSTODY' ? 'RELEASED' : 'IN_CUSTODY' }}
      prepare={({ heldAt, bookingNumber, ...rest }) => ({
        ...rest,
        ...(rest.status === 'IN_CUSTODY' && { heldAt, bookingNumber }),
      })}
      done="Custody recorded."
    >
      <Preamble>
        It shows on all the cases of <b>{name}</b>, to staff who may see this one.
      </Preamble>
      <FieldRow>
        <ChoiceField path="status" label="Status" required choices={STATUSES} flex="1 1 auto" />
        <OnField />
      </FieldRow>
      <JailFields />
      <TextField path="note" label="Note" placeholder="Such as another agency’s hold" />
    </CommandDialog>
  );
}
