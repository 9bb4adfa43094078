import { createHash } from 'node:crypto';
import { START, type EventStore, type LoggedEvent } from '@courtroll/event-store';
import { defineEvent } from '@courtroll/kernel';
import { ALL_EVENTS, TestCourt } from '@courtroll/test-court';
import { z } from 'zod';
import { Codec } from './codec';
import { envelopeOf } from './envelope';
import { Journal } from './journal';
import { verifyLog } from './verify';

let court: TestCourt;
let events: LoggedEvent[];
let stream: string;

beforeAll(async () => {
  court = await TestCourt.open();
  stream = `case-${await court.openCase()}`;
  events = await court.installation.journal.log.readAll(START, 1000);
});

/** The same log after someone has been at it. */
function logOf(changed: LoggedEvent[]): EventStore {
  return {
    readAll: async (after) => (after === START ? changed : []),
    readStream: async (name) => changed.filter((event) => event.stream === name),
  } as EventStore;
}

const withData = (type: string, change: (data) => unknown) =>
  events.map((event) =>
    event.type === type ? { ...event, data: change(structuredClone(event.data)) } : event,
  );

describe('the stored event', () => {
  it('holds codes and dates in the clear, and all else encrypted', () => {
    const stored = envelopeOf(events.find(({ type }) => type === 'ParticipantAdded')!);

    expect(Object.keys(stored.clear).sort()).toEqual([
      'confidential',
      'on',
      'participantId',
      'role',
      'standing',
    ]);
    expect(stored).toMatchObject({
      schemaVersion: 1,
      court: 'ELM',
      actorId: 'operator',
      effectiveOn: '2026-02-02',
      encrypted: { key: stream },
    });
    expect(JSON.stringify(events)).not.toMatch(/Whitlock|Okafor/i);
  });

  it('is chained by SHA-256 over sorted JSON, which anyone can work out for themselves', () => {
    const sorted = (_, value) =>
      value?.constructor?.name === 'Object'
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value;
    let previousHash = null;

    for (const event of events.filter((one) => one.stream === stream)) {
      const { hash, ...rest } = envelopeOf(event);
      expect(rest.previousHash).toBe(previousHash);
      expect(hash).toBe(createHash('sha256').update(JSON.stringify(rest, sorted)).digest('hex'));
      previousHash = hash;
    }
    expect(previousHash).not.toBeNull();
  });

  it('marks the last event of each command and no other', () => {
    const marked = events.filter((event) => envelopeOf(event).endsCommand);

    expect(marked).toEqual(events.filter(({ type }) => type === 'CommandAnswered'));
    expect(marked).toHaveLength(3);
  });

  it('can be clear only in fields that hold no free text', () => {
    const isFreeText = (schema): boolean => {
      if (schema.meta()?.coded || schema.meta()?.scalar) return false;
      const inner = schema.def.innerType ?? schema.def.element;
      if (inner) return isFreeText(inner);
      return schema.shape
        ? Object.values(schema.shape).some(isFreeText)
        : !['enum', 'boolean', 'number'].includes(schema.type);
    };

    const offenders = ALL_EVENTS.flatMap(({ type, clear }) =>
      Object.keys(clear)
        .filter((name) => isFreeText(clear[name]))
        .map((name) => `${type}.${name}`),
    );

    expect(offenders).toEqual([]);
    expect(isFreeText(z.array(z.object({ note: z.string().optional() })))).toBe(true);
  });
});

describe('a damaged log', () => {
  const damage: [string, () => LoggedEvent[], RegExp][] = [
    [
      'a changed clear field',
      () => withData('ChargeFiled', (data) => ({ ...data, clear: { ...data.clear, count: 2 } })),
      /Event 4 .* has been changed/,
    ],
    [
      'a changed last event',
      () => withData('CaseCaptioned', (data) => ({ ...data, actorId: 'someone' })),
      /Event 5 .* has been changed/,
    ],
    [
      'a removed event',
      () => events.filter(({ type }) => type !== 'ParticipantAdded'),
      /Event 3 .* does not follow/,
    ],
    [
      'data that is not JSON',
      () => withData('ChargeFiled', () => '{"id'),
      /Event 4 .* is unreadable/,
    ],
  ];

  it.each(damage)('fails verification, and decides nothing, with %s', async (_, damaged, fault) => {
    const log = logOf(damaged());

    expect(await verifyLog(log)).toMatchObject({
      intact: false,
      fault: expect.stringMatching(fault),
    });
    await expect(
      new Journal(log, court.installation.journal.vault, ALL_EVENTS).read({ name: stream }),
    ).rejects.toThrow(fault);
  });

  it('fails verification if it ends inside a command', async () => {
    expect(await verifyLog(logOf(events))).toEqual({ intact: true, events: events.length });
    expect(await verifyLog(logOf(events.slice(0, -1)))).toMatchObject({ intact: false });
  });

  it('does not decrypt a box moved from another event', async () => {
    const { encrypted } = envelopeOf(events.find(({ type }) => type === 'CaseOpened')!);

    await expect(
      court.installation.journal.decode(
        withData('CaseCaptioned', (data) => ({ ...data, encrypted })),
      ),
    ).rejects.toThrow('cannot be decrypted');
  });
});

describe('an event of another schema version', () => {
  const first = defineEvent('Noted', { description: '', fields: { text: z.string() } });
  const third = defineEvent('Noted', {
    description: '',
    fields: { lines: z.array(z.string()), urgent: z.boolean() },
    upcasters: [({ text }) => ({ lines: [text] }), (older) => ({ ...older, urgent: false })],
  });
  const keys = new Map([['note-1', Buffer.alloc(32, 1)]]);
  const stored = (type, data) => {
    const place = { id: 'e', type: 'Noted', stream: 'note-1', revision: 0 };
    return {
      ...place,
      position: '1',
      data: new Codec([type]).encode({ ...place, data } as never, keys, {
        previousHash: null,
        endsCommand: true,
      }),
    };
  };

  it('is read through each upcaster since', () => {
    expect(new Codec([third]).decode(stored(first, { text: 'Old' }), keys).data).toEqual({
      lines: ['Old'],
      urgent: false,
    });
  });

  it('is refused, and not misread, by an earlier release', () => {
    expect(() =>
      new Codec([first]).decode(stored(third, { lines: [], urgent: true }), keys),
    ).toThrow('written by a later release');
  });
});
