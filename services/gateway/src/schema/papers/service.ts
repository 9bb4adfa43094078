import { participantsSlice } from '@courtroll/cases';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent } from '@courtroll/kernel';
import { findCopy, serviceMethod, serviceSlice, type Service } from '@courtroll/papers';
import type { Context } from '../../context';
import { seesAt } from '../../papers/issued';
import { builder } from '../builder';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';

type Shown = Service & { readonly title: string };

/** An attempt is as hidden as what was served, and as the person it was served on. */
async function shown(
  service: Service,
  view: CaseView,
  context: Context,
): Promise<Shown | undefined> {
  const isConfidant = seesAt(context.actor, view, 'NON_PUBLIC');
  const who = view.state(participantsSlice).find(({ id }) => id === service.participantId);
  if (who?.confidential && !isConfidant) return undefined;
  const { paper, copy } = (service.copyId ? findCopy(view, service.copyId) : undefined) ?? {};
  if (copy && !seesAt(context.actor, view, copy.level)) return undefined;
  const served = paper ?? (await context.dockets.attachment(service.documentId ?? ''));
  if (!served) return undefined;
  // A server's return tends to say where they were found.
  const note = isConfidant || !service.isAddressProtected ? service.note : undefined;
  return { ...service, title: served.title, note };
}

const ServiceType = builder.objectRef<Shown>('ServiceAttempt').implement({
  description: 'One attempt to serve one paper or document on one person.',
  fields: (t) => ({
    entryNumber: t.exposeInt('entry', { description: 'The docket entry that records it.' }),
    struck: t.boolean({ description: 'Whether that is struck.', resolve: (one) => !!one.struck }),
    title: t.exposeString('title', { description: 'What was served.' }),
    servedEntryNumber: t.exposeInt('servedEntry', { description: 'The entry of what was served.' }),
    copyId: t.exposeID('copyId', { nullable: true, description: 'The copy, if it was one.' }),
    documentId: t.exposeID('documentId', { nullable: true, description: 'Or else the document.' }),
    recipient: t.exposeString('name', { description: 'On whom.' }),
    method: t.expose('method', { type: enumOf(serviceMethod), description: 'How.' }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    isServed: t.exposeBoolean('isServed', { description: 'False if it failed.' }),
    isProcess: t.exposeBoolean('isProcess', { description: 'Whether it was original process.' }),
    servedBy: t.exposeString('servedBy', { nullable: true, description: 'By whom.' }),
    note: t.exposeString('note', {
      nullable: true,
      description: 'The return, or why it failed. Non-public where their address is protected.',
    }),
    proofPath: t.string({
      nullable: true,
      description: 'Where to GET the stored proof, if there is one that the caller may see.',
      resolve: async ({ proofDocumentId: id }, _, { context }) =>
        id && (await context.dockets.attachment(id)) ? `/documents/${id}` : undefined,
    }),
  }),
});

builder.objectField(CaseRef, 'service', (t) =>
  t.field({
    type: [ServiceType],
    description: 'Every attempt at service that the caller may see, in the order recorded.',
    async resolve(view, _, { context }) {
      const all = view.state(serviceSlice);
      context.budget.spend(all.length);
      return (await Promise.all(all.map((one) => shown(one, view, context)))).filter(isPresent);
    },
  }),
);
