import { stuckWork, workerStatus } from '@courtroll/agenda';
import type { CaseView } from '@courtroll/dockets-projection';
import { idIn } from '@courtroll/kernel';
import { QUERY_COST } from '../../limits';
import { builder } from '../builder';
import { CourtType } from '../courts';
import { CaseRef } from '../refs';

const MAX_STUCK = 100;

interface Stuck {
  readonly view: CaseView;
  readonly timer: string;
  readonly code: string;
  readonly message: string;
}

const StuckType = builder.objectRef<Stuck>('StuckTask').implement({
  description: 'Something that the worker could not do. It tries again, at least hourly.',
  fields: (t) => ({
    case: t.expose('view', { type: CaseRef, description: 'Its case.' }),
    timer: t.exposeString('timer', { description: 'The name of the timer.' }),
    code: t.exposeString('code', { description: 'The code of the refusal, or FAULT.' }),
    message: t.exposeString('message', { description: 'What stands in the way.' }),
  }),
});

builder.objectFields(CourtType, (t) => ({
  workerLagSeconds: t.int({
    description: 'How long the oldest due task has waited for the worker.',
    async resolve(_, __, { context }) {
      context.budget.spend(QUERY_COST);
      return Math.floor((await workerStatus(context.services.installation)).lagSeconds);
    },
  }),
  stuckTasks: t.field({
    type: [StuckType],
    description: `Those in cases that the caller may see, of the installation’s ${MAX_STUCK} most often tried.`,
    async resolve({ code: court }, _, { context }) {
      context.budget.spend(QUERY_COST);
      const stuck = await stuckWork(context.services.installation.store, MAX_STUCK);
      const shown = stuck.map(async ({ id: stream, setback }) => {
        const view = await context.case(idIn(stream, 'case') ?? '');
        return view?.case.court === court && setback ? [{ ...setback, view }] : [];
      });
      return (await Promise.all(shown)).flat();
    },
  }),
}));
