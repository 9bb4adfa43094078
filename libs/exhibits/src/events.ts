import { choice, courtDay, defineEvent, id } from '@courtroll/kernel';
import { z } from 'zod';

export const exhibitRuling = choice('ExhibitRuling', 'What became of the offer of an exhibit.', {
  ADMITTED: 'It was admitted in evidence.',
  REFUSED: 'The court refused to admit it.',
  WITHDRAWN: 'The offer was withdrawn.',
});
export type ExhibitRuling = z.output<typeof exhibitRuling>;

export const custodyStatus = choice('CustodyStatus', 'Whether the court answers for an exhibit.', {
  HELD: 'The court answers for it, wherever it is.',
  RETURNED: 'It was given back.',
  DESTROYED: 'It was destroyed.',
});
export type CustodyStatus = z.output<typeof custodyStatus>;

export const ExhibitReceived = defineEvent('ExhibitReceived', {
  description: 'The court took an exhibit into its custody, and numbered and tagged it.',
  clear: { exhibitId: id, on: courtDay },
  fields: {
    number: z.string(),
    tag: z.string(),
    description: z.string(),
    submitterId: id.optional(),
    submitterName: z.string(),
    holder: z.string(),
    /** The case that it was submitted in, if that is another. */
    fromCaseId: id.optional(),
  },
});

export const ExhibitRuledOn = defineEvent('ExhibitRuledOn', {
  description: 'An exhibit was admitted, refused or withdrawn. It stands or falls with its entry.',
  clear: { exhibitId: id, on: courtDay, ruling: exhibitRuling, entry: z.int() },
});

export const ExhibitRelabelled = defineEvent('ExhibitRelabelled', {
  description: 'An exhibit was given another number or description. Its tag stays.',
  clear: { exhibitId: id },
  fields: { number: z.string(), description: z.string(), reason: z.string() },
});

export const ExhibitMoved = defineEvent('ExhibitMoved', {
  description: 'An exhibit changed hands or place, was given back, or was destroyed.',
  clear: { exhibitId: id, on: courtDay, status: custodyStatus },
  fields: { holder: z.string(), reason: z.string() },
});

export const ExhibitShared = defineEvent('ExhibitShared', {
  description: 'An exhibit serves another case too. Recorded on every case that it serves.',
  clear: { exhibitId: id },
  fields: { otherCaseIds: z.array(id) },
});

export const ReclaimInvited = defineEvent('ReclaimInvited', {
  description: 'An exhibit’s submitter was given until a day to collect it.',
  clear: { exhibitId: id, dueOn: courtDay },
});
