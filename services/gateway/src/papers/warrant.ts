import { buffer } from 'node:stream/consumers';
import { caseOnRecord } from '@courtroll/cases';
import { courtTimeOf, joined } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { papersSlice } from '@courtroll/papers';
import { printedDay, type Block, type Paper } from '@courtroll/printing';
import { AS_ISSUED } from '@courtroll/warrants';
import type { Context } from '../context';
import type { ShownWarrant } from '../schema/warrants';
import { pagesOfCopy } from './issued';

const MAX_PHOTO_BYTES = 5_000_000;

/** Less the case and date with which they begin, since those are above them already. */
async function wordsOf(
  { caseId, number }: ShownWarrant,
  context: Context,
): Promise<Paper['blocks']> {
  const file = await caseOnRecord(context.services.pipeline.consult(context.actor), caseId);
  const kept = file
    .state(papersSlice)
    .find(({ kind, reference }) => kind === AS_ISSUED && reference === String(number));
  const [page] = kept?.copies.flatMap((copy) => pagesOfCopy(file, kept, copy)) ?? [];
  return page?.blocks.filter((block) => block && block.kind !== 'facts') ?? [];
}

/** Any kind but JPEG would have to be decoded here, and a small file can hold a vast picture. */
async function photoOf(
  { photoId }: ShownWarrant,
  context: Context,
): Promise<Buffer | 'UNPRINTABLE' | undefined> {
  const photo = photoId && (await context.dockets.attachment(photoId));
  if (!photo) return undefined;
  if (photo.mediaType !== 'image/jpeg' || photo.sizeBytes > MAX_PHOTO_BYTES) return 'UNPRINTABLE';
  return buffer(context.services.installation.files.read(photo));
}

/** The words as issued, under how the warrant stands in the log at this moment. */
export async function warrantPaper(warrant: ShownWarrant, context: Context): Promise<Paper> {
  const { number, status, statusSince, planned, subject, bailCents, agency } = warrant;
  const profile = await context.profile(warrant.case.court);
  const now = `${printedDay(profile.today)}, ${courtTimeOf(context.log.now, profile.settings.timeZone)}`;
  const stands =
    status === 'ACTIVE'
      ? `Active when printed, on ${now}.`
      : `${status} on ${printedDay(statusSince)}. THIS WARRANT ALLOWS NO ARREST.`;
  const ahead = planned.map((step) => `${step.status} from ${printedDay(step.on)}.`);
  const photo = await photoOf(warrant, context);
  const facts = {
    For: subject.name,
    'Case number': warrant.case.number,
    'Ordered by': `${warrant.judgeName}, on ${printedDay(warrant.on)}`,
    'To be served by': agency && profile.nameOf('agencies', agency),
    Bail: bailCents ? money(profile, bailCents) : undefined,
    'Balance today': money(profile, warrant.owingCents),
    Photo: photo === 'UNPRINTABLE' ? 'On file. Only a JPEG of up to 5 MB is printed.' : undefined,
  };
  const signatures: Block = {
    kind: 'signatures',
    labels: ['Judge', 'Served by, with date and place'],
  };
  return {
    court: profile.settings.name,
    title: `${warrant.typeName} ${number}`,
    blocks: [
      { kind: 'stamp', text: joined([stands, ...ahead]) },
      { kind: 'facts', facts, photo: photo === 'UNPRINTABLE' ? undefined : photo },
      ...(await wordsOf(warrant, context)),
      status === 'ACTIVE' && signatures,
    ],
  };
}
