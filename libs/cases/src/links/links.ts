import { defineSlice, type DataOf } from '@courtroll/kernel';
import { CaseLinked, CaseUnlinked } from './events';

export type Link = DataOf<typeof CaseLinked>;

export interface Links {
  readonly all: readonly Link[];
  /** The case this one is consolidated under. */
  readonly parentId?: string;
  readonly childIds: readonly string[];
}

function linksOf(all: readonly Link[]): Links {
  return {
    all,
    parentId: all.find(({ kind }) => kind === 'PARENT')?.otherId,
    childIds: all.filter(({ kind }) => kind === 'CHILD').map(({ otherId }) => otherId),
  };
}

export const linksSlice = defineSlice<Links>(linksOf([]), (on) => {
  on(CaseLinked, ({ all }, link) => linksOf([...all, link]));
  on(CaseUnlinked, ({ all }, ended) =>
    linksOf(all.filter(({ kind, otherId }) => kind !== ended.kind || otherId !== ended.otherId)),
  );
});
