import { Group } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseCodeField, OnField, Preamble, ReasonField } from '../case/fields';
import { useCase, useSeenCase } from '../case/record';
import { joined } from '../format/words';
import { readTable, type TableRow } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField, ChoicesField, FieldRow, MoneyField, TextField } from '../forms/fields';
import type { Defendant } from './query';
import { choicesIn, KINDS } from './words';

const OTHER_CASES = graphql(`
  query OtherOpenCases($id: ID!) {
    party(id: $id) {
      cases(statuses: [PENDING, INACTIVE, DISPOSED], first: 50) {
        nodes {
          id
          number
          level
          caseType {
            name
          }
          court {
            code
          }
          participants {
            standing
            party {
              id
            }
          }
        }
      }
    }
  }
`);

function OtherCasesField({ partyId }: { partyId: string }): ReactNode {
  const record = useCase();
  const cases = (useRead(OTHER_CASES, { id: partyId }).data?.party?.cases.nodes ?? []).filter(
    ({ id, level, court, participants }) =>
      id !== record.id &&
      level === record.level &&
      court.code === record.court.code &&
      participants.some(
        ({ standing, party }) => standing === 'RESPONDENT' && party?.id === partyId,
      ),
  );
  const choices = cases.map(({ id, number, caseType }) => ({
    value: id,
    label: joined([number, caseType.name]),
  }));
  return (
    cases.length > 0 && (
      <ChoicesField path="otherCaseIds" label="The same amount also covers" choices={choices} />
    )
  );
}

function ConditionsField(): ReactNode {
  const { court, caseType } = useCase();
  const [rows, setRows] = useState<readonly TableRow[]>([]);
  const [error, setError] = useState<string>();
  useEffect(() => {
    readTable({ court: court.code, table: 'releaseConditions', caseType: caseType.code }).then(
      setRows,
      () => setError('The court’s conditions could not be read.'),
    );
  }, [court.code, caseType.code]);
  const choices = rows.map(({ code, name }) => ({ value: code, label: name }));
  return (
    <ChoicesField
      path="conditions"
      label="Conditions of release"
      description={error}
      choices={choices}
    />
  );
}

function OrderFields({ defendant: { order, party } }: { defendant: Defendant }): ReactNode {
  const { judge } = useCase();
  const isSet = useWatch({ name: 'decision' }) === 'SET';
  const decisions =
    order?.decision === 'SET'
      ? { SET: 'Change bail', REVOKED: 'Revoke bail' }
      : { SET: 'Set bail', DENIED: 'Deny bail' };
  return (
    <>
      <FieldRow>
        <ChoiceField
          path="decision"
          label="Order"
          required
          choices={choicesIn<string>(decisions)}
        />
        {isSet && <MoneyField path="amountCents" label="Amount" data-autofocus />}
        <CaseCodeField
          path="judge"
          label="Judge"
          table="judges"
          required={!judge}
          placeholder={judge?.name}
          flex="1 1 140px"
        />
        <OnField />
      </FieldRow>
      {isSet && (
        <>
          <Group align="start" gap="xl">
            <ConditionsField />
            <ChoicesField
              path="kinds"
              label="May be posted as"
              description="Tick none for any."
              choices={choicesIn(KINDS)}
            />
          </Group>
          <TextField
            path="terms"
            label="Other conditions"
            description="They are docketed, so name no victim or address."
          />
        </>
      )}
      {party && <OtherCasesField partyId={party.id} />}
      <ReasonField required={!isSet} />
    </>
  );
}

export function OrderDialog({ defendant }: { defendant: Defendant }): ReactNode {
  const { id, name, order } = defendant;
  const seen = useSeenCase();
  return (
    <CommandDialog
      command="orderBail"
      title="Enter a bail order"
      submitLabel="Enter order"
      fixed={{ ...seen, participantId: id }}
      initial={{
        decision: 'SET',
        amountCents: order?.amountCents || undefined,
        kinds: order?.kinds,
        conditions: order?.conditions.map(({ code }) => code),
        terms: order?.terms,
        otherCaseIds: order?.otherCases.map((other) => other.id),
      }}
      prepare={({ amountCents, kinds, conditions, terms, otherCaseIds, ...rest }) => ({
        ...rest,
        ...(rest.decision === 'SET' && { amountCents, kinds, conditions, terms }),
        // An empty list would be left out, and so keep the cases of the last order.
        otherCaseIds: [seen.caseId, ...(otherCaseIds ?? [])],
      })}
      done="Bail order entered."
    >
      <Preamble>
        For <b>{name}</b>
        {order && ', in place of their last order. A bond that is posted stands.'}
      </Preamble>
      <OrderFields defendant={defendant} />
    </CommandDialog>
  );
}
