import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, ChoicesField } from '../../forms/fields';
import { CasesField } from '../../forms/RecordFields';
import { CountsField } from '../charges/CountsField';
import { isUndecided } from '../charges/query';
import { Preamble, ReasonAndDay, ReasonField } from '../fields';
import { defendantsIn, participantChoices } from '../participants/query';
import { useCase } from '../record';
import type { RelatedCase } from './query';

export type ChosenKind = Schema<'ChosenLinkKind'>;

export const LINK_NAMES: Record<Schema<'LinkKind'>, string> = {
  RELATED: 'Related',
  CO_DEFENDANT: 'Co-defendant',
  SAME_DEFENDANT: 'Same defendant',
  SAME_INCIDENT: 'Same incident',
  CITATION_GROUP: 'Citation from the same stop',
  SAME_FAMILY: 'Same family',
  PARENT: 'Lead case of the consolidation',
  CHILD: 'Consolidated under this case',
  SEVERED_FROM: 'This case was severed from it',
  SEVERED_TO: 'Severed from this case',
  TRANSFERRED_FROM: 'This case was sent from it',
  TRANSFERRED_TO: 'Sent from this case',
};

/** The links that staff make and end by hand. The others follow from an action. */
export const CHOSEN_KINDS: readonly ChosenKind[] = [
  'RELATED',
  'CO_DEFENDANT',
  'SAME_DEFENDANT',
  'SAME_INCIDENT',
  'CITATION_GROUP',
  'SAME_FAMILY',
];

export function LinkDialog(): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="linkCases"
      title="Link cases"
      initial={{ kind: 'RELATED' }}
      prepare={({ kind, caseIds }) => ({ kind, caseIds: [id, ...(caseIds ?? [])] })}
      done="Cases linked."
    >
      <CasesField path="caseIds" label="Link with" required except={id} />
      <ChoiceField
        path="kind"
        label="Relationship"
        required
        choices={CHOSEN_KINDS.map((value) => ({ value, label: LINK_NAMES[value] }))}
      />
      <Preamble>
        They stay separate cases, and share only the actions that you choose to take in several.
      </Preamble>
    </CommandDialog>
  );
}

export function UnlinkDialog({ other, kind }: { other: RelatedCase; kind: ChosenKind }): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="unlinkCases"
      title="End the link"
      fixed={{ caseId: id, otherId: other.id, kind }}
      done="Link ended."
    >
      <Preamble>
        <b>{other.number}</b> {other.caption} · {LINK_NAMES[kind]}
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

export function ConsolidateDialog(): ReactNode {
  const { id, number } = useCase();
  return (
    <CommandDialog
      command="consolidateCases"
      title="Consolidate cases"
      fixed={{ caseId: id }}
      done="Cases consolidated."
    >
      <Preamble>
        <b>{number}</b> becomes the lead case. From then on, entries filed in it are carried to each
        of the others.
      </Preamble>
      <CasesField path="childIds" label="Cases to follow it" required except={id} />
      <ReasonAndDay />
    </CommandDialog>
  );
}

export function UndoConsolidationDialog({
  child,
}: {
  child: { id: string; number: string };
}): ReactNode {
  return (
    <CommandDialog
      command="undoConsolidation"
      title="Undo consolidation"
      fixed={{ caseId: child.id }}
      done="Consolidation undone."
    >
      <Preamble>
        <b>{child.number}</b> stops following its lead case. Entries already carried to it stay.
      </Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}

export function SeverDialog(): ReactNode {
  const record = useCase();
  const defendants = defendantsIn(record);
  return (
    <CommandDialog
      command="severCase"
      title="Sever into a new case"
      submitLabel="Sever"
      fixed={{ caseId: record.id }}
      done={({ cases: [severed] }) => `Severed to ${severed?.number}.`}
    >
      {defendants.length > 1 && (
        <ChoicesField
          path="participantIds"
          label="Parties who move, with all their counts"
          choices={participantChoices(defendants)}
        />
      )}
      {record.charges.some(isUndecided) && (
        <CountsField label="Counts that move while their defendant stays" required={false} />
      )}
      <ReasonAndDay />
    </CommandDialog>
  );
}
