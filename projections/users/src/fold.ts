import type { Collection } from '@courtroll/document-store';
import { idIn, unique } from '@courtroll/kernel';
import type { Projection } from '@courtroll/read-models';
import { accountSlice, type Account } from '@courtroll/users';

/** For lists and for naming authors. What an account may do is always read from the log. */
export interface UserDocument {
  readonly id: string;
  readonly revision: number;
  readonly account: Account;
  readonly username: string;
  /** The courts whose administrators see it. */
  readonly courts: readonly string[];
}

export const userDocuments: Collection<UserDocument> = { name: 'users', indexes: [['username']] };

export const userDirectory: Projection = {
  name: 'users',
  version: 1,
  collections: [userDocuments],
  streamKinds: ['user'],
  async apply(event, documents) {
    const id = idIn(event.stream, 'user') ?? event.stream;
    const account = accountSlice.evolve((await documents.get(userDocuments, id))?.account, event);
    if (!account) throw new Error(`User ${id} has not been added.`);
    const courts = unique([account.homeCourt, ...account.memberships.map(({ court }) => court)]);
    documents.put(userDocuments, {
      id,
      revision: event.revision,
      account,
      username: account.username,
      courts,
    });
  },
};
