import { randomUUID } from 'node:crypto';
import { admitDocument, attachDocument } from '@courtroll/documents';
import { checkSize } from '@courtroll/file-room';
import { refuse, Refused, validated, type Refusal } from '@courtroll/kernel';
import { commandIdField, mustAccept } from '@courtroll/pipeline';
import type { Request, Response } from 'express';
import type { Context } from '../context';
import { UPLOAD_SILENCE_MS } from '../limits';
import { HttpProblem } from './problems';

/** By a refusal's code, or else its kind. */
const STATUSES: Partial<Record<string, number>> = {
  FILE_TOO_LARGE: 413,
  FILE_KIND_NOT_KEPT: 415,
  FILE_IS_NOT_AS_CLAIMED: 415,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BLOCKED: 409,
  DUPLICATE: 409,
  BUSY: 503,
};

function problemOf({ kind, code, message }: Refusal): HttpProblem {
  return new HttpProblem(STATUSES[code] ?? STATUSES[kind] ?? 400, code, message);
}

/** Names and titles can be personal, so they travel in headers and stay out of proxies' logs. */
function textIn(request: Request, header: string): string | undefined {
  const value = request.get(header);
  try {
    if (value && /[^ -~]/.test(value)) throw new URIError();
    return value && decodeURIComponent(value);
  } catch {
    return refuse('INVALID', 'INVALID_INPUT', `${header} must be percent-encoded UTF-8.`);
  }
}

async function attach(context: Context, request: Request): Promise<Record<string, unknown>> {
  const { files } = context.services.installation;
  const { commandId } = validated(commandIdField, request.params);
  const placing = validated(admitDocument.input, {
    caseId: request.query.caseId,
    entry: request.query.entry && Number(request.query.entry),
    level: request.query.level,
    fileName: textIn(request, 'Courtroll-File-Name'),
    title: textIn(request, 'Courtroll-Title'),
  });
  // Under an id of its own, so that even a repeat has the sender's right checked first.
  const trial = { commandId: randomUUID(), input: placing, dryRun: true };
  mustAccept(await context.execute(admitDocument, trial));
  checkSize(Number(request.get('content-length') ?? 0));

  const stored = await files.keep(request.iterator({ destroyOnReturn: false }), {
    fileName: placing.fileName,
    mediaType: request.get('content-type'),
  });
  const input = { ...placing, ...stored };
  const outcome = await context.execute(attachDocument, { commandId, input });
  // When the log did not answer, the command may yet be in it, and its file must then be there.
  // A repeat can be of this very upload, if its append was tried again after it had gone through.
  const isUnused = outcome.accepted
    ? outcome.result.documentId !== stored.documentId
    : outcome.refusal.code !== 'LOG_UNAVAILABLE';
  if (isUnused) await files.discard(stored.documentId);
  const { result, position, repeated } = mustAccept(outcome);
  const { sha256, sizeBytes, mediaType } = stored;
  return { ...result, sha256, sizeBytes, mediaType, position, repeated };
}

export async function receiveUpload(
  context: Context,
  request: Request,
  response: Response,
): Promise<void> {
  request.setTimeout(UPLOAD_SILENCE_MS);
  try {
    const answer = await attach(context, request);
    response.status(answer.repeated ? 200 : 201).json(answer);
  } catch (error) {
    if (error instanceof Refused) throw problemOf(error.refusal);
    // A sender who went away is no fault of the service, and cannot be answered.
    if (!request.readableAborted) throw error;
  } finally {
    // A browser reads no answer until it has sent everything, so the rest is let fall.
    request.resume();
  }
}
