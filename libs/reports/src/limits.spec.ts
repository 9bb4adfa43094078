import { DocketQueries } from '@courtroll/dockets-projection';
import { MOST_XLSX_ROWS } from '@courtroll/tables';
import { TestOffice } from '@courtroll/test-court';
import { requireRoom } from './formats';
import { start } from './reports.fixture';

/* Records this large take too long to make, so only their size is stood in for. */

let office: TestOffice;
beforeAll(async () => {
  office = await TestOffice.open();
});

describe('a report that would be cut short', () => {
  it('is refused as a workbook from one row over, and allowed as CSV', async () => {
    const run = await start(office.court, 'general-journal');
    run.count = async () => MOST_XLSX_ROWS;
    await expect(requireRoom(run, 'xlsx')).resolves.toBeUndefined();

    run.count = async () => MOST_XLSX_ROWS + 1;
    await expect(requireRoom(run, 'csv')).resolves.toBeUndefined();
    await expect(requireRoom(run, 'xlsx')).rejects.toMatchObject({
      refusal: { code: 'TOO_MANY_ROWS' },
    });
  });

  it('is refused for a person with more cases than are read', async () => {
    const { partyId: person } = await (await office.ticket()).participant('D-1');
    const { cases } = DocketQueries.prototype;
    DocketQueries.prototype.cases = async () => ({
      items: [],
      hasMore: true,
      count: async () => 0,
    });
    try {
      await expect(
        start(office.court, 'account-history', { parameters: { person } }),
      ).rejects.toMatchObject({ refusal: { code: 'TOO_MANY_CASES' } });
    } finally {
      DocketQueries.prototype.cases = cases;
    }
  });
});
