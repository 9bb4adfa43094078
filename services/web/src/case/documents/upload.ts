import { noteWrite, refreshAll, SESSION_ENDED } from '../../api/client';
import type { ChosenFile } from './files';

interface Reply {
  readonly position?: string;
  readonly errors?: { message: string; extensions: { code: string } }[];
}

const NO_ANSWER = 'No answer came. Try again: nothing will be attached twice.';
const ALREADY_SAVED = 'Your earlier attempt was saved after all, as it was then.';

function problemIn(reply: Reply | null): string | undefined {
  if (reply?.position) return void noteWrite(reply.position);
  const [error] = reply?.errors ?? [];
  if (error?.extensions.code === 'UNAUTHENTICATED') window.dispatchEvent(new Event(SESSION_ENDED));
  if (error?.extensions.code !== 'COMMAND_ID_REUSED') return error?.message ?? NO_ANSWER;
  refreshAll();
  return ALREADY_SAVED;
}

/** Resolves to why the file was not attached, if it was not. `fetch` cannot report progress. */
export function upload(
  { commandId, file, title, isNonPublic }: ChosenFile,
  to: { caseId: string; entry: number },
  { signal, onProgress }: { signal: AbortSignal; onProgress(sent: number): void },
): Promise<string | undefined> {
  const level = isNonPublic ? 'NON_PUBLIC' : 'PUBLIC';
  const query = new URLSearchParams({ caseId: to.caseId, entry: String(to.entry), level });
  const request = new XMLHttpRequest();
  request.open('PUT', `/documents/uploads/${commandId}?${query}`);
  request.responseType = 'json';
  // A browser only guesses a type from the name, which the server checks for itself.
  request.setRequestHeader('Content-Type', 'application/octet-stream');
  request.setRequestHeader('Courtroll-File-Name', encodeURIComponent(file.name));
  if (title.trim()) request.setRequestHeader('Courtroll-Title', encodeURIComponent(title));
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  signal.addEventListener('abort', () => request.abort());
  return new Promise((resolve) => {
    request.onloadend = () => resolve(problemIn(request.response as Reply | null));
    request.send(file);
  });
}
