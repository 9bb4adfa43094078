import { newCommandId } from '../../api/commands';

export const MAX_MEGABYTES = 200;

/** A file that the user has chosen, and how far it has got. */
export interface ChosenFile {
  /** One id until it is accepted, so that sending again after a lost answer stores nothing twice. */
  readonly commandId: string;
  readonly file: File;
  readonly title: string;
  readonly isNonPublic: boolean;
  /** From 0 to 1, while it is being sent. */
  readonly sent?: number;
  readonly isAttached?: boolean;
  readonly problem?: string;
}

export function formatSize(bytes: number): string {
  if (bytes < 2 ** 20) return `${Math.ceil(bytes / 1024)} KB`;
  return `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

/** What the server would refuse by size alone, said before the wait. */
export function sizeProblem({ size }: File): string | undefined {
  if (size === 0) return 'This file is empty.';
  if (size <= MAX_MEGABYTES * 2 ** 20) return undefined;
  return `A file may be at most ${MAX_MEGABYTES} MB.`;
}

/** An entry's first file is usually the paper itself, and so takes the entry's title. */
export function chosen(file: File, isFirst: boolean): ChosenFile {
  const title = isFirst ? '' : file.name.replace(/\.[^.]*$/, '');
  return { commandId: newCommandId(), file, title, isNonPublic: false, problem: sizeProblem(file) };
}
