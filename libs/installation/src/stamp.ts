import type { EventStore } from '@courtroll/event-store';
import { envelopeOf } from '@courtroll/journal';
import { defineCommand, defineEvent, id } from '@courtroll/kernel';
import { z } from 'zod';

const FORMAT_VERSION = 1;
const STAMP = { name: 'installation', lastEventOnly: true };

export const LogStamped = defineEvent('LogStamped', {
  description: 'The first event of a log: its format version, and which vault holds its keys.',
  clear: { formatVersion: z.int(), installationId: id },
});

export const stampLog = defineCommand({
  name: 'stampLog',
  description: 'Begins a log.',
  permission: 'EDIT_PROFILE',
  internal: true,
  input: z.object({ installationId: id }),
  result: z.object({}),
  load: async (_, tx) => ({ scope: { court: '*' }, stream: await tx.read(STAMP) }),
  decide({ installationId }, { stream }) {
    if (stream.revision >= 0) throw new Error('The log was begun with another vault.');
    stream.record(LogStamped, { formatVersion: FORMAT_VERSION, installationId });
    return {};
  },
});

/** The id of the installation that a log belongs to, or nothing for a new log. */
export async function readStamp(log: EventStore): Promise<string | undefined> {
  const event = await log.readLast(STAMP.name);
  if (!event) return undefined;
  const { formatVersion, installationId } = LogStamped.schema.parse(envelopeOf(event).clear);
  if (formatVersion !== FORMAT_VERSION) {
    throw new Error(
      `The log has format version ${formatVersion}, and this release reads version ${FORMAT_VERSION}.`,
    );
  }
  return installationId;
}
