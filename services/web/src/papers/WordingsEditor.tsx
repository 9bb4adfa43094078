import { CloseButton, Fieldset, Group, Menu, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { inWords } from '../format/words';
import { useField } from '../forms/field';
import { Notice } from '../ui/Notice';
import { SmallButton } from '../ui/SmallButton';
import { WORDING, type Wording } from './query';

const PARAGRAPHS = graphql(
  `
    query StandardParagraphs($id: ID!) {
      case(id: $id) {
        id
        standardParagraphs {
          name
          wordings {
            ...WordingFields
          }
        }
      }
    }
  `,
  [WORDING],
);

/** An emptied paragraph is one that is not wanted. */
export function withoutEmptyPassages(wordings: readonly Wording[]): Wording[] {
  return wordings.map((one) => ({
    ...one,
    passages: one.passages.filter(({ text }) => text.trim() !== ''),
  }));
}

function OneLanguage({
  wording,
  onChange,
}: {
  wording: Wording;
  onChange: (wording: Wording) => void;
}): ReactNode {
  const { title, passages, language } = wording;
  const setPassages = (next: Wording['passages']): void => onChange({ ...wording, passages: next });
  return (
    <Fieldset legend={inWords(language)} p="xs">
      <Stack gap={6}>
        <TextInput
          aria-label="Title"
          value={title}
          onChange={({ target }) => onChange({ ...wording, title: target.value })}
        />
        {passages.map((passage, at) => (
          <Group key={at} gap={4} wrap="nowrap" align="start">
            <Textarea
              aria-label={`Paragraph ${at + 1}`}
              autosize
              flex={1}
              value={passage.text}
              onChange={({ target }) =>
                setPassages(passages.with(at, { ...passage, text: target.value }))
              }
            />
            <CloseButton
              aria-label={`Remove paragraph ${at + 1}`}
              onClick={() => setPassages(passages.toSpliced(at, 1))}
            />
          </Group>
        ))}
      </Stack>
    </Fieldset>
  );
}

/** The merged text of a form's `wordings`, open to change paragraph by paragraph. */
export function WordingsEditor({ caseId }: { caseId: string }): ReactNode {
  const { value: wordings = [], set, props } = useField<Wording[]>({ path: 'wordings', label: '' });
  const standard = useRead(PARAGRAPHS, { id: caseId }).data?.case?.standardParagraphs ?? [];
  const append = (passagesFor: (wording: Wording) => Wording['passages']): void =>
    set(wordings.map((one) => ({ ...one, passages: [...one.passages, ...passagesFor(one)] })));
  const inLanguageOf = (all: Wording[]) => (one: Wording) =>
    (all.find(({ language }) => language === one.language) ?? all[0])?.passages ?? [];
  return (
    <Stack gap="xs" data-path={props['data-path']}>
      {props.error && (
        <Notice tone="critical" role="alert">
          {props.error}
        </Notice>
      )}
      {wordings.map((wording, at) => (
        <OneLanguage
          key={wording.language}
          wording={wording}
          onChange={(changed) => set(wordings.with(at, changed))}
        />
      ))}
      <Group gap={4}>
        <SmallButton onClick={() => append(() => [{ style: 'TEXT', text: '' }])}>
          Add a paragraph
        </SmallButton>
        <Menu>
          <Menu.Target>
            <SmallButton disabled={standard.length === 0}>Add a standard paragraph</SmallButton>
          </Menu.Target>
          <Menu.Dropdown>
            {standard.map((one) => (
              <Menu.Item key={one.name} onClick={() => append(inLanguageOf(one.wordings))}>
                {one.name}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        {wordings.length > 1 && (
          <SmallButton onClick={() => set(wordings.slice(0, 1))}>Use English only</SmallButton>
        )}
      </Group>
    </Stack>
  );
}
