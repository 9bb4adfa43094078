import { whichReceipt } from '@courtroll/cashiering';
import { id, Refused } from '@courtroll/kernel';
import { printPaper, type Paper } from '@courtroll/printing';
import { ReadModelBehind } from '@courtroll/read-models';
import { Router } from 'express';
import { z } from 'zod';
import { Context } from '../context';
import { demandPaper } from '../papers/demand';
import { agreementPaper, lateNoticePaper } from '../papers/plan';
import { receiptPaper } from '../papers/receipt';
import { planShown, type PlanShown } from '../schema/money/shown';
import type { Services } from '../services';
import { admit } from './admission';
import { HttpProblem } from './problems';

type Parameters = Readonly<Record<string, unknown>>;
type Compose<Subject> = (subject: Subject, context: Context) => Promise<Paper | undefined>;

function ofReceipt(compose: typeof demandPaper): Compose<Parameters> {
  return async ({ court, number }, context) => {
    const { data } = z.object(whichReceipt).safeParse({ court, receiptNumber: Number(number) });
    const receipt = data && (await context.cashOffice.receipt(data.court, data.receiptNumber));
    return receipt && compose(receipt, context);
  };
}

function ofPlan(compose: Compose<PlanShown>): Compose<Parameters> {
  return async (parameters, context) => {
    const { data: planId } = id.safeParse(parameters.id);
    const plan = planId ? await planShown(planId, context) : undefined;
    return plan && compose(plan, context);
  };
}

const PAPERS: Record<string, Compose<Parameters>> = {
  '/papers/receipts/:court/:number/receipt.pdf': ofReceipt(receiptPaper),
  '/papers/receipts/:court/:number/demand.pdf': ofReceipt(demandPaper),
  '/papers/plans/:id/agreement.pdf': ofPlan(agreementPaper),
  '/papers/plans/:id/late-notice.pdf': ofPlan(lateNoticePaper),
};

function asProblem(error: unknown): never {
  if (error instanceof Refused && error.refusal.kind === 'FORBIDDEN')
    throw new HttpProblem(403, 'FORBIDDEN', error.message);
  if (error instanceof ReadModelBehind)
    throw new HttpProblem(503, 'READ_MODEL_BEHIND', error.message);
  throw error;
}

/** PDFs. They are read through the same context as GraphQL, and printing one records nothing. */
export function paperRoutes(services: Services): Router {
  const router = Router();
  for (const [path, compose] of Object.entries(PAPERS)) {
    router.get(path, async (request, response) => {
      response.set('Cache-Control', 'no-store');
      const context = new Context(services, await admit(services, request, response));
      if (!context.caller || context.caller.mustChangePassword) {
        throw new HttpProblem(401, 'UNAUTHENTICATED', 'Sign in, or send a bearer token.', {
          'WWW-Authenticate': 'Bearer',
        });
      }
      const paper = await compose(request.params, context).catch(asProblem);
      if (!paper)
        throw new HttpProblem(404, 'NOT_FOUND', 'There is no such paper, or you may not see it.');
      response.type('pdf').send(await printPaper(paper));
    });
  }
  return router;
}
