import type { CaseView } from '@courtroll/dockets-projection';
import type { PartyDocument } from '@courtroll/parties-projection';
import { builder } from './builder';

/* Declared apart from their fields, because cases and parties refer to each other. */
export const CaseRef = builder.objectRef<CaseView>('Case');
export const PartyRef = builder.objectRef<PartyDocument>('Party');

/** A part of a case, with the case that it belongs to. */
export type InCase<Part> = Part & { readonly view: CaseView };

export function inCase<Part extends object>(
  view: CaseView,
  parts: readonly Part[],
): InCase<Part>[] {
  return parts.map((part) => ({ ...part, view }));
}
