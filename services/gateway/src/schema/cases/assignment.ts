import { leadOfGroup } from '@courtroll/assignment';
import { linksSlice, unstruck } from '@courtroll/cases';
import { isPresent } from '@courtroll/kernel';
import {
  disqualificationGround,
  disqualificationsSlice,
  type Disqualification,
} from '@courtroll/scheduling';
import { builder } from '../builder';
import { CodedType } from '../courts';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';

const DisqualificationType = builder
  .objectRef<Disqualification>('JudgeDisqualification')
  .implement({
    description: 'A judge who may not sit in a case.',
    fields: (t) => ({
      judge: t.field({
        type: CodedType,
        description: 'The judge.',
        resolve: ({ judge: code, name }) => ({ code, name }),
      }),
      ground: t.expose('ground', {
        type: enumOf(disqualificationGround),
        description: 'How that came about.',
      }),
      on: t.expose('on', { type: 'Day', description: 'When.' }),
      reason: t.exposeString('reason', { description: 'Why.' }),
      entryNumber: t.exposeInt('entry', {
        description: 'Its docket entry. Striking that lifts the bar.',
      }),
    }),
  });

builder.objectFields(CaseRef, (t) => ({
  disqualifiedJudges: t.field({
    type: [DisqualificationType],
    description: 'The judges who may not sit in it.',
    resolve: (view) => unstruck(view.state(disqualificationsSlice)),
  }),
  leadCitation: t.field({
    type: CaseRef,
    nullable: true,
    description:
      'In a citation group: the case with the gravest count, of those that the caller may see.',
    async resolve(view, _, { context }) {
      const links = view.state(linksSlice).all.filter(({ kind }) => kind === 'CITATION_GROUP');
      const others = (await Promise.all(links.map(({ otherId }) => context.case(otherId)))).filter(
        isPresent,
      );
      return others.length > 0 ? leadOfGroup([view, ...others]) : undefined;
    },
  }),
}));
