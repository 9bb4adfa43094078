import { join } from 'node:path';
import { openSqliteDocumentStore } from '@courtroll/document-store';
import { temporaryFolder } from '@courtroll/test-engines';
import { newKey } from './cipher';
import { Vault } from './vault';

const newStore = () =>
  openSqliteDocumentStore(join(temporaryFolder(), 'vault.sqlite'), { durable: true });

describe('the vault', () => {
  it('ends with one identity and one key per subject when two processes race to make them', async () => {
    const [store, masterKey] = [newStore(), newKey()];
    const vaults = await Promise.all([Vault.open(store, masterKey), Vault.open(store, masterKey)]);

    const [one, other] = await Promise.all(
      vaults.map((vault) => vault.findOrCreate(['case-1', 'case-2'])),
    );

    expect(vaults[0].installationId).toBe(vaults[1].installationId);
    expect(one).toEqual(other);
    expect(one.get('case-1')).not.toEqual(one.get('case-2'));
    expect(JSON.stringify(await store.getMany({ name: 'keys' }, ['case-1']))).not.toContain(
      one.get('case-1')!.toString('base64'),
    );
  });

  it('digests alike every time, but not alike in another installation or for other parts', async () => {
    const [store, masterKey] = [newStore(), newKey()];
    const digest = (await Vault.open(store, masterKey)).digest('ab', 'c');

    expect((await Vault.open(store, masterKey)).digest('ab', 'c')).toBe(digest);
    expect((await Vault.open(store, masterKey)).digest('a', 'bc')).not.toBe(digest);
    expect((await Vault.open(newStore(), masterKey)).digest('ab', 'c')).not.toBe(digest);
  });

  it('refuses a format that it does not know', async () => {
    const [store, masterKey] = [newStore(), newKey()];
    await Vault.open(store, masterKey);
    const [stamp] = await store.getMany({ name: 'stamp' }, ['vault']);
    await store.commit([
      { collection: { name: 'stamp' }, put: { ...stamp, formatVersion: 99 } as never },
    ]);

    await expect(Vault.open(store, masterKey)).rejects.toThrow('format version 99');
  });
});
