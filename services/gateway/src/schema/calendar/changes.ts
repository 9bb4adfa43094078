import { audienceOf, sees } from '@courtroll/access';
import { caseSlice, caseStream, scopeOf } from '@courtroll/cases';
import { callListSlice, callListStream, placesOnList } from '@courtroll/courtroom';
import { courtCode, findProfile } from '@courtroll/courts';
import type { Position } from '@courtroll/event-store';
import { id, unique } from '@courtroll/kernel';
import { findSitting, sittingId, sittingStream } from '@courtroll/scheduling';
import type { Context } from '../../context';
import { builder } from '../builder';
import { argumentsOf } from '../derive';
import { CaseRef } from '../refs';
import { SittingType } from './sittings';

/** Asked of the log, so that a case stops being announced the moment that it is hidden. */
async function visibleCases(context: Context, caseIds: readonly string[]): Promise<string[]> {
  const streams = await Promise.all(
    unique(caseIds).map(async (caseId) => {
      const state = (await context.log.read(caseStream(caseId))).state(caseSlice);
      return state && sees(context.actor, audienceOf(scopeOf(state)))
        ? [caseStream(caseId).name]
        : [];
    }),
  );
  return streams.flat();
}

async function streamsOfSitting(
  context: Context,
  { court, id: wanted }: { court: string; id: string },
): Promise<string[] | undefined> {
  context.calendars.requireAccess(court);
  const profile = await findProfile(context.log, court);
  const sitting = profile && (await findSitting(context.log, profile, wanted));
  if (!sitting) return undefined;
  const list = (await context.log.read(callListStream(court, wanted))).state(callListSlice);
  const caseIds = placesOnList(sitting, list).map(({ caseId }) => caseId);
  const own = [sittingStream(court, wanted).name, callListStream(court, wanted).name];
  return [...own, ...(await visibleCases(context, caseIds))];
}

const POSITION = 'Send it in the Courtroll-After header, and a query will show the change.';

const CaseChange = builder.objectRef<{ position: Position; id: string }>('CaseChange').implement({
  description: 'A case, as of a change to it.',
  fields: (t) => ({
    position: t.expose('position', { type: 'Position', description: POSITION }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'The case.',
      resolve: (change, _, { context }) => context.case(change.id),
    }),
  }),
});

const SittingChange = builder
  .objectRef<{ position: Position; court: string; id: string }>('SittingChange')
  .implement({
    description: 'A sitting, as of a change to it.',
    fields: (t) => ({
      position: t.expose('position', { type: 'Position', description: POSITION }),
      sitting: t.field({
        type: SittingType,
        nullable: true,
        description: 'The sitting.',
        async resolve(change, _, { context }) {
          const profile = await context.profile(change.court);
          const sitting = await findSitting(context.log, profile, change.id);
          return sitting && { ...sitting, profile };
        },
      }),
    }),
  });

const oneCase = argumentsOf({ id: id.describe('The case.') });
const oneSitting = argumentsOf({ court: courtCode, id: sittingId });

builder.subscriptionFields((t) => ({
  caseChanged: t.field({
    type: CaseChange,
    description: 'One message at once, and another after each change to the case.',
    args: oneCase.args,
    subscribe: (_, given, carrier) =>
      carrier.context.services.subscriptions.subscribe(carrier, async (context) => {
        const streams = await visibleCases(context, [oneCase.parse(given).id]);
        return streams.length > 0 ? streams : undefined;
      }),
    resolve: (position: Position, given) => ({ position, ...oneCase.parse(given) }),
  }),
  sittingChanged: t.field({
    type: SittingChange,
    description:
      'One message at once, and another after each change to the sitting, its list, or a case on it that the caller may see.',
    args: oneSitting.args,
    subscribe: (_, given, carrier) =>
      carrier.context.services.subscriptions.subscribe(carrier, (context) =>
        streamsOfSitting(context, oneSitting.parse(given)),
      ),
    resolve: (position: Position, given) => ({ position, ...oneSitting.parse(given) }),
  }),
}));
