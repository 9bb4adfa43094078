import type { z } from 'zod';
import { choice } from './fields';

export const PERMISSIONS = {
  VIEW_CASES: 'See public cases and the people in them.',
  VIEW_NON_PUBLIC: 'See non-public cases, such as juvenile ones, and confidential participants.',
  VIEW_IDENTIFIERS: 'See sensitive identifiers, such as a Social Security number, in full.',
  OPEN_CASES: 'Open cases, key citations and decline filings.',
  EDIT_CASES: 'Change participants, counsel, links, status and appeals; close and reopen.',
  CORRECT_CASES: 'Renumber, reclassify, consolidate, sever and transfer cases.',
  FILE_ENTRIES: 'Add entries to the register of actions.',
  STRIKE_ENTRIES: 'Strike entries from the register, and restore them.',
  RECORD_OUTCOMES: 'Record charges, pleas, verdicts, dispositions, sentences and judgments.',
  APPROVE_OUTCOMES: 'Approve, as the second person, the amendment of a posted outcome.',
  SIGN_ORDERS: 'Sign or decline orders, judgments and warrants, as a judge.',
  ISSUE_WARRANTS: 'Issue warrants, and release those that are held.',
  UPDATE_WARRANTS: 'Hold, recall and quash warrants, and record their service or return.',
  SET_HEARINGS: 'Set, continue and vacate hearings, mark them held, and enter leave.',
  MANAGE_CALENDAR: 'Move, cancel and restore whole sittings.',
  OVERRIDE_CALENDAR: 'Book in spite of a cap, cut-off, holiday, leave or clash, giving a reason.',
  CHANGE_DEADLINES: 'Set, extend and close deadlines, and stop and restart clocks.',
  EDIT_PARTIES: 'Add and change people, organizations, vehicles and attorneys.',
  MERGE_PARTIES: 'Merge duplicate people, and unmerge them.',
  ASSESS_FEES: 'Assess fees, defer them, and agree payment plans.',
  ADJUST_BALANCES: 'Raise, reduce, waive, suspend, credit and write off what is owed.',
  TAKE_PAYMENTS: 'Run a till, issue receipts, assign unapplied money and ask for reversals.',
  REVERSE_PAYMENTS: 'Void, transfer and dishonor payments, or approve those that others ask for.',
  PAY_OUT: 'Apply, forfeit and refund held money; place holds; issue and stop checks.',
  KEEP_BOOKS: 'Review tills, make deposits, reconcile the bank and close the month.',
  VIEW_BOOKS: 'See every till, the bank accounts and the money reports.',
  EDIT_PROFILE: 'Change the court’s settings and tables.',
  MANAGE_USERS: 'Add users, grant roles, reset passwords and revoke tokens.',
  IMPORT_RECORDS: 'Load cases from another system.',
} as const;
export type Permission = keyof typeof PERMISSIONS;

export const permission = choice('Permission', 'Something a role allows.', PERMISSIONS);

export const accessLevel = choice('AccessLevel', 'Who may see a record.', {
  PUBLIC: 'Anyone who may view the court’s cases.',
  NON_PUBLIC: 'Only those whose role allows non-public records.',
});
export type AccessLevel = z.output<typeof accessLevel>;

/** What one role allows in one court. An empty `caseTypes` means every type. */
export interface Grant {
  readonly court: string;
  readonly caseTypes: readonly string[];
  readonly permissions: readonly Permission[];
}

export interface Actor {
  readonly id: string;
  readonly grants: readonly Grant[];
  /** Whoever runs the command line holds the data folder and its keys, so no role binds them. */
  readonly isOperator?: true;
}

export const OPERATOR: Actor = { id: 'operator', grants: [], isOperator: true };

/** Sends the commands of timers. It acts for the court itself, in every case. */
export const WORKER: Actor = { id: 'worker', grants: [], isOperator: true };

/** Where a record sits, which is all that access rules look at. */
export interface Scope {
  readonly court: string;
  readonly caseType?: string;
  readonly level?: AccessLevel;
}
