import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { STATUS_CHOICES, useCaseCriteria, type Criterion } from '../../cases/finding/criteria';
import type { Choice } from '../../forms/fields';
import { useCourt } from '../../session/session';

const FILTER_TABLES = graphql(`
  query FilterTables($court: String!) {
    court(code: $court) {
      caseTypes(first: 500) {
        nodes {
          value: code
          label: name
        }
      }
      partyRoles(first: 500) {
        nodes {
          value: code
          label: name
        }
      }
    }
  }
`);

function Filter({
  name,
  choices = [],
}: {
  name: Criterion;
  choices: readonly Choice<string>[] | undefined;
}): ReactNode {
  const [criteria, setCriteria] = useCaseCriteria();
  const value = criteria[name] ?? '';
  // A code from another court's table still narrows the list, so it must show as chosen.
  const unlisted = value && !choices.some((choice) => choice.value === value) ? [value] : [];
  return (
    <NativeSelect
      size="xs"
      aria-label={`Narrow by ${name}`}
      data={[{ value: '', label: `Any ${name}` }, ...choices, ...unlisted]}
      value={value}
      onChange={({ target }) => setCriteria({ ...criteria, [name]: target.value })}
    />
  );
}

export function CaseFilters({ withRole = false }: { withRole?: boolean }): ReactNode {
  const tables = useRead(FILTER_TABLES, { court: useCourt().code }).data?.court;
  return (
    <>
      {withRole && <Filter name="role" choices={tables?.partyRoles.nodes} />}
      <Filter name="status" choices={STATUS_CHOICES} />
      <Filter name="type" choices={tables?.caseTypes.nodes} />
    </>
  );
}
