import { Group, Radio, Stack, Text } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import type { AnyVariables, DocumentInput } from 'urql';
import { useRead } from '../api/read';
import { useField } from '../forms/field';
import type { Sitting } from './query';
import { Availability, when, where } from './words';

interface SittingChoiceProps<Data, Variables> {
  readonly path: string;
  readonly query: DocumentInput<Data, Variables>;
  /** Absent while there is nothing to ask. */
  readonly variables: NoInfer<Variables> | undefined;
  readonly none: string;
  sittingsIn(data: Data): readonly Sitting[] | undefined;
}

/** Starts afresh for each question, so that a quick Enter cannot book from the answer to the last. */
export function SittingChoice<Data, Variables extends AnyVariables>(
  props: SittingChoiceProps<Data, Variables>,
): ReactNode {
  return <OneChoice key={JSON.stringify(props.variables)} {...props} />;
}

function OneChoice<Data, Variables extends AnyVariables>({
  path,
  query,
  variables,
  none,
  sittingsIn,
}: SittingChoiceProps<Data, Variables>): ReactNode {
  const read = useRead(query, variables as Variables, { pause: !variables });
  const sittings = (read.data && sittingsIn(read.data)) ?? [];
  const field = { path, label: 'Sitting', required: true };
  const { value, set, props } = useField<string>(field);
  const earlier = useRef(value);
  const hasOffered = useRef(false);
  // What is sent must be on the screen. A date that someone else fills is dropped, and never swapped.
  useEffect(() => {
    const kept = sittings.find(({ id }) => id === (hasOffered.current ? value : earlier.current));
    const offered = hasOffered.current ? kept : (kept ?? sittings[0]);
    hasOffered.current ||= sittings.length > 0;
    if (offered?.id !== value) set(offered?.id);
  });
  return (
    <Radio.Group {...props} value={value ?? null} onChange={set}>
      <Stack gap={8} my={6} aria-busy={read.fetching}>
        {sittings.map((sitting) => (
          <Group key={sitting.id} justify="space-between" wrap="nowrap" align="start">
            <Radio
              value={sitting.id}
              label={
                <>
                  <b>{when(sitting)}</b> {sitting.name} · {where(sitting)}
                </>
              }
            />
            <Availability sitting={sitting} />
          </Group>
        ))}
        {sittings.length === 0 && (
          <Text c="dimmed">{read.fetching ? 'Looking…' : (read.error ?? none)}</Text>
        )}
      </Stack>
    </Radio.Group>
  );
}
