import {
  allOf,
  findPage,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import type { Actor } from '@courtroll/kernel';
import { userDocuments, type UserDocument } from './fold';

/** What one caller may ask about accounts. */
export class UserQueries {
  private readonly managedCourts: readonly string[];

  constructor(
    private readonly reader: DocumentReader,
    actor: Actor,
  ) {
    this.managedCourts = actor.grants
      .filter(({ permissions }) => permissions.includes('MANAGE_USERS'))
      .map(({ court }) => court);
  }

  private get managed(): Filter {
    return { field: 'courts', hasAny: this.managedCourts };
  }

  /** An author's name is part of the record, so whoever reads the record may have it. */
  async namesOf(ids: readonly string[]): Promise<{ id: string; name: string }[]> {
    return (await this.reader.getMany(userDocuments, ids)).map(({ id, account }) => ({
      id,
      name: account.name,
    }));
  }

  async user(id: string): Promise<UserDocument | undefined> {
    return (
      await this.reader.find(userDocuments, {
        where: allOf({ field: 'id', equals: id }, this.managed),
        limit: 1,
      })
    )[0];
  }

  users(page: PageRequest): Promise<Page<UserDocument>> {
    return findPage(
      this.reader,
      userDocuments,
      { where: this.managed, order: { by: ['username'] } },
      page,
    );
  }

  /** Lets an administrator give a role to someone from another court, whose user name they know. */
  async idOf(username: string): Promise<string | undefined> {
    if (this.managedCourts.length === 0) return undefined;
    return (
      await this.reader.find(userDocuments, {
        where: { field: 'username', equals: username },
        limit: 1,
      })
    )[0]?.id;
  }
}
