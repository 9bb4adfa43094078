import {
  Button,
  Checkbox,
  CloseButton,
  FileButton,
  Group,
  Paper,
  Progress,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import { useMay } from '../../session/session';
import { Notice, Tag } from '../../ui/Notice';
import { chosen, formatSize, MAX_MEGABYTES, type ChosenFile } from './files';

interface RowProps {
  readonly one: ChosenFile;
  readonly isLocked: boolean;
  onChange(change: Partial<ChosenFile>): void;
  onRemove(): void;
}

/** In a long list, a refusal could otherwise be out of sight. */
function reveal(notice: HTMLElement | null): void {
  notice?.scrollIntoView({ block: 'center' });
}

function FileRow({ one, isLocked, onChange, onRemove }: RowProps): ReactNode {
  const { file, title, isNonPublic, sent, isAttached, problem } = one;
  const may = useMay();
  const isFixed = isLocked || isAttached;
  return (
    <Paper withBorder p="xs" role="group" aria-label={file.name}>
      <Stack gap={6}>
        <Group gap="xs" wrap="nowrap">
          <Text fw={600} className="as-typed">
            {file.name}
          </Text>
          <Text size="xs" c="dimmed" className="nowrap" mr="auto">
            {formatSize(file.size)}
          </Text>
          {isAttached && <Tag tone="good">Attached</Tag>}
          {!isFixed && (
            <CloseButton size="sm" aria-label={`Remove ${file.name}`} onClick={onRemove} />
          )}
        </Group>
        {!isAttached && (
          <Group gap="sm">
            <TextInput
              aria-label="Title"
              placeholder="Title, if not that of the entry"
              flex="1 1 220px"
              maxLength={200}
              readOnly={isFixed}
              value={title}
              onChange={({ target }) => onChange({ title: target.value })}
            />
            <Checkbox
              label="Non-public"
              disabled={isFixed}
              checked={isNonPublic}
              onChange={({ target }) => onChange({ isNonPublic: target.checked })}
            />
          </Group>
        )}
        {isNonPublic && !isAttached && !may('VIEW_NON_PUBLIC') && (
          <Notice tone="warning">
            Your role does not see non-public documents, so you will not see this once attached.
          </Notice>
        )}
        {sent !== undefined && <Progress value={sent * 100} aria-label={`Sending ${file.name}`} />}
        {problem && (
          <Notice tone="critical" role="alert" ref={reveal}>
            {problem}
          </Notice>
        )}
      </Stack>
    </Paper>
  );
}

interface FileChooserProps {
  readonly files: readonly ChosenFile[];
  readonly isLocked?: boolean;
  /** Whether the entry has a document already. */
  readonly followsOthers?: boolean;
  readonly takesFocus?: boolean;
  onChange(files: readonly ChosenFile[]): void;
}

/** The files for one entry, picked or dropped, each with its title and level. */
export function FileChooser(props: FileChooserProps): ReactNode {
  const { files, isLocked = false, followsOthers, takesFocus, onChange } = props;
  const reset = useRef<() => void>(null);
  function add(more: readonly File[]): void {
    const isFirst = (at: number): boolean => !followsOthers && files.length + at === 0;
    if (!isLocked) onChange([...files, ...more.map((file, at) => chosen(file, isFirst(at)))]);
    // Or a file that was removed could not be picked again.
    reset.current?.();
  }
  return (
    <Stack
      gap="xs"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        add([...event.dataTransfer.files]);
      }}
    >
      <Paper withBorder p="xs" style={{ borderStyle: 'dashed' }}>
        <Group gap="sm" wrap="nowrap">
          <FileButton multiple resetRef={reset} onChange={add}>
            {(button) => (
              <Button
                {...button}
                variant="default"
                flex="none"
                data-autofocus={takesFocus}
                leftSection={<IconPaperclip size={15} aria-hidden />}
              >
                Choose files
              </Button>
            )}
          </FileButton>
          <Text size="xs" c="dimmed">
            Or drop them here. PDFs, images, audio, video, Word, OpenDocument or text, up to{' '}
            {MAX_MEGABYTES} MB each. Once attached, a file cannot be changed or removed.
          </Text>
        </Group>
      </Paper>
      {files.map((one) => (
        <FileRow
          key={one.commandId}
          one={one}
          isLocked={isLocked}
          onChange={(change) =>
            onChange(files.map((it) => (it === one ? { ...it, ...change } : it)))
          }
          onRemove={() => onChange(files.filter((other) => other !== one))}
        />
      ))}
    </Stack>
  );
}
