import { randomUUID } from 'node:crypto';
import { courtCode } from '@courtroll/courts';
import { documentsSlice } from '@courtroll/documents';
import { distinct, id, validated, WORKER, type NonEmpty } from '@courtroll/kernel';
import { findCopy, issueOf, storeCopy } from '@courtroll/papers';
import { PaperQueries } from '@courtroll/papers-projection';
import { storePdf } from '@courtroll/paperwork';
import { printPaper, WORD_TYPE, wordFileOf, type Paper } from '@courtroll/printing';
import { Router, type Request, type Response } from 'express';
import { z } from 'zod';
import type { Context } from '../context';
import { fileFor, mayRead, pagesOfCopy, pagesOfPaper } from '../papers/issued';
import type { Services } from '../services';
import { sendDocument } from './documents';
import { asProblem, contextForDownload } from './downloads';
import { HttpProblem } from './problems';

export const MAX_COPIES_IN_BATCH = 100;

const batch = z.object({ court: courtCode, copies: distinct(id, MAX_COPIES_IN_BATCH) });

function notFound(): never {
  throw new HttpProblem(404, 'NOT_FOUND', 'There is no such paper, or you may not see it.');
}

const idsIn = ({ params }: Request): { caseId: string; id: string } =>
  z.object({ caseId: id, id }).safeParse(params).data ?? notFound();

const some = (pages: Paper[]): NonEmpty<Paper> =>
  pages.length > 0 ? (pages as NonEmpty<Paper>) : notFound();

async function pagesAsked(context: Context, request: Request): Promise<NonEmpty<Paper>> {
  const { caseId, id: paperId } = idsIn(request);
  return some(pagesOfPaper(await fileFor(context, caseId), paperId));
}

/** Does the worker's job if the worker has not yet, so that a copy only ever has one file. */
async function sendCopy(context: Context, request: Request, response: Response): Promise<void> {
  const { pipeline, installation } = context.services;
  const { caseId, id: copyId } = idsIn(request);
  let file = await fileFor(context, caseId);
  const { paper, copy } = findCopy(file, copyId) ?? notFound();
  if (!mayRead(file, copy)) notFound();
  if (!copy.documentId) {
    const issue = issueOf(file.stream, paper.paperId) ?? notFound();
    await storePdf(installation.files, { caseId, issue, copy }, async (input) => {
      const request = { actor: WORKER, commandId: randomUUID(), input: input as never };
      const outcome = await pipeline.execute(storeCopy, request);
      if (outcome.accepted || outcome.refusal.kind !== 'BUSY') return outcome.accepted;
      throw new HttpProblem(503, outcome.refusal.code, outcome.refusal.message);
    });
    file = await fileFor(context, caseId);
  }
  const documentId = findCopy(file, copyId)?.copy.documentId;
  const stored = file.state(documentsSlice).find((one) => one.documentId === documentId);
  await sendDocument(context.services, stored ?? notFound(), request, response);
}

async function sendBatch(context: Context, request: Request, response: Response): Promise<void> {
  const given = { court: request.params.court, copies: String(request.query.copies).split(',') };
  const { court, copies } = validated(batch, given);
  const pages: Paper[] = [];
  for (const row of await new PaperQueries(context.reader, context.actor).batch(court, copies)) {
    const file = await fileFor(context, row.caseId);
    const found = findCopy(file, row.id);
    if (found) pages.push(...pagesOfCopy(file, found.paper, found.copy));
  }
  response.type('pdf').send(await printPaper(...some(pages)));
}

const ROUTES: Record<string, typeof sendCopy> = {
  '/papers/cases/:caseId/copies/:id.pdf': sendCopy,
  '/papers/batches/:court.pdf': sendBatch,
  async '/papers/cases/:caseId/papers/:id.pdf'(context, request, response) {
    response.type('pdf').send(await printPaper(...(await pagesAsked(context, request))));
  },
  async '/papers/cases/:caseId/papers/:id.docx'(context, request, response) {
    const bytes = await wordFileOf(await pagesAsked(context, request));
    response.attachment('paper.docx').type(WORD_TYPE).send(bytes);
  },
};

/** Notices and orders. Printing one changes nothing about it, and sends nothing. */
export function issuedPaperRoutes(services: Services): Router {
  const router = Router();
  for (const [path, send] of Object.entries(ROUTES)) {
    router.get(path, async (request, response) => {
      const context = await contextForDownload(services, request, response);
      await send(context, request, response).catch(asProblem);
    });
  }
  return router;
}
