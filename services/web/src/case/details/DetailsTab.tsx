import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { inWords, joined } from '../../format/words';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Facts, Panel } from '../../ui/Page';
import { ActionButtons, actionsColumn } from '../actionLists';
import { useCase } from '../record';
import { addIdentifierAction, CORRECTIONS, identifierActions } from './actions';
import { FormerTypes, StatusHistory } from './histories';
import { JudgeHistory } from './judges';

function Particulars(): ReactNode {
  const record = useCase();
  return (
    <Panel title="Case" padded actions={<ActionButtons actions={CORRECTIONS} />}>
      <Facts
        of={{
          Number: record.number,
          'Former numbers': record.formerNumbers.join(', '),
          'Key in the earlier system': record.legacyKey,
          Caption: joined([record.caption, record.isCaptionManual && '(fixed by hand)'], ' '),
          'Long title': record.longTitle && <span className="as-typed">{record.longTitle}</span>,
          Type: record.caseType.name,
          Category: record.category?.name,
          Location: record.location?.name,
          Origin: inWords(record.origin),
          Access: record.level === 'PUBLIC' ? 'Public' : 'Non-public',
        }}
      />
    </Panel>
  );
}

function CitationPanel(): ReactNode {
  const { citation, leadCitation, id } = useCase();
  if (!citation) return null;
  return (
    <Panel title="Citation" padded>
      <Facts
        of={{
          Number: citation.number,
          'Issued by': joined([citation.officer.name, citation.agency.name]),
          When: joined([formatDay(citation.offenceOn), citation.offenceTime], ' '),
          Where: joined([citation.place, citation.zone && `zone ${citation.zone}`], ', '),
          'Court date on it': formatDay(citation.appearOn),
          'Lead of its group':
            leadCitation && (leadCitation.id === id ? 'This case' : leadCitation.number),
          'Police case number': citation.policeCaseNumber,
          Conditions: citation.roadConditions,
          Involves: joined([
            citation.accident && 'Accident',
            citation.commercialLicence && 'Commercial license',
            citation.commercialVehicle && 'Commercial vehicle',
            citation.hazardousMaterials && 'Hazardous materials',
          ]),
        }}
      />
    </Panel>
  );
}

function Identifiers(): ReactNode {
  const { identifiers } = useCase();
  return (
    <Panel title="Outside numbers" actions={<ActionButton action={addIdentifierAction} />}>
      <DataTable
        label="Outside numbers"
        rows={identifiers}
        keyOf={({ id }) => id}
        empty="No booking, agency or other number is on this case."
        columns={[
          { heading: 'Kind', cell: ({ type }) => type.name },
          { heading: 'Number', cell: ({ value }) => value },
          actionsColumn(({ value }) => value, identifierActions),
        ]}
      />
    </Panel>
  );
}

export function DetailsTab(): ReactNode {
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm">
      <Stack gap="sm">
        <Particulars />
        <CitationPanel />
        <Identifiers />
      </Stack>
      <Stack gap="sm">
        <StatusHistory />
        <JudgeHistory />
        <FormerTypes />
      </Stack>
    </SimpleGrid>
  );
}
