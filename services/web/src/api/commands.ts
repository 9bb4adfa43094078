import { client, explain, noteWrite } from './client';
import { graphql, type CommandName, type ResultOf } from './graphql';

export const REFUSAL = graphql(`
  fragment RefusalFields on Refusal {
    kind
    code
    message
    problems {
      field
      message
    }
  }
`);
export type Refusal = ResultOf<typeof REFUSAL>;

interface Opened {
  cases: { id: string; number: string }[];
}

interface Asked {
  awaitsApproval: boolean;
}

interface Rearranged {
  hearings: number;
}

/** What screens need back from commands. The others return nothing that a screen uses. */
interface Results {
  openCase: Opened;
  enterCitation: Opened;
  openPlaceholder: Opened;
  severCase: Opened;
  acceptTransfer: Opened;
  fileDocketEntry: { number: number };
  receiveExhibit: { tag: string };
  registerParty: { partyId: string };
  listAttorney: { partyId: string };
  addUser: { userId: string; oneTimePassword: string | null };
  resetPassword: { oneTimePassword: string | null };
  loadTable: { added: number; corrected: number; unchanged: number };
  loadRoster: { entered: number; passedOver: number };
  makeDeposit: { depositId: string };
  payOut: { payoutIds: string[] };
  issueApiToken: { token: string | null };
  takePayment: { receiptNumber: number; totalCents: number; changeCents: number };
  postCashBond: { number: number; receiptNumber: number; changeCents: number };
  takePayments: { receiptNumbers: number[] };
  voidReceipt: Asked;
  transferPayment: Asked;
  dishonourPayment: Asked;
  moveSitting: Rearranged;
  cancelSitting: Rearranged;
  postBenchEntry: Asked;
  recordNoShows: { defaults: number; letters: number; warrants: number; feeCents: number };
  restoreSitting: Rearranged;
  agreePlan: { planId: string; totalCents: number; instalmentCents: number };
}

const SELECTIONS: Partial<Record<CommandName, string>> = {
  openCase: 'cases { id number }',
  enterCitation: 'cases { id number }',
  openPlaceholder: 'cases { id number }',
  severCase: 'cases { id number }',
  acceptTransfer: 'cases { id number }',
  fileDocketEntry: 'number',
  receiveExhibit: 'tag',
  registerParty: 'partyId',
  listAttorney: 'partyId',
  addUser: 'userId oneTimePassword',
  resetPassword: 'oneTimePassword',
  loadTable: 'added corrected unchanged',
  loadRoster: 'entered passedOver',
  makeDeposit: 'depositId',
  payOut: 'payoutIds',
  issueApiToken: 'token',
  takePayment: 'receiptNumber totalCents changeCents',
  postCashBond: 'number receiptNumber changeCents',
  takePayments: 'receiptNumbers',
  voidReceipt: 'awaitsApproval',
  transferPayment: 'awaitsApproval',
  dishonourPayment: 'awaitsApproval',
  moveSitting: 'hearings',
  cancelSitting: 'hearings',
  postBenchEntry: 'awaitsApproval',
  recordNoShows: 'defaults letters warrants feeCents',
  restoreSitting: 'hearings',
  agreePlan: 'planId totalCents instalmentCents',
} satisfies Record<keyof Results, string>;

export type CommandResult<Name extends CommandName> = Name extends keyof Results
  ? Results[Name]
  : object;

export type Answer<Result> =
  { readonly result: Result; readonly refusal?: never } | { readonly refusal: Refusal };

/** `crypto.randomUUID` is missing on a page served over plain HTTP. */
export function newCommandId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

/** A failure to get any answer, in the shape of a refusal, so that forms have one thing to show. */
export function unanswered(message: string): Answer<never> {
  return { refusal: { kind: 'BUSY', code: 'NO_ANSWER', message, problems: [] } };
}

export async function sendCommand<Name extends CommandName>(
  name: Name,
  input: object,
  { commandId, dryRun = false }: { commandId: string; dryRun?: boolean },
): Promise<Answer<CommandResult<Name>>> {
  const title = name.replace(/^./, (initial) => initial.toUpperCase());
  const document = `mutation ${title}($commandId: ID!, $input: ${title}Input!, $dryRun: Boolean) {
    outcome: ${name}(commandId: $commandId, input: $input, dryRun: $dryRun) {
      ... on ${title}Accepted { position ${SELECTIONS[name] ?? ''} }
      ... on Refusal { kind code message problems { field message } }
    }
  }`;
  type Data = { outcome: Refusal | (CommandResult<Name> & { position: string }) };
  const { data, error } = await client
    .mutation<Data>(document, { commandId, input, dryRun })
    .toPromise();
  if (error || !data) return unanswered(error ? explain(error) : 'The server sent no answer.');
  if (!('position' in data.outcome)) return { refusal: data.outcome };
  if (!dryRun) noteWrite(data.outcome.position);
  return { result: data.outcome };
}
