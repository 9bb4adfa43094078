import { useDocumentVisibility } from '@mantine/hooks';
import { useEffect, useEffectEvent } from 'react';
import type { AnyVariables, DocumentInput } from 'urql';
import { client, noteChange, unattended } from './client';
import { graphql } from './graphql';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
const DIALOG_POLL_MS = 300;

const CASE_CHANGED = graphql(`
  subscription CaseChanged($id: ID!) {
    change: caseChanged(id: $id) {
      position
      case {
        revision
      }
    }
  }
`);

const SITTING_CHANGED = graphql(`
  subscription SittingChanged($court: String!, $id: ID!) {
    change: sittingChanged(court: $court, id: $id) {
      position
    }
  }
`);

type Message = { change: { position: string } };

/** Subscribes until told to stop, and again after a lost connection, whose first message catches up. */
function follow<Data extends Message>(
  subscription: DocumentInput<Data, AnyVariables>,
  variables: AnyVariables,
  isNews: (data: Data) => boolean,
): () => void {
  let [retryMs, isStopped] = [FIRST_RETRY_MS, false];
  let retry: number | undefined;
  let postponed: number | undefined;
  let open: { unsubscribe(): void } | undefined;

  // A dialog goes on showing the record that it was opened on.
  function show(position?: string): void {
    clearTimeout(postponed);
    if (!document.querySelector('[role=dialog]')) return noteChange(position);
    postponed = window.setTimeout(() => show(position), DIALOG_POLL_MS);
  }
  function connect(): void {
    const messages = client.subscription(subscription, variables, { fetchOptions: unattended });
    open = messages.subscribe(({ data, error, hasNext }) => {
      if (isStopped) return;
      if (data && hasNext) {
        retryMs = FIRST_RETRY_MS;
        if (isNews(data)) show(data.change.position);
      }
      if (hasNext) return;
      // The record is hidden now, and must leave the screen.
      if (error?.graphQLErrors[0]?.extensions.code === 'NOT_FOUND') return show();
      clearTimeout(retry);
      retry = window.setTimeout(() => (open?.unsubscribe(), connect()), retryMs);
      retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
    });
  }
  connect();
  return () => {
    isStopped = true;
    [retry, postponed].forEach(clearTimeout);
    open?.unsubscribe();
  };
}

/* A browser allows only six connections to one server, so a hidden tab gives its own up. */

/** Keeps the screen abreast of what others do to a case, of which it shows `revision`. */
export function useLiveCase({ id, revision }: { id: string; revision: number }): void {
  const isVisible = useDocumentVisibility() === 'visible';
  const isNewer = useEffectEvent((latest = Infinity) => latest > revision);
  useEffect(() => {
    if (!isVisible) return undefined;
    return follow(CASE_CHANGED, { id }, ({ change }) => isNewer(change.case?.revision));
  }, [id, isVisible]);
}

/** Keeps the screen abreast of a sitting, its list and every case on it. */
export function useLiveSitting(court: string, id: string): void {
  const isVisible = useDocumentVisibility() === 'visible';
  useEffect(
    () => (isVisible ? follow(SITTING_CHANGED, { court, id }, () => true) : undefined),
    [court, id, isVisible],
  );
}
