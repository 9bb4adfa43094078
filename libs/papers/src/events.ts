import { paperPurpose } from '@courtroll/courts';
import { accessLevel, code, courtDay, defineEvent, id, plainCode } from '@courtroll/kernel';
import { z } from 'zod';
import { delivery, language, serviceMethod, signatureMethod, wording } from './vocabulary';

/** A participant, another party on record such as an attorney, or anyone else by name. */
export const recipient = z.union([
  z.object({ participantId: id }),
  z.object({ partyId: id }),
  z.object({ name: z.string(), address: z.string().optional() }),
]);
export type Recipient = z.output<typeof recipient>;

const copy = z.object({
  id,
  participantId: id.optional(),
  partyId: id.optional(),
  /** Absent on the court's own copy. */
  name: z.string().optional(),
  /** As printed under the name. It is never a protected one. */
  address: z.string().optional(),
  delivery,
  language,
  /** A copy names its recipient, so it is at least as closed as their part in the case. */
  level: accessLevel,
});
export type IssuedCopy = z.output<typeof copy>;

/** What, in another library, a paper is about: a kind such as `WARRANT`, and its id or number. */
const reference = { kind: plainCode.optional(), reference: z.string().optional() };

const paper = { paperId: id, purpose: paperPurpose, level: accessLevel, sealed: z.boolean() };
const words = { subjectId: id.optional(), wordings: z.array(wording) };

export const signature = z.object({
  method: signatureMethod,
  on: courtDay,
  signer: z.string().optional(),
  /** Printed on the paper, and made with the vault's key, so that nobody can make one up. */
  checkCode: z.string().optional(),
});
export type Signature = z.output<typeof signature>;

const acknowledgement = z.object({ name: z.string(), on: courtDay });

export const PaperIssued = defineEvent('PaperIssued', {
  description: 'A notice, order or form was issued, in these very words, to these people.',
  clear: { ...paper, entry: z.int(), on: courtDay, hearingIds: z.array(id) },
  fields: {
    ...words,
    ...reference,
    heading: z.object({ court: z.string(), caseNumber: z.string(), caption: z.string() }),
    copies: z.array(copy),
    signature: signature.optional(),
    acknowledgement: acknowledgement.optional(),
  },
});

export const CopyStored = defineEvent('CopyStored', {
  description: 'The PDF of one copy was stored. No other is ever made of it.',
  clear: { copyId: id, documentId: id },
});

export const CopyWithdrawn = defineEvent('CopyWithdrawn', {
  description: 'A copy is not to be sent. It stays in the record.',
  clear: { copyId: id },
  fields: { reason: z.string() },
});

export const CopyRestricted = defineEvent('CopyRestricted', {
  description: 'A name or address on a copy has since become confidential, and so has the copy.',
  clear: { copyId: id },
});

export const OrderQueued = defineEvent('OrderQueued', {
  description: 'An order or form was drafted, and waits for a judge.',
  clear: { ...paper, on: courtDay, judge: code.optional(), filedUnsigned: z.boolean() },
  fields: { ...words, ...reference, to: z.array(recipient) },
});

export const OrderRevised = defineEvent('OrderRevised', {
  description: 'The words of an unsigned order were replaced.',
  clear: { paperId: id },
  fields: { wordings: z.array(wording) },
});

export const FormAcknowledged = defineEvent('FormAcknowledged', {
  description: 'The person whom a form is about signed it electronically, before the clerk.',
  clear: { paperId: id, on: courtDay },
  fields: { name: z.string() },
});

const whichOrder = { paperId: id, purpose: paperPurpose, on: courtDay };

export const OrderSigned = defineEvent('OrderSigned', {
  description: 'A judge signed an order, which was docketed and issued with it.',
  clear: { ...whichOrder, entry: z.int(), judge: code.optional() },
  fields: { ...reference, signer: z.string() },
});

export const OrderDeclined = defineEvent('OrderDeclined', {
  description: 'A judge declined to sign an order.',
  clear: whichOrder,
  fields: { ...reference, reason: z.string() },
});

export const OrderWithdrawn = defineEvent('OrderWithdrawn', {
  description: 'An order was taken back before a judge acted on it.',
  clear: whichOrder,
  fields: { ...reference, reason: z.string() },
});

export const ServiceRecorded = defineEvent('ServiceRecorded', {
  description: 'A paper or document was served on someone, or an attempt failed.',
  clear: {
    /** The entry that records it: PROCESS_SERVED, PAPER_SERVED or SERVICE_FAILED. */
    entry: z.int(),
    /** The entry of what was served. */
    servedEntry: z.int(),
    copyId: id.optional(),
    documentId: id.optional(),
    participantId: id.optional(),
    method: serviceMethod,
    on: courtDay,
    isServed: z.boolean(),
    isProcess: z.boolean(),
  },
  fields: {
    partyId: id.optional(),
    name: z.string(),
    isAddressProtected: z.boolean(),
    servedBy: z.string().optional(),
    /** The return or tracking number, or why it failed. */
    note: z.string().optional(),
    proofDocumentId: id.optional(),
  },
});

export const NoticeChoiceMade = defineEvent('NoticeChoiceMade', {
  description: 'A clerk overrode whether someone gets a case’s notices of hearings.',
  clear: { isNoticed: z.boolean() },
  fields: { participantId: id.optional(), partyId: id.optional() },
});

export const PaperLanguageSet = defineEvent('PaperLanguageSet', {
  description: 'A party is to get papers in this language. Recorded on the party.',
  fields: { language },
});
