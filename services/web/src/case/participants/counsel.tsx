import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField, ChoiceField, FieldRow } from '../../forms/fields';
import { PartyField } from '../../forms/RecordFields';
import { PartyLink } from '../../parties/summary';
import { OnField, Preamble, ReasonAndDay, soleId } from '../fields';
import { isProsecution, useCase, type CaseRecord } from '../record';
import {
  counselFor,
  isParty,
  nameIn,
  participantChoices,
  present,
  type Participant,
  type Representation,
} from './query';

type Footing = Schema<'RepresentationKind'>;

export const FOOTINGS: Record<Footing, string> = {
  PRIVATE: 'Private counsel',
  PUBLIC_DEFENDER: 'Public defender',
  APPOINTED: 'Appointed counsel',
  SELF: 'Self-represented',
  PROSECUTOR: 'Prosecutor',
  UNSPECIFIED: 'Not stated',
};

export function clientOf(record: CaseRecord, { participantId }: Representation): string {
  return nameIn(record, participantId) ?? 'The prosecution';
}

export function Attorney({ of: { attorney, attorneyName } }: { of: Representation }): ReactNode {
  if (!attorneyName) return FOOTINGS.SELF;
  return attorney ? <PartyLink id={attorney.id}>{attorneyName}</PartyLink> : attorneyName;
}

export function CounselList({ clientId }: { clientId: string | null }): ReactNode {
  const counsel = counselFor(useCase(), clientId);
  return counsel.map((one) => {
    const isNamedFooting = one.kind === 'PUBLIC_DEFENDER' || one.kind === 'APPOINTED';
    const notes = joined(
      [
        isNamedFooting && FOOTINGS[one.kind].toLowerCase(),
        counsel.length > 1 && one.isLead && 'lead',
      ],
      ', ',
    );
    return (
      <div key={one.id}>
        <Attorney of={one} /> {notes && `(${notes})`}
      </div>
    );
  });
}

function AppearanceFields({ client }: { client?: Participant }): ReactNode {
  const record = useCase();
  const kind = useWatch({ name: 'kind' }) as Footing | undefined;
  const footings = Object.entries(FOOTINGS)
    .filter(([value]) => value !== 'UNSPECIFIED')
    .filter(([value]) => value !== 'PROSECUTOR' || (isProsecution(record) && !client))
    .map(([value, label]) => ({ value, label }));
  const clients = client
    ? [client]
    : present(record).filter(({ standing }) => standing !== 'VEHICLE');
  return (
    <>
      <FieldRow>
        <ChoiceField path="kind" label="Appears as" required choices={footings} w={190} />
        {kind !== 'PROSECUTOR' && (
          <ChoiceField
            path="participantId"
            label="For"
            required
            choices={participantChoices(clients)}
            flex="1 1 200px"
          />
        )}
      </FieldRow>
      <FieldRow>
        {kind !== 'SELF' && (
          <PartyField path="attorneyId" label="Attorney" attorneysOnly required flex="1 1 200px" />
        )}
        <OnField />
      </FieldRow>
      {kind !== 'SELF' && (
        <CheckField
          path="isLead"
          label="Lead counsel"
          description="The first to appear leads anyway."
        />
      )}
    </>
  );
}

export function AppearanceDialog({ client }: { client?: Participant }): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="enterAppearance"
      title="Enter an appearance"
      submitLabel="Enter appearance"
      fixed={{ caseId: record.id }}
      initial={{
        kind: 'PRIVATE',
        participantId: client?.id ?? soleId(present(record).filter(isParty)),
      }}
      prepare={({ kind, participantId, attorneyId, isLead, on }) => ({
        kind,
        on,
        ...(kind !== 'PROSECUTOR' && { participantId }),
        ...(kind !== 'SELF' && { attorneyId, isLead }),
      })}
      done="Appearance entered."
    >
      <AppearanceFields client={client} />
    </CommandDialog>
  );
}

export function EndRepresentationDialog({
  representation,
}: {
  representation: Representation;
}): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="endRepresentation"
      title="End representation"
      fixed={{ caseId: record.id, representationId: representation.id }}
      done="Representation ended."
    >
      <Preamble>
        <b>{representation.attorneyName ?? FOOTINGS.SELF}</b> · {clientOf(record, representation)}
      </Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}
