import { manner, outcome } from '@courtroll/courts';
import { choice, courtDay, defineEvent, id, plainCode } from '@courtroll/kernel';
import { z } from 'zod';
import { chargedOffence, circumstances } from './offence';
import { sentenceTerm } from './terms';

/** When a fact took effect, and the docket entry that it stands or falls with. */
const docketed = { on: courtDay, entry: z.int() };

export const chargeStage = choice('ChargeStage', 'Which version of a count this is.', {
  ARREST: 'As the arresting officer charged it.',
  FILED: 'As it was filed with the court.',
  AMENDED: 'As amended.',
  REDUCED: 'As reduced to a lesser offence.',
});
export type ChargeStage = z.output<typeof chargeStage>;

export const finding = choice('Finding', 'What a judge or jury found.', {
  GUILTY: 'Guilty or responsible.',
  NOT_GUILTY: 'Not guilty or not responsible.',
  NOT_GUILTY_INSANITY: 'Not guilty by reason of insanity.',
  MISTRIAL: 'No verdict was reached.',
});

export const sentenceAction = choice('SentenceAction', 'What made a new version of a sentence.', {
  IMPOSED: 'It was imposed.',
  MODIFIED: 'It was reduced or otherwise changed.',
  REVOKED: 'Probation or a suspension was revoked.',
  RESENTENCED: 'The defendant was sentenced again.',
  VACATED: 'It was vacated.',
});
export type SentenceAction = z.output<typeof sentenceAction>;

export const ChargeFiled = defineEvent('ChargeFiled', {
  description: 'A count was brought against one defendant.',
  clear: {
    chargeId: id,
    count: z.int(),
    participantId: id,
    offenceOn: courtDay,
    stage: chargeStage,
    ...chargedOffence.clear,
    ...docketed,
  },
  fields: { ...chargedOffence.fields, circumstances },
});

export const ChargeAmended = defineEvent('ChargeAmended', {
  description: 'A count got a new version.',
  clear: { chargeId: id, stage: chargeStage, ...chargedOffence.clear, ...docketed },
  fields: { ...chargedOffence.fields, reason: z.string().optional() },
});

export const ChargeMoved = defineEvent('ChargeMoved', {
  description: 'A count was severed, and goes on in another case.',
  clear: { chargeId: id, on: courtDay },
  fields: { toCaseId: id },
});

export const PleaEntered = defineEvent('PleaEntered', {
  description: 'A plea was entered to a count, in place of any earlier one.',
  clear: { chargeId: id, plea: plainCode, ...docketed },
  fields: { name: z.string() },
});

export const PleaWithdrawn = defineEvent('PleaWithdrawn', {
  description: 'The plea to a count was withdrawn.',
  clear: { chargeId: id, ...docketed },
  fields: { reason: z.string() },
});

export const VerdictReturned = defineEvent('VerdictReturned', {
  description: 'A judge or jury returned a verdict on a count.',
  clear: { chargeId: id, finding, byJury: z.boolean(), ...docketed },
});

export const DispositionEntered = defineEvent('DispositionEntered', {
  description: 'A count, an issue, the case against one party or the whole case was decided.',
  clear: {
    dispositionId: id,
    chargeId: id.optional(),
    participantId: id.optional(),
    disposition: plainCode,
    outcome,
    manner,
    requiresSentence: z.boolean(),
    /** It decides one issue only, and so leaves the case pending. */
    isPartial: z.boolean(),
    ...docketed,
  },
  fields: { name: z.string(), issue: z.string().optional() },
});

export const DispositionPosted = defineEvent('DispositionPosted', {
  description:
    'A count’s outcome was posted from the courtroom, so that changing it takes two people.',
  clear: { dispositionId: id },
});

export const DispositionVacated = defineEvent('DispositionVacated', {
  description: 'A disposition was set aside.',
  clear: { dispositionId: id, on: courtDay },
  fields: { reason: z.string() },
});

export const SentencePassed = defineEvent('SentencePassed', {
  description: 'A sentence was imposed, or got a new version.',
  clear: {
    sentenceId: id,
    participantId: id,
    chargeId: id.optional(),
    action: sentenceAction,
    ...docketed,
  },
  fields: { terms: z.array(sentenceTerm), reason: z.string().optional() },
});
