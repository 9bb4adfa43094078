import { permits } from '@courtroll/access';
import { scopeOf } from '@courtroll/cases';
import type { CaseView } from '@courtroll/dockets-projection';
import type { Permission } from '@courtroll/kernel';
import type { Context } from '../../context';

const COURTROOM_WORK: readonly Permission[] = [
  'SET_HEARINGS',
  'RECORD_OUTCOMES',
  'APPROVE_OUTCOMES',
  'SIGN_ORDERS',
];

/** Notes, drafts and requests are no part of the record yet, so seeing a case is not enough. */
export function worksOn(view: CaseView, { actor }: Context): boolean {
  return COURTROOM_WORK.some((permission) => permits(actor, permission, scopeOf(view.case)));
}
