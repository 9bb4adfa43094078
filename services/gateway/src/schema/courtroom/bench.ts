import { benchWork } from '@courtroll/calendars-projection';
import { isStruck, registerSlice } from '@courtroll/cases';
import { chargesSlice, dispositionOf, liveCharges } from '@courtroll/charges';
import { judgeNotesSlice, judgeNotesStream, photosSlice } from '@courtroll/courtroom';
import { builder } from '../builder';
import { ParticipantType } from '../cases/participants';
import { connection } from '../connection';
import { CourtType } from '../courts';
import { CaseRef } from '../refs';
import { worksOn } from './staff';

builder.objectFields(CaseRef, (t) => ({
  myNotes: t.string({
    nullable: true,
    description:
      'The caller’s own private notes on the case, as a judge. Nobody can read another’s.',
    async resolve({ id }, _, { context }) {
      context.budget.spend(1);
      const tx = context.services.pipeline.consult(context.actor);
      return (await tx.read(judgeNotesStream(tx, id))).state(judgeNotesSlice).text;
    },
  }),
  postedChargeIds: t.idList({
    description: 'The counts whose outcome was posted from the courtroom, and takes two to change.',
    resolve(view) {
      const state = view.state(chargesSlice);
      return liveCharges(state).flatMap(({ id }) => (dispositionOf(state, id)?.isPosted ? id : []));
    },
  }),
}));

builder.objectField(ParticipantType, 'photoPath', (t) =>
  t.string({
    nullable: true,
    description: 'Where to GET their photograph, if they have one that the caller may see.',
    async resolve({ view, id, name }, _, { context }) {
      const documentId = name && view.state(photosSlice)[id];
      if (!documentId) return undefined;
      context.budget.spend(1);
      const photo = await context.dockets.attachment(documentId);
      return photo && !isStruck(view.state(registerSlice), photo.entry)
        ? `/documents/${photo.id}`
        : undefined;
    },
  }),
);

builder.objectField(CourtType, 'benchWork', (t) =>
  connection(t, {
    of: CaseRef,
    description: 'Cases in which the caller has unfinished work from the courtroom to look at.',
    args: { kind: benchWork.describe('What is unfinished.') },
    async resolve({ code }, { kind }, request, context) {
      const page = await context.calendars.withBenchWork(code, kind, request);
      const views = await Promise.all(page.items.map(({ item }) => context.case(item.id)));
      const items = page.items.flatMap(({ key }, at) => {
        const view = views[at];
        return view && worksOn(view, context) ? { item: view, key } : [];
      });
      return { ...page, items };
    },
  }),
);
