import { permits } from '@courtroll/access';
import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import { whichReceipt } from '@courtroll/cashiering';
import { refuse, validated } from '@courtroll/kernel';
import { emailAddress, MailNotSent, type Letter } from '@courtroll/mail';
import { printPaper } from '@courtroll/printing';
import { z } from 'zod';
import type { Context } from '../../context';
import { waitDemandedBy } from '../../http/admission';
import { receiptPaper } from '../../papers/receipt';
import { builder } from '../builder';
import { catchingRefusal, orRefusal } from '../outcomes';
import { ReceiptType } from './receipts';

const request = z.object({ ...whichReceipt, to: emailAddress });

const EmailSent = builder.objectRef<{ to: string }>('EmailSent').implement({
  description: 'A message that the mail server took.',
  fields: (t) => ({ to: t.exposeString('to', { description: 'The address.' }) }),
});

/** Only the attachment says who paid, or for what. */
async function letterOf(receipt: ReceiptDocument, to: string, context: Context): Promise<Letter> {
  const paper = await receiptPaper(receipt, context);
  return {
    to,
    senderName: paper.court,
    subject: `${paper.title} from ${paper.court}`,
    text: `Your receipt is attached.\n\n${paper.court}\n`,
    attachments: [{ filename: `receipt-${receipt.number}.pdf`, content: await printPaper(paper) }],
  };
}

async function emailReceipt(given: unknown, context: Context): Promise<{ to: string }> {
  const { court, receiptNumber, to } = validated(request, given);
  const { actor, services } = context;
  const { mailer, mailLimiter, installation } = services;
  if (!permits(actor, 'TAKE_PAYMENTS', { court }))
    refuse('FORBIDDEN', 'NOT_PERMITTED', 'Your roles do not let you send receipts.');
  if (!mailer) refuse('BLOCKED', 'MAIL_NOT_SET_UP', 'This installation has no mail server.');
  const receipt =
    (await context.cashOffice.receipt(court, receiptNumber)) ??
    refuse('NOT_FOUND', 'UNKNOWN_RECEIPT', 'There is no such receipt.', 'receiptNumber');
  const wait = await waitDemandedBy(mailLimiter, actor.id);
  if (wait !== undefined)
    refuse('BUSY', 'TOO_MANY_EMAILS', `Too many emails. Try again in ${wait} s.`);

  const about = { actorId: actor.id, court, receiptNumber };
  try {
    await mailer(await letterOf(receipt, to, context));
  } catch (error) {
    if (!(error instanceof MailNotSent)) throw error;
    installation.logger.warn({ ...about, code: error.code }, 'A receipt could not be emailed.');
    refuse('BUSY', 'MAIL_NOT_SENT', `${error.message} Check the address, or print the receipt.`);
  }
  installation.logger.info(about, 'A receipt was emailed.');
  return { to };
}

builder.objectField(ReceiptType, 'canBeEmailed', (t) =>
  t.boolean({
    description: 'Whether there is a mail server, and the caller may use it for this.',
    resolve: ({ court }, _, { context }) =>
      context.services.mailer !== undefined && permits(context.actor, 'TAKE_PAYMENTS', { court }),
  }),
);

const outcome = orRefusal('EmailOutcome', EmailSent);

builder.mutationField('emailReceipt', (t) =>
  t.field({
    type: outcome,
    description:
      'Emails a receipt’s PDF, as the caller may see it. It changes no record, and a repeat sends it again.\n\nNeeds the permission TAKE_PAYMENTS.',
    args: {
      court: t.arg.string({ required: true, description: 'The court.' }),
      receiptNumber: t.arg.int({ required: true, description: 'The number of the receipt.' }),
      to: t.arg.string({ required: true, description: 'One address. It is not kept.' }),
    },
    resolve: (_, given, { context }) => catchingRefusal(() => emailReceipt(given, context)),
  }),
);
