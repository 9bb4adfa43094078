import { Button, Group, Stack } from '@mantine/core';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { FormProvider, useForm, type FieldValues } from 'react-hook-form';
import type { Answer, Refusal } from '../api/commands';
import { withReadableDays } from '../format/days';
import { Notice } from '../ui/Notice';
import { fieldFor } from './values';

export interface FormProps<Values, Result> {
  readonly initial?: object;
  /** Keeps what is typed under this name for the life of the browser tab, to be taken up again. */
  readonly draftKey?: string;
  readonly submitLabel: string;
  /** For a long form keyed at speed, where a stray Enter must not file it. Ctrl+Enter always submits. */
  readonly enterSubmits?: boolean;
  /** Beside the submit button. */
  readonly buttons?: ReactNode;
  readonly children?: ReactNode;
  send(values: Values, isConfirmed: boolean): Promise<Answer<Result>>;
  onDone(result: Result, values: Values): void;
}

function RefusalNotice({ refusal }: { refusal: Refusal }): ReactNode {
  const details = refusal.problems
    .map(({ message }) => message)
    .filter((message) => message !== refusal.message);
  const isMalformed = refusal.code === 'INVALID_INPUT';
  const notice = useRef<HTMLDivElement>(null);
  // Enter sends a form from anywhere in it, and a second Enter must not confirm a warning unseen.
  useEffect(() => {
    notice.current?.scrollIntoView({ block: 'nearest' });
  }, [refusal]);
  return (
    <Notice
      ref={notice}
      tone={refusal.kind === 'NEEDS_CONFIRMATION' ? 'warning' : 'critical'}
      role="alert"
    >
      {isMalformed ? refusal.message : withReadableDays(refusal.message)}
      {details.length > 0 && !isMalformed && (
        <ul>
          {details.map((message) => (
            <li key={message}>{withReadableDays(message)}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}

function savedDraft(draftKey: string | undefined): FieldValues | undefined {
  const saved = draftKey && sessionStorage.getItem(draftKey);
  return saved ? (JSON.parse(saved) as FieldValues) : undefined;
}

/** Sends its values, and puts each part of a refusal beside the field that it names. */
export function Form<Values, Result>(props: FormProps<Values, Result>): ReactNode {
  const {
    initial,
    draftKey,
    submitLabel,
    enterSubmits = true,
    buttons,
    children,
    send,
    onDone,
  } = props;
  const [defaultValues] = useState(() => savedDraft(draftKey) ?? initial);
  const form = useForm<FieldValues>({ defaultValues, shouldFocusError: false });
  const element = useRef<HTMLFormElement>(null);
  const [refusal, setRefusal] = useState<Refusal>();
  const isConfirming = refusal?.kind === 'NEEDS_CONFIRMATION';
  const { isSubmitting, submitCount } = form.formState;

  useEffect(() => {
    const callback = ({ values }: { values: FieldValues }): void => {
      // A warning was about the values as they were, so it confirms nothing once they change.
      setRefusal((shown) => (shown?.kind === 'NEEDS_CONFIRMATION' ? undefined : shown));
      if (draftKey) sessionStorage.setItem(draftKey, JSON.stringify(values));
    };
    return form.subscribe({ formState: { values: true }, callback });
  }, [form, draftKey]);

  useEffect(() => {
    if (submitCount > 0)
      element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [submitCount]);

  async function submit(values: FieldValues): Promise<void> {
    const answer = await send(values as Values, isConfirming);
    if (!answer.refusal) {
      setRefusal(undefined);
      if (draftKey) sessionStorage.removeItem(draftKey);
      return onDone(answer.result, values as Values);
    }
    const fields = [...(element.current?.querySelectorAll<HTMLElement>('[data-path]') ?? [])];
    const shown = fields.map(({ dataset }) => dataset.path ?? '');
    const unplaced = answer.refusal.problems.filter(({ field, message }) => {
      const path = fieldFor(field, shown);
      if (path) form.setError(path, { type: 'server', message: withReadableDays(message) });
      return !path;
    });
    const isAllPlaced = answer.refusal.problems.length > 0 && unplaced.length === 0;
    return setRefusal(isAllPlaced ? undefined : { ...answer.refusal, problems: unplaced });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    if (event.ctrlKey || event.metaKey) element.current?.requestSubmit();
    if (
      event.ctrlKey ||
      event.metaKey ||
      (!enterSubmits && event.target instanceof HTMLInputElement)
    )
      event.preventDefault();
  }

  return (
    <FormProvider {...form}>
      <form
        ref={element}
        noValidate
        autoComplete="off"
        onKeyDown={onKeyDown}
        onSubmit={(event) => {
          event.preventDefault();
          // A dialog's form may be drawn from inside a page's, and React passes its events up.
          event.stopPropagation();
          if (!isSubmitting) void form.handleSubmit(submit)();
        }}
      >
        <Stack gap="sm">
          {children}
          {refusal && <RefusalNotice refusal={refusal} />}
          <Group gap="xs" mt={4} className="form-buttons">
            <Button type="submit" aria-disabled={isSubmitting} aria-busy={isSubmitting}>
              {isConfirming ? `Confirm: ${submitLabel.toLowerCase()}` : submitLabel}
            </Button>
            {buttons}
          </Group>
        </Stack>
      </form>
    </FormProvider>
  );
}
