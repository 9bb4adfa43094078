import { TestCourt, testProfile } from '@courtroll/test-court';
import { addUser, setUserRoles } from '@courtroll/users';
import { UserQueries } from './queries';

describe('the user directory', () => {
  it('lists accounts to the administrators of their courts, and gives others only names', async () => {
    const court = await TestCourt.open([testProfile(), testProfile('OAK')]);
    const add = async (code: string, username: string): Promise<string> =>
      (await court.run(addUser, { court: code, username, name: `Ms. ${username}`, roles: [] }))
        .userId;
    const [, stranger, visitor] = [
      await add('ELM', 'zoe'),
      await add('OAK', 'ann'),
      await add('OAK', 'max'),
    ];
    await court.run(setUserRoles, { userId: visitor, court: 'ELM', roles: ['JUDGE'] });
    await court.project();
    const admin = new UserQueries(court.readModels.view(), await court.staff('ADMIN'));
    const clerk = new UserQueries(court.readModels.view(), await court.staff('CLERK'));

    expect((await admin.users({ first: 9 })).items.map(({ item }) => item.username)).toEqual([
      'max',
      'zoe',
    ]);
    expect(await admin.user(stranger)).toBeUndefined();
    expect(await admin.idOf('ann')).toBe(stranger);
    expect((await clerk.users({ first: 9 })).items).toEqual([]);
    expect(await clerk.idOf('ann')).toBeUndefined();
    expect(await clerk.namesOf([visitor])).toEqual([{ id: visitor, name: 'Ms. max' }]);
  });
});
