import { Button, type ModalProps } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { refreshAll } from '../api/client';
import { newCommandId, sendCommand, type Answer, type CommandResult } from '../api/commands';
import type { CommandInput, CommandName } from '../api/graphql';
import { useSession } from '../session/session';
import { announce } from '../ui/announce';
import { Dialog, useDialog } from '../ui/dialogs';
import { Form, type FormProps } from './Form';
import { withoutBlanks, type Draft } from './values';

type Input<Name extends CommandName> = Draft<CommandInput<Name>>;

export interface CommandFormProps<Name extends CommandName> extends Omit<
  FormProps<Input<Name>, CommandResult<Name>>,
  'send' | 'initial'
> {
  readonly command: Name;
  /** The part of the input that has no field, such as the case and the revision shown. */
  readonly fixed?: Input<Name>;
  readonly initial?: Input<Name>;
  /** A last change to the values, where the form is not shaped quite like the input. */
  prepare?(values: Input<Name>): Input<Name>;
}

const ALREADY_SAVED =
  'Your earlier attempt was saved after all, as it was then. Check the record before entering it again.';

/** A form whose field paths are those of a command's input. */
export function CommandForm<Name extends CommandName>({
  command,
  fixed,
  prepare,
  draftKey,
  initial,
  ...form
}: CommandFormProps<Name>): ReactNode {
  const { viewer } = useSession();
  // One id until it is accepted, so that sending again after a lost answer enters nothing twice.
  const commandId = useRef<string>(undefined);
  const draft = draftKey && `courtroll.draft.${viewer.id}.${draftKey}`;
  // A draft outlives a reload, so the id of its unanswered sending must too.
  const unanswered = draft && `${draft}.unanswered`;

  async function send(
    values: Input<Name>,
    isConfirmed: boolean,
  ): Promise<Answer<CommandResult<Name>>> {
    const typed = withoutBlanks(prepare ? prepare(values) : values) as object | undefined;
    const input = {
      ...typed,
      ...(fixed as object | undefined),
      ...(isConfirmed ? { confirmed: true } : {}),
    };
    commandId.current ??= (unanswered && sessionStorage.getItem(unanswered)) || newCommandId();
    if (unanswered) sessionStorage.setItem(unanswered, commandId.current);
    const answer = await sendCommand(command, input, { commandId: commandId.current });
    if (unanswered && answer.refusal?.kind !== 'BUSY') sessionStorage.removeItem(unanswered);

    const wasSaved = answer.refusal?.code === 'COMMAND_ID_REUSED';
    if (!answer.refusal || wasSaved) commandId.current = undefined;
    if (wasSaved || answer.refusal?.kind === 'STALE') refreshAll();
    return answer.refusal && wasSaved
      ? { refusal: { ...answer.refusal, message: ALREADY_SAVED, problems: [] } }
      : answer;
  }

  return <Form {...form} initial={initial as object | undefined} send={send} draftKey={draft} />;
}

export interface CommandDialogProps<Name extends CommandName> extends Omit<
  CommandFormProps<Name>,
  'onDone' | 'submitLabel'
> {
  readonly title: string;
  /** Absent: the title. */
  readonly submitLabel?: string;
  readonly size?: ModalProps['size'];
  /** What to tell the user once it is done. */
  readonly done?: string | ((result: CommandResult<Name>) => string);
  onDone?(result: CommandResult<Name>): void;
}

/** Starts on the first field, where Mantine would start on the close button. */
function FirstFieldFocus(): ReactNode {
  const marker = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const form = marker.current?.closest('form');
    if (form?.querySelector('[data-autofocus]')) return;
    const first = form?.querySelector<HTMLElement>(
      'input:not([type=hidden]):enabled, textarea, select, [type=submit]',
    );
    first?.setAttribute('data-autofocus', '');
    first?.focus();
  }, []);
  return <span ref={marker} hidden />;
}

export function CommandDialog<Name extends CommandName>({
  title,
  submitLabel = title,
  size,
  done,
  onDone,
  children,
  ...form
}: CommandDialogProps<Name>): ReactNode {
  const { close } = useDialog();
  function finish(result: CommandResult<Name>): void {
    close();
    if (done) announce(typeof done === 'string' ? done : done(result));
    onDone?.(result);
  }
  const cancel = (
    <Button variant="default" onClick={close}>
      Cancel
    </Button>
  );
  return (
    <Dialog title={title} size={size}>
      <CommandForm {...form} submitLabel={submitLabel} buttons={cancel} onDone={finish}>
        {children}
        <FirstFieldFocus />
      </CommandForm>
    </Dialog>
  );
}
