import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseCodeField, Preamble, ReasonField } from '../case/fields';
import { useCase } from '../case/record';
import { CommandDialog } from '../forms/CommandForm';
import { ChoicesField, FieldRow } from '../forms/fields';
import type { CaseDeadlines } from './query';

const DESIGNATIONS = graphql(`
  query Designations($court: String!, $caseType: String) {
    court(code: $court) {
      designations(caseType: $caseType, first: 100) {
        nodes {
          code
          name
        }
      }
    }
  }
`);

export function DesignationsField({
  court,
  caseType,
}: {
  court: string;
  caseType?: string;
}): ReactNode {
  const rows = useRead(DESIGNATIONS, { court, caseType }).data?.court?.designations.nodes ?? [];
  const choices = rows.map(({ code, name }) => ({ value: code, label: name }));
  return choices.length > 0 && <ChoicesField path="designations" label="Flags" choices={choices} />;
}

export function TrackDialog({ shown }: { shown: CaseDeadlines }): ReactNode {
  const { court, caseType } = useCase();
  return (
    <CommandDialog
      command="trackCase"
      title="Set track and flags"
      fixed={{ caseId: shown.id, seenRevision: shown.revision }}
      initial={{
        track: shown.track?.code,
        designations: shown.designations.map(({ code }) => code),
      }}
      done="The deadlines follow the new rules."
    >
      <Preamble>
        Deadlines under rules that no longer apply will lapse. New ones are counted from what has
        already happened.
      </Preamble>
      <FieldRow>
        <CaseCodeField
          path="track"
          label="Track"
          table="tracks"
          placeholder="As the flags have it"
        />
        <ReasonField required={false} />
      </FieldRow>
      <DesignationsField court={court.code} caseType={caseType.code} />
    </CommandDialog>
  );
}
