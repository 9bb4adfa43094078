import { whichReceipt } from '@courtroll/cashiering';
import { courtCode } from '@courtroll/courts';
import { id } from '@courtroll/kernel';
import { printPaper, type Paper } from '@courtroll/printing';
import { warrantNumber } from '@courtroll/warrants';
import { Router } from 'express';
import { z } from 'zod';
import type { Context } from '../context';
import { demandPaper } from '../papers/demand';
import { debtorNoticePaper, planNoticePaper } from '../papers/late-notice';
import { agreementPaper } from '../papers/plan';
import { receiptPaper } from '../papers/receipt';
import { warrantPaper } from '../papers/warrant';
import { planShown, type PlanShown } from '../schema/money/shown';
import { warrantShown } from '../schema/warrants';
import type { Services } from '../services';
import { asProblem, contextForDownload } from './downloads';
import { issuedPaperRoutes } from './issued-papers';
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
  '/papers/warrants/:court/:number/warrant.pdf': async ({ court, number }, context) => {
    const asked = z.object({ court: courtCode, number: warrantNumber });
    const { data } = asked.safeParse({ court, number: Number(number) });
    const warrant = data && (await warrantShown(data.court, data.number, context));
    return warrant && warrantPaper(warrant, context);
  },
  '/papers/plans/:id/agreement.pdf': ofPlan(agreementPaper),
  '/papers/plans/:id/late-notice.pdf': ofPlan(planNoticePaper),
  '/papers/cases/:id/debtors/:debtorId/late-notice.pdf': async (parameters, context) => {
    const { data } = z.object({ id, debtorId: id }).safeParse(parameters);
    const view = data && (await context.case(data.id));
    return view && debtorNoticePaper(view, data.debtorId, context);
  },
};

/** PDFs. Printing one records nothing. */
export function paperRoutes(services: Services): Router {
  const router = Router().use(issuedPaperRoutes(services));
  for (const [path, compose] of Object.entries(PAPERS)) {
    router.get(path, async (request, response) => {
      const context = await contextForDownload(services, request, response);
      const paper = await compose(request.params, context).catch(asProblem);
      if (!paper)
        throw new HttpProblem(404, 'NOT_FOUND', 'There is no such paper, or you may not see it.');
      response.type('pdf').send(await printPaper(paper));
    });
  }
  return router;
}
