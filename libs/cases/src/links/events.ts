import { choice, defineEvent, id } from '@courtroll/kernel';
import { z } from 'zod';

const CHOSEN_LINKS = {
  CO_DEFENDANT: 'The defendants are charged together.',
  SAME_DEFENDANT: 'The cases are against the same person.',
  SAME_INCIDENT: 'The cases arise from one incident.',
  CITATION_GROUP:
    'The citations are from one stop. Setting or continuing one does the same for all.',
  SAME_FAMILY: 'The cases concern one family.',
  RELATED: 'The cases are related in some other way.',
};

export const chosenLinkKind = choice(
  'ChosenLinkKind',
  'A relationship that a clerk can set.',
  CHOSEN_LINKS,
);

export const linkKind = choice('LinkKind', 'What another case is to this one.', {
  ...CHOSEN_LINKS,
  PARENT: 'This case is consolidated under it.',
  CHILD: 'It is consolidated under this case.',
  SEVERED_FROM: 'This case was severed from it.',
  SEVERED_TO: 'It was severed from this case.',
  TRANSFERRED_FROM: 'This case was transferred from it.',
  TRANSFERRED_TO: 'It carries this case on in another court.',
});
export type LinkKind = z.output<typeof linkKind>;

export const CaseLinked = defineEvent('CaseLinked', {
  description: 'A case was linked to another. Recorded on both.',
  clear: { kind: linkKind },
  fields: { otherId: id },
});

export const CaseUnlinked = defineEvent('CaseUnlinked', {
  description: 'A link between cases was ended. Recorded on both.',
  clear: { kind: linkKind },
  fields: { otherId: id, reason: z.string() },
});
