import { logReader, operate, type Installation } from '@courtroll/installation';
import type { Actor } from '@courtroll/kernel';
import { actorFor, addUser, findAccount, setUserRoles } from '@courtroll/users';

export const LARKSPUR = 'LARKSPUR';
export const TAMARACK = 'TAMARACK';

const STAFF = {
  admin: { name: 'Avery Lindqvist', role: 'ADMIN' },
  supervisor: { name: 'Marisol Etheridge', role: 'SUPERVISOR' },
  clerk: { name: 'Theo Nakagawa', role: 'CLERK' },
  juvenile: { name: 'Bernadette Osei', role: 'JUVENILE_CLERK' },
  judge: { name: 'Judge Miriam Abernathy', role: 'JUDGE' },
  cashier: { name: 'Dale Fennimore', role: 'CASHIER' },
  cashier2: { name: 'Imogen Thackeray', role: 'CASHIER' },
  auditor: { name: 'Ruth Castellanos', role: 'AUDITOR' },
  analyst: { name: 'Kiran Mehrotra', role: 'ANALYST' },
};
export type Username = keyof typeof STAFF;

export interface DemoSignIn {
  readonly username: string;
  readonly name: string;
  readonly role: string;
  readonly password: string;
}

export type Staff = Readonly<Record<Username, Actor>>;

export async function hireStaff(installation: Installation): Promise<Staff> {
  const actors: Record<string, Actor> = {};
  for (const [username, { name, role }] of Object.entries(STAFF)) {
    const roles = [role];
    const added = { court: LARKSPUR, username, name, roles };
    const { userId } = await operate(installation, addUser, added);
    if (role === 'ADMIN') {
      await operate(installation, setUserRoles, { userId, court: TAMARACK, roles });
    }
    const reader = logReader(installation);
    const account = await findAccount(reader, userId);
    if (account) actors[username] = await actorFor(reader, userId, account);
  }
  return actors as Staff;
}

export function issuePasswords({ credentials }: Installation, staff: Staff): Promise<DemoSignIn[]> {
  return Promise.all(
    Object.entries(STAFF).map(async ([username, member]) => {
      const { id } = staff[username as Username];
      const password = await credentials.issuePassword(id, username, { mustChange: false });
      return { username, ...member, password };
    }),
  );
}
