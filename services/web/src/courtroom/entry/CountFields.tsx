import { Stack, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { allowsSentence, describeCount, sentenceOn, type Charge } from '../../case/charges/query';
import { BLANK_TERM, keyedTerms, TermRows } from '../../case/charges/terms';
import { Aside } from '../../case/marks';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { CodeField } from '../../forms/CodeField';
import { ChoiceField, FieldRow, TextField } from '../../forms/fields';
import type { Draft } from '../../forms/values';
import type { BenchTables } from '../bench/query';
import type { HeardCase } from '../query';

export type KeyedCount = Draft<Schema<'CountOutcomeInput'>> & { _template?: string | null };

/** In place of a template: the terms are keyed, or were given. */
export const OWN_TERMS = '_OWN';

/** What a form holds for one count, as a command takes it. */
export function countAsKeyed(chargeId: string, keyed: KeyedCount | null = {}): KeyedCount {
  return { ...keyed, chargeId, sentence: keyed?._template ? keyedTerms(keyed.sentence) : null };
}

interface CountProps {
  readonly path: string;
  readonly record: HeardCase;
  readonly charge: Charge;
  readonly tables: BenchTables;
  readonly takesFocus?: boolean;
  /** An amendment may change what is already decided. */
  readonly isAmending?: boolean;
}

function SentenceFields({ path, record, charge, tables, takesFocus }: CountProps): ReactNode {
  const { setValue } = useFormContext();
  const chosen = useWatch({ name: `${path}._template` }) as string | null | undefined;
  const offence =
    (useWatch({ name: `${path}.amendedTo` }) as string | null) || charge.current.offence;
  const templates = tables.sentenceTemplates.nodes
    .filter(
      ({ offences, value }) =>
        offences.length === 0 || offences.includes(offence) || value === chosen,
    )
    .sort((a, b) => Math.sign(b.offences.length) - Math.sign(a.offences.length));
  function fillIn(code: string): void {
    const terms = templates.find(({ value }) => value === code)?.terms ?? [{ kind: 'FINE' }];
    setValue(
      `${path}.sentence`,
      terms.map((term) => ({ ...BLANK_TERM, ...term })),
    );
  }
  return (
    <>
      <ChoiceField
        path={`${path}._template`}
        label="Sentence"
        blank="None today"
        choices={[...templates, { value: OWN_TERMS, label: 'Key the terms' }]}
        autoFocus={takesFocus}
        onChangeCapture={({ currentTarget }) => fillIn(currentTarget.value)}
        w={260}
      />
      {chosen && (
        <TermRows
          key={chosen}
          path={`${path}.sentence`}
          legend="Terms"
          isBrief
          victims={record.participants.filter(({ standing }) => standing === 'VICTIM')}
        />
      )}
    </>
  );
}

function particularsOf({
  current,
  offenceOn,
  circumstances: how,
  plea,
  disposition,
  versions,
}: Charge): string {
  return joined([
    current.statute,
    current.severity.name,
    formatDay(offenceOn),
    how.speed && `${how.speed} in a ${how.speedLimit ?? '?'} zone`,
    how.bloodAlcohol && `Blood alcohol ${how.bloodAlcohol}`,
    versions.length > 1 && `First charged as ${versions[0]?.description}`,
    plea && `Plea: ${plea.name}`,
    disposition && `${disposition.name}, ${formatDay(disposition.on)}`,
  ]);
}

/** One count, with fields for whatever is still to be decided on it. */
export function CountFields(props: CountProps): ReactNode {
  const { path, record, charge, tables, takesFocus, isAmending } = props;
  const { setValue } = useFormContext();
  const keyed = (useWatch({ name: path }) ?? {}) as KeyedCount;
  const isOpen = isAmending ?? !charge.disposition;
  const outcome = isOpen
    ? tables.dispositions.nodes.find(({ value }) => value === keyed.disposition)?.outcome
    : charge.disposition?.outcome;
  const takesSentence = allowsSentence(outcome) && (isOpen || !sentenceOn(record, charge));
  const takesReason = outcome === 'DISMISSED' || Boolean(keyed.amendedTo);
  // What has gone from the screen must not be sent.
  useEffect(() => {
    if (!takesSentence && keyed._template) setValue(`${path}._template`, null);
    if (!takesReason && keyed.reason) setValue(`${path}.reason`, null);
  });
  return (
    <Stack gap={6} role="group" aria-label={`${record.number}, count ${charge.count}`}>
      <div>
        <Text fw={600}>{describeCount(charge)}</Text>
        <Aside>{particularsOf(charge)}</Aside>
      </div>
      {isOpen && (
        <FieldRow>
          <CodeField
            path={`${path}.amendedTo`}
            label="Amend to"
            table="offences"
            caseType={record.caseType.code}
            on={charge.offenceOn}
            placeholder="As charged"
            flex="1 1 150px"
          />
          <ChoiceField
            path={`${path}.plea`}
            label="Plea"
            blank={charge.plea ? 'As pleaded' : 'None'}
            choices={tables.pleas.nodes}
            autoFocus={takesFocus}
            w={140}
          />
          <ChoiceField
            path={`${path}.disposition`}
            label="Outcome"
            blank={isAmending ? 'None: undo it' : 'None today'}
            choices={tables.dispositions.nodes}
            flex="1 1 220px"
          />
        </FieldRow>
      )}
      {isOpen && takesReason && (
        <TextField path={`${path}.reason`} label="Why" required={outcome === 'DISMISSED'} />
      )}
      {takesSentence && <SentenceFields {...props} takesFocus={takesFocus && !isOpen} />}
    </Stack>
  );
}
