import { z } from 'zod';
import { caseTypes, flag, table } from './columns';

export const WARRANT_TABLES = {
  warrantTypes: table('WarrantType', 'A kind of warrant or pick-up order.', {
    makesInactive: flag('Whether a pending case is inactive while one is outstanding.'),
    recalledOnPayment: flag(
      'Whether it is recalled once its subject owes nothing and has no count to appear on.',
    ),
    minimumAge: z.int().min(1).max(25).optional().describe('It cannot name anyone younger.'),
    caseTypes,
  }),
};
