import { pipeline } from 'node:stream/promises';
import type { Attachment } from '@courtroll/documents';
import { id } from '@courtroll/kernel';
import { Router, type Request, type Response } from 'express';
import type { Services } from '../services';
import { asProblem, contextForDownload } from './downloads';
import { HttpProblem } from './problems';
import { receiveUpload } from './uploads';

const PDF = 'application/pdf';
/** A browser shows these without running anything in them as our page. The rest are saved. */
const SHOWN = [PDF, 'image/jpeg', 'image/png', 'image/gif', 'image/webp'];
const POLICY =
  "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'";

function describe(response: Response, document: Attachment, mustSave: boolean): void {
  const { fileName, mediaType, sizeBytes, sha256 } = document;
  const saved = String(response.attachment(fileName).get('Content-Disposition'));
  if (SHOWN.includes(mediaType) && !mustSave)
    response.set('Content-Disposition', saved.replace('attachment', 'inline'));
  // Express would add a character set, which is not known.
  response.setHeader('Content-Type', mediaType);
  response.set({
    'Content-Length': String(sizeBytes),
    // Some browsers' PDF viewers will not open in a sandbox.
    'Content-Security-Policy': mediaType === PDF ? POLICY : `${POLICY}; sandbox`,
    'Repr-Digest': `sha-256=:${Buffer.from(sha256, 'hex').toString('base64')}:`,
  });
}

export async function sendDocument(
  services: Services,
  document: Attachment,
  request: Request,
  response: Response,
): Promise<void> {
  const { files, logger } = services.installation;
  const { documentId } = document;
  const chunks = files.read(document)[Symbol.asyncIterator]();
  const next = (): Promise<IteratorResult<Buffer>> =>
    chunks.next().catch((err: unknown) => {
      logger.error({ err, documentId }, 'A stored document cannot be read.');
      const message = 'The stored file cannot be read as it was received. Tell your administrator.';
      throw new HttpProblem(500, 'DOCUMENT_UNREADABLE', message);
    });
  // Read before any header is set, so that a file that is lost gets an answer in words.
  const first = await next();
  describe(response, document, 'download' in request.query);
  async function* body(): AsyncGenerator<Buffer> {
    for (let step = first; !step.done; step = await next()) yield step.value;
  }
  // From here a failure can only break the connection: the reader left, or it is logged above.
  await pipeline(body, response).catch(() => response.destroy());
  await chunks.return?.();
}

/** The files of stored documents, in and out. */
export function documentRoutes(services: Services): Router {
  const router = Router();

  // No form can send a PUT, and a script on another site would need a preflight.
  router.put('/documents/uploads/:commandId', async (request, response) => {
    await receiveUpload(await contextForDownload(services, request, response), request, response);
  });

  router.get('/documents/:id', async (request, response) => {
    const context = await contextForDownload(services, request, response);
    const { data: documentId } = id.safeParse(request.params.id);
    const document = documentId && (await context.dockets.attachment(documentId).catch(asProblem));
    if (!document)
      throw new HttpProblem(404, 'NOT_FOUND', 'There is no such document, or you may not see it.');

    await sendDocument(services, document, request, response);
  });
  return router;
}
