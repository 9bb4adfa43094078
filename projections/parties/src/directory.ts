import type { DocumentReader } from '@courtroll/document-store';
import { idIn } from '@courtroll/kernel';
import type { Directory } from '@courtroll/pipeline';
import { PartyQueries } from './queries';

/** Tells the pipeline whether an actor may know of a party, by the same rule as every query. */
export function partyDirectory(
  reader: (isUpToDate: boolean) => DocumentReader | Promise<DocumentReader>,
): Directory {
  return async (actor, { name }) => {
    const ids = [idIn(name, 'party') ?? name];
    const isVisible = async (isUpToDate: boolean): Promise<boolean> =>
      (await new PartyQueries(await reader(isUpToDate), actor).partiesById(ids)).length > 0;
    // A party keyed a moment ago may not be projected yet, so a "no" waits and asks again.
    return (await isVisible(false)) || isVisible(true);
  };
}
