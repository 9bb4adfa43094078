import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { openFolderBlobStore, openGridFsBlobStore } from '@courtroll/blob-store';
import { catalogue } from '@courtroll/catalogue';
import type { ReaderAt } from '@courtroll/courts';
import {
  openMongoDocumentStore,
  openSqliteDocumentStore,
  type DocumentStore,
} from '@courtroll/document-store';
import {
  openKurrentEventStore,
  openSqliteEventStore,
  type EventStore,
} from '@courtroll/event-store';
import { FileRoom } from '@courtroll/file-room';
import { Journal } from '@courtroll/journal';
import { OPERATOR, systemClock, type Clock } from '@courtroll/kernel';
import { mustAccept, Pipeline, PIPELINE_EVENTS, type Directory } from '@courtroll/pipeline';
import { Credentials } from '@courtroll/sign-in';
import { Vault } from '@courtroll/vault';
import { createLogger, type Logger } from './logger';
import { masterKeyFor } from './master-key';
import type { Settings } from './settings';
import { LogStamped, readStamp, stampLog } from './stamp';

export const ALL_EVENTS = [LogStamped, ...PIPELINE_EVENTS, ...catalogue.events];

/** The stores of one installation, open, with what every process builds on them. */
export interface Installation {
  readonly settings: Settings;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly journal: Journal;
  /** Holds the read models. */
  readonly store: DocumentStore;
  readonly credentials: Credentials;
  readonly files: FileRoom;
  close(): Promise<void>;
}

export async function openLog({ eventStoreUrl, dataFolder }: Settings): Promise<EventStore> {
  return eventStoreUrl
    ? openKurrentEventStore(eventStoreUrl)
    : openSqliteEventStore(join(dataFolder, 'log.sqlite'));
}

async function openVault(
  settings: Settings,
  store: DocumentStore,
  stamp: string | undefined,
): Promise<Vault> {
  const hasVault = await Vault.isIn(store);
  if (stamp && !hasVault)
    throw new Error('The log has events, but the vault that holds their keys is missing.');
  const vault = await Vault.open(store, await masterKeyFor(settings, hasVault));
  if (stamp && stamp !== vault.installationId) throw new Error('The vault belongs to another log.');
  return vault;
}

/** Opens the stores that the settings name, making those that do not exist yet. */
export async function openInstallation(
  settings: Settings,
  clock: Clock = systemClock,
): Promise<Installation> {
  const { dataFolder, mongoUrl, idleMinutes } = settings;
  const opened: { close(): Promise<void> }[] = [];
  const close = async (): Promise<void> => {
    for (const one of opened.splice(0)) await one.close();
  };
  const documents = async (name: string, durable: boolean): Promise<DocumentStore> => {
    const store = mongoUrl
      ? await openMongoDocumentStore(mongoUrl, { suffix: durable ? `_${name}` : undefined })
      : openSqliteDocumentStore(join(dataFolder, `${name}.sqlite`), { durable });
    opened.push(store);
    return store;
  };
  try {
    await mkdir(dataFolder, { recursive: true, mode: 0o700 });
    const log = await openLog(settings);
    opened.push(log);
    const stamp = await readStamp(log);
    const vaultStore = await documents('vault', true);
    const vault = await openVault(settings, vaultStore, stamp);
    const blobs = await (mongoUrl
      ? openGridFsBlobStore(mongoUrl)
      : openFolderBlobStore(join(dataFolder, 'documents')));
    opened.push(blobs);
    const installation: Installation = {
      ...{ settings, clock, close },
      logger: createLogger(settings.logLevel),
      journal: new Journal(log, vault, ALL_EVENTS),
      store: await documents('read-models', false),
      credentials: await Credentials.open({ store: vaultStore, vault, clock, idleMinutes }),
      files: new FileRoom(blobs, vault),
    };
    if (!stamp) {
      const request = {
        actor: OPERATOR,
        commandId: 'stamp-log',
        input: { installationId: vault.installationId },
      };
      mustAccept(await createPipeline(installation).execute(stampLog, request));
    }
    return installation;
  } catch (error) {
    await close();
    throw error;
  }
}

/** With no `directory`, only the operator can name a party that is already on record. */
export function createPipeline(
  { journal, clock, logger }: Pick<Installation, 'journal' | 'clock' | 'logger'>,
  directory: Directory = async () => false,
): Pipeline {
  return new Pipeline({
    ...{ journal, clock, directory },
    consequences: catalogue.consequences,
    onLogUnavailable: (err) => logger.error({ err }, 'The log is unavailable.'),
  });
}

/** Reads the log as of now, for what must never lag: profiles, accounts and permissions. */
export function logReader({ journal, clock }: Pick<Installation, 'journal' | 'clock'>): ReaderAt {
  return { now: clock(), read: (ref) => journal.read(ref) };
}
