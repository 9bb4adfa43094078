import type { Api } from '@courtroll/test-court';
import { extractText } from 'unpdf';

export async function textOf(pdf: ArrayBuffer | Buffer) {
  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  return text.replace(/\s+/g, ' ');
}

/** A paper's words, or the HTTP status if it is refused. */
export async function paperFor(api: Api, path: string) {
  const response = await api.get(`/papers/${path}.pdf`);
  return response.ok ? textOf(await response.arrayBuffer()) : response.status;
}
