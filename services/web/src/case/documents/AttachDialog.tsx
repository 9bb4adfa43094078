import { Button, Group, Stack } from '@mantine/core';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { counted } from '../../format/words';
import { announce } from '../../ui/announce';
import { Dialog, useDialog } from '../../ui/dialogs';
import { Preamble } from '../fields';
import { useCase } from '../record';
import { FileChooser } from './FileChooser';
import { sizeProblem, type ChosenFile } from './files';
import { upload } from './upload';

interface AttachDialogProps {
  readonly entry: number;
  /** What the entry is. */
  readonly children: ReactNode;
  readonly followsOthers?: boolean;
  /** Files chosen while the entry was being filed. They are sent at once. */
  readonly ready?: readonly ChosenFile[];
}

interface Sending {
  readonly files: readonly ChosenFile[];
  readonly isSending: boolean;
  setFiles(files: readonly ChosenFile[]): void;
  send(): Promise<void>;
}

/** Sends one file after another, and stops when the dialog closes. */
function useSending(entry: number, ready: readonly ChosenFile[] = []): Sending {
  const { id: caseId } = useCase();
  const { close } = useDialog();
  const [files, setFiles] = useState(ready);
  const [isSending, setIsSending] = useState(false);
  const stop = useRef<AbortController>(undefined);

  async function send(): Promise<void> {
    const { signal } = (stop.current = new AbortController());
    let isAllAttached = true;
    setIsSending(true);
    for (const one of files.filter(({ isAttached }) => !isAttached)) {
      const note = (change: Partial<ChosenFile>): void =>
        setFiles((all) =>
          all.map((it) => (it.commandId === one.commandId ? { ...it, ...change } : it)),
        );
      const onProgress = (sent: number): void => note({ sent, problem: undefined });
      onProgress(0);
      const problem =
        sizeProblem(one.file) ?? (await upload(one, { caseId, entry }, { signal, onProgress }));
      if (signal.aborted) return;
      note({ sent: undefined, problem, isAttached: !problem });
      isAllAttached &&= !problem;
    }
    setIsSending(false);
    if (!isAllAttached) return;
    close();
    announce(`${counted(files.length, 'file')} attached to entry ${entry}.`);
  }

  const sendReady = useEffectEvent(() => ready.length > 0 && void send());
  useEffect(() => {
    const start = setTimeout(() => sendReady());
    return () => {
      clearTimeout(start);
      stop.current?.abort();
    };
  }, []);
  return { files, isSending, setFiles, send };
}

export function AttachDialog({
  entry,
  children,
  followsOthers,
  ready,
}: AttachDialogProps): ReactNode {
  const { close } = useDialog();
  const { files, isSending, setFiles, send } = useSending(entry, ready);
  const waiting = files.filter(({ isAttached }) => !isAttached);
  const attach = waiting.length > 1 ? `Attach ${waiting.length} files` : 'Attach';
  const leave = ready || waiting.length < files.length ? 'Close' : 'Cancel';
  return (
    <Dialog title={`Attach files to entry ${entry}`}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!isSending && waiting.length > 0) void send();
        }}
      >
        <Stack gap="sm">
          <Preamble>{children}</Preamble>
          <FileChooser
            {...{ files, followsOthers }}
            takesFocus
            isLocked={isSending}
            onChange={setFiles}
          />
          <Group gap="xs" mt={4} className="form-buttons">
            <Button
              type="submit"
              disabled={waiting.length === 0}
              aria-disabled={isSending}
              aria-busy={isSending}
            >
              {isSending ? 'Attaching…' : attach}
            </Button>
            <Button variant="default" onClick={close}>
              {isSending ? 'Stop' : leave}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
