import { code, defineEvent, type StreamRef } from '@courtroll/kernel';
import { z } from 'zod';

export const CommandAnswered = defineEvent('CommandAnswered', {
  description: 'Ends every command, and holds the answer that a repeat of it gets.',
  clear: {
    command: code,
    inputDigest: code,
    result: z.record(z.string(), z.unknown()).meta({ coded: true }),
  },
});

export const ValueClaimed = defineEvent('ValueClaimed', {
  description: 'A unique value was taken. The stream is named by its keyed digest.',
  clear: { kind: code },
});

export const AccessNarrowed = defineEvent('AccessNarrowed', {
  description: 'The command hid something. No read model is served until it has applied it.',
});

export const RESTRICTIONS: StreamRef = { name: 'restrictions', lastEventOnly: true };

export const PIPELINE_EVENTS = [CommandAnswered, ValueClaimed, AccessNarrowed];
