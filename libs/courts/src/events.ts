import { defineEvent, plainCode, type StreamRef } from '@courtroll/kernel';
import { z } from 'zod';
import { courtSettings } from './settings';
import { tableName } from './tables';

export const courtStream = (code: string): StreamRef => ({ name: `court-${code}` });
export const COURT_LIST: StreamRef = { name: 'courts' };

export const CourtListed = defineEvent('CourtListed', {
  description: 'A court joined the installation.',
  clear: { court: plainCode },
});

export const CourtConfigured = defineEvent('CourtConfigured', {
  description: 'A court’s settings were set.',
  fields: { settings: courtSettings },
});

export const TableRowsSet = defineEvent('TableRowsSet', {
  description: 'Rows were set in a table. Each replaces any with the same code and first day.',
  clear: { table: tableName },
  fields: { rows: z.array(z.looseObject({ code: z.string() })) },
});
