import { Turns } from '@courtroll/pipeline';
import { GraphQLError } from 'graphql';
import { ITEMS_PER_REQUEST, QUERY_COST, RECORDS_PER_REQUEST } from './limits';

function tooCostly(verb: string, limit: number, unit: string): GraphQLError {
  const message = `One request may ${verb} at most ${limit.toLocaleString('en-US')} ${unit}. Ask for smaller pages.`;
  return new GraphQLError(message, { extensions: { code: 'TOO_COSTLY' } });
}

/** The work that one request has left to spend as it runs. */
export class Budget {
  private records = RECORDS_PER_REQUEST;
  private items = ITEMS_PER_REQUEST;
  private readonly turns = new Turns();

  spend(records: number): void {
    this.records -= records;
    if (this.records < 0) throw tooCostly('read', RECORDS_PER_REQUEST, 'records');
  }

  list(items: number): void {
    this.items -= items;
    if (this.items < 0) throw tooCostly('list', ITEMS_PER_REQUEST, 'items');
  }

  /** One at a time, or every page of a level would be read before the first was paid for. */
  page<Page extends { items: readonly unknown[] }>(
    read: () => Promise<Page> | Page,
  ): Promise<Page> {
    return this.turns.take('pages', async () => {
      this.spend(QUERY_COST);
      const page = await read();
      this.spend(page.items.length);
      return page;
    });
  }
}
