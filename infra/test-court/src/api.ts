import { randomUUID } from 'node:crypto';

/* eslint-disable @typescript-eslint/no-explicit-any -- tests read whatever shape they asked for */
export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly data: any;
  readonly errors?: { message: string; extensions: { code?: string } }[];
}

/** A GraphQL client as an outside program would write one. */
export class Api {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  static withToken(url: string, token: string): Api {
    return new Api(url, { authorization: `Bearer ${token}` });
  }

  with(headers: Record<string, string>): Api {
    return new Api(this.url, { ...this.headers, ...headers });
  }

  async post(query: string, variables: object = {}): Promise<Reply> {
    const headers = { 'content-type': 'application/json', ...this.headers };
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    });
    const body = JSON.parse(await response.text()) as Pick<Reply, 'data' | 'errors'>;
    return { status: response.status, headers: response.headers, ...body };
  }

  /** A file, such as a PDF. */
  get(path: string): Promise<Response> {
    return fetch(`${this.url}${path}`, { headers: this.headers });
  }

  /** A client with the cookie of a new session. */
  async signIn(username: string, password: string): Promise<Api> {
    const mutation =
      'mutation ($username: String!, $password: String!) { signIn(username: $username, password: $password) { __typename } }';
    const cookie = (await this.post(mutation, { username, password })).headers
      .get('set-cookie')
      ?.split(';')[0];
    if (!cookie) throw new Error(`${username} could not sign in.`);
    return this.with({ cookie });
  }

  /** The data of a request that must have no errors. */
  async query(query: string, variables: object = {}): Promise<any> {
    const { data, errors } = await this.post(query, variables);
    if (errors) throw new Error(errors.map(({ message }) => message).join('\n'));
    return data;
  }

  /** A command's outcome, accepted or refused. `select` names the result fields to read. */
  async send(
    name: string,
    input: object,
    { select = '', commandId = randomUUID() as string, dryRun = false } = {},
  ): Promise<any> {
    const title = name.replace(/^./, (initial) => initial.toUpperCase());
    const mutation = `mutation ($commandId: ID!, $input: ${title}Input!, $dryRun: Boolean) {
      ${name}(commandId: $commandId, input: $input, dryRun: $dryRun) {
        ... on ${title}Accepted { position repeated ${select} }
        ... on Refusal { kind code message problems { field message } }
      }
    }`;
    return (await this.query(mutation, { commandId, input, dryRun }))[name];
  }

  /** The outcome of a command that must be accepted. */
  async run(...command: Parameters<Api['send']>): Promise<any> {
    const outcome = await this.send(...command);
    if (!outcome.position) throw new Error(`${command[0]} was refused: ${outcome.message}`);
    return outcome;
  }
}
