import type { Audience } from '@courtroll/access';
import type { Collection } from '@courtroll/document-store';
import type { Scope } from '@courtroll/kernel';
import type { Party, PartyKind } from '@courtroll/parties';

export interface PartyDocument {
  readonly id: string;
  readonly revision: number;
  readonly party: Party;
  /** The records merged into it, directly or through others. */
  readonly duplicates: readonly { readonly id: string; readonly party: Party }[];
  /** Whoever may see one of its cases, and its part in that case. */
  readonly audience: Audience;
  readonly kind: PartyKind;
  readonly sortName: string;
  /** Empty once it is merged: the survivor is found in its place. */
  readonly terms: readonly string[];
}

/** Who is in a case, kept here so that this projection leans on no other. */
export interface Cast {
  readonly id: string;
  readonly scope: Scope;
  readonly members: readonly {
    readonly id: string;
    readonly partyId: string;
    readonly confidential: boolean;
  }[];
}

/** How often a party appears in each scope. Counts, so that a party in every case stays small. */
export interface Appearances {
  readonly id: string;
  readonly counts: readonly { readonly scope: Scope; readonly count: number }[];
}

export const partyDocuments: Collection<PartyDocument> = {
  name: 'parties',
  listIndexes: ['terms'],
};
export const casts: Collection<Cast> = { name: 'casts' };
export const appearances: Collection<Appearances> = { name: 'appearances' };
