import { useMemo } from 'react';
import { useQuery, type AnyVariables, type DocumentInput } from 'urql';
import { asLatestChange, client, explain, useChangeCount } from './client';

export interface Read<Data> {
  /** While a newer answer is on its way, this is still the last one. */
  readonly data: Data | undefined;
  readonly fetching: boolean;
  readonly error: string | undefined;
  retry(): void;
}

/** A query that asks again after every command, so that the screen shows what was just done. */
export function useRead<Data, Variables extends AnyVariables>(
  query: DocumentInput<Data, Variables>,
  variables: NoInfer<Variables>,
  { pause = false } = {},
): Read<Data> {
  const changes = useChangeCount();
  const context = useMemo(() => ({ changes, fetchOptions: asLatestChange }), [changes]);
  const [{ data, fetching, stale, error }, ask] = useQuery<Data, Variables>({
    query,
    variables,
    context,
    pause,
  });
  return {
    data: error || pause ? undefined : data,
    // When the same query is asked again, the last answer comes back at once, marked stale.
    fetching: fetching || stale,
    error: error && explain(error),
    retry: () => ask(),
  };
}

/** One answer, for a picker or the like. A failure is thrown. */
export async function readOnce<Data, Variables extends AnyVariables>(
  query: DocumentInput<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await client.query(query, variables).toPromise();
  if (error || !data) throw new Error(error ? explain(error) : 'The server sent no answer.');
  return data;
}
