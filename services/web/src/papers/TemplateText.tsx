import { NativeSelect, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useRef, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { useField, type FieldProps } from '../forms/field';
import { useCourt } from '../session/session';
import { Notice } from '../ui/Notice';
import { WordingView } from './parts';
import { PURPOSES, WORDING } from './query';

const PREVIEW = graphql(
  `
    query TemplatePreview(
      $court: String!
      $purpose: PaperPurpose
      $english: String!
      $spanish: String
    ) {
      templatePreview(court: $court, purpose: $purpose, english: $english, spanish: $spanish) {
        ...WordingFields
      }
    }
  `,
  [WORDING],
);

const PARAGRAPHS = graphql(`
  query ParagraphCodes($court: String!) {
    court(code: $court) {
      paragraphs(first: 100) {
        nodes {
          code
          name
        }
      }
    }
  }
`);

type Purpose = Schema<'PaperPurpose'>;

function Inserter({
  purpose,
  onPick,
}: {
  purpose?: Purpose;
  onPick(text: string): void;
}): ReactNode {
  const { code: court } = useCourt();
  const purposes = useRead(PURPOSES, {}).data?.paperPurposes ?? [];
  const paragraphs = useRead(PARAGRAPHS, { court }, { pause: !purpose }).data?.court?.paragraphs;
  const isCommon = ({ name }: { name: string }): boolean =>
    purposes.every(({ fields }) => fields.some((field) => field.name === name));
  const fields =
    purposes.find((one) => one.purpose === purpose)?.fields ?? purposes[0]?.fields.filter(isCommon);
  return (
    <NativeSelect
      aria-label="Insert"
      size="xs"
      value=""
      onChange={({ target }) => onPick(target.value)}
    >
      <option value="">Insert a field…</option>
      <optgroup label="Fields">
        {fields?.map(({ name, description }) => (
          <option key={name} value={`{{${name}}}`}>
            {name}: {description}
          </option>
        ))}
      </optgroup>
      <optgroup label="Standard paragraphs">
        {paragraphs?.nodes.map(({ code, name }) => (
          <option key={code} value={`\n\n{{> ${code}}}\n\n`}>
            {name}
          </option>
        ))}
      </optgroup>
    </NativeSelect>
  );
}

/** One language of a template or standard paragraph, beside what it would give. */
export function TemplateText({
  description,
  ...field
}: FieldProps & { description?: string }): ReactNode {
  const { code: court } = useCourt();
  const { value = '', set, props } = useField<string>(field);
  const purpose = (useWatch({ name: 'row.purpose' }) as Purpose | null | undefined) ?? undefined;
  const area = useRef<HTMLTextAreaElement>(null);
  const [text] = useDebouncedValue(value.trim(), 300);
  const spanish = field.path.endsWith('spanish') ? text : undefined;
  const read = useRead(PREVIEW, { court, purpose, english: text, spanish }, { pause: !text });
  const wording = read.data?.templatePreview.at(-1);

  function insert(piece: string): void {
    if (!area.current) return;
    area.current.setRangeText(piece, area.current.selectionStart, area.current.selectionEnd, 'end');
    set(area.current.value);
    area.current.focus();
  }

  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="sm">
      <Stack gap={4}>
        <Textarea
          {...props}
          ref={area}
          description={description}
          autosize
          minRows={5}
          value={value}
          onChange={({ target }) => set(target.value)}
        />
        <Inserter purpose={purpose} onPick={insert} />
      </Stack>
      <Stack gap={4}>
        <Text fw={500}>Preview</Text>
        {read.error && <Notice tone="critical">{read.error}</Notice>}
        {wording && <WordingView wording={wording} label={`Preview of the ${field.label}`} />}
      </Stack>
    </SimpleGrid>
  );
}
