import type { ReactNode } from 'react';
import { client, explain } from '../api/client';
import { REFUSAL, unanswered, type Answer } from '../api/commands';
import { graphql } from '../api/graphql';
import { TextField } from '../forms/fields';
import { Form } from '../forms/Form';
import { Notice } from '../ui/Notice';

const SIGN_IN = graphql(
  `
    mutation SignIn($username: String!, $password: String!) {
      signIn(username: $username, password: $password) {
        __typename
        ...RefusalFields
      }
    }
  `,
  [REFUSAL],
);

async function signIn(values: { username: string; password: string }): Promise<Answer<object>> {
  const { data, error } = await client.mutation(SIGN_IN, values).toPromise();
  if (error || !data) return unanswered(error ? explain(error) : 'The server sent no answer.');
  return data.signIn.__typename === 'Refusal' ? { refusal: data.signIn } : { result: {} };
}

export function SignInForm({ note, onDone }: { note?: string; onDone: () => void }): ReactNode {
  return (
    <Form send={signIn} submitLabel="Sign in" onDone={onDone}>
      {note && <Notice tone="info">{note}</Notice>}
      <TextField
        path="username"
        label="User name"
        required
        withAsterisk={false}
        autoComplete="username"
        autoCapitalize="none"
        autoFocus
      />
      <TextField
        path="password"
        label="Password"
        type="password"
        required
        withAsterisk={false}
        autoComplete="current-password"
      />
    </Form>
  );
}
