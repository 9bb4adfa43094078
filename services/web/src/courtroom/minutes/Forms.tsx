import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { joined } from '../../format/words';
import { CodeField } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { TextField } from '../../forms/fields';
import { useMay } from '../../session/session';
import { ActionButton, type Action } from '../../ui/actions';
import { Tag } from '../../ui/Notice';
import type { HeardCase } from '../query';
import { useQuick } from '../quick';

type Draft = HeardCase['draftOrders'][number];

function Row({
  paper,
  children,
}: {
  paper: Pick<Draft, 'title' | 'path' | 'purpose'>;
  children: ReactNode;
}): ReactNode {
  return (
    <Group gap="xs" role="group" aria-label={paper.title}>
      <Button
        component="a"
        href={paper.path}
        target="_blank"
        variant="default"
        size="compact-sm"
        fw={500}
        data-judgment={paper.purpose === 'JUDGMENT' ? '' : undefined}
      >
        Print
      </Button>
      <Text>{paper.title}</Text>
      {children}
    </Group>
  );
}

function actionsOn(
  caseId: string,
  { id: paperId, title, purpose, judge, acknowledgedBy }: Draft,
): Action[] {
  return [
    {
      ...{ label: 'Defendant signs', needs: 'FILE_ENTRIES' },
      when: purpose === 'PLEA_FORM' && !acknowledgedBy,
      dialog: (
        <CommandDialog
          command="acknowledgeForm"
          title={title}
          submitLabel="Sign"
          fixed={{ caseId, paperId }}
        >
          <TextField path="name" label="The defendant types their full name" required />
        </CommandDialog>
      ),
    },
    {
      ...{
        label: 'Signed on paper',
        needs: purpose === 'WARRANT' ? 'ISSUE_WARRANTS' : 'RECORD_OUTCOMES',
      },
      dialog: (
        <CommandDialog
          command="recordOrderSigned"
          title={`${title}: signed on paper`}
          submitLabel="File it"
          fixed={{ caseId, paperId }}
          initial={{ judge: judge?.code }}
        >
          <CodeField path="judge" label="Judge" table="judges" required />
        </CommandDialog>
      ),
    },
  ];
}

/** The papers that one entry, amendment or failure to appear gave rise to. */
export function Forms({ record, reference }: { record: HeardCase; reference: string }): ReactNode {
  const may = useMay();
  const { send, refusal } = useQuick();
  const { id: caseId, revision: seenRevision } = record;
  const drafts = record.draftOrders.filter(
    (one) => one.reference === reference && one.status === 'WAITING',
  );
  return (
    <Stack gap={6} className="no-print">
      {record.papers
        .filter((one) => one.reference === reference)
        .map((paper) => (
          <Row key={paper.id} paper={paper}>
            {paper.signature &&
              (paper.signature.signer ? (
                <Tag tone="good">Signed by {paper.signature.signer}</Tag>
              ) : (
                <Tag>Filed unsigned</Tag>
              ))}
          </Row>
        ))}
      {drafts.map((draft) => (
        <Row key={draft.id} paper={draft}>
          <Tag tone="warning">
            {joined([draft.acknowledgedBy && 'Defendant signed', 'To be signed'])}
          </Tag>
          {may('SIGN_ORDERS') && (
            <Button
              size="compact-sm"
              onClick={() => void send('signOrder', { caseId, seenRevision, paperId: draft.id })}
            >
              Sign
            </Button>
          )}
          {actionsOn(caseId, draft).map((action) => (
            <ActionButton key={action.label} action={action} variant="subtle" />
          ))}
        </Row>
      ))}
      {refusal}
    </Stack>
  );
}
