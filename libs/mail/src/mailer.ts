import { z } from 'zod';

const TIMEOUT_MS = 10_000;

/** One bare address, so that nothing typed can add a recipient or a header. */
export const emailAddress = z
  .string()
  .trim()
  .max(254)
  .pipe(z.email('must be one email address, such as name@example.org'));

export interface Letter {
  readonly senderName: string;
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly attachments: readonly { readonly filename: string; readonly content: Buffer }[];
}

/** It keeps only a code, since a mail server's own words may quote the recipient. */
export class MailNotSent extends Error {
  constructor(readonly code: string) {
    super(`The mail server did not take the message (${code}).`);
    this.name = 'MailNotSent';
  }
}

export type Mailer = (letter: Letter) => Promise<void>;

export function smtpMailer({ url, from }: { url: string; from: string }): Mailer {
  const server = new URL(url);
  for (const stage of ['connectionTimeout', 'greetingTimeout', 'socketTimeout'])
    if (!server.searchParams.has(stage)) server.searchParams.set(stage, String(TIMEOUT_MS));

  return async ({ senderName, attachments, ...letter }) => {
    const { createTransport } = await import('nodemailer');
    try {
      await createTransport(server.href).sendMail({
        ...letter,
        from: { name: senderName, address: from },
        attachments: [...attachments],
      });
    } catch (error) {
      throw new MailNotSent((error as { code?: string }).code ?? 'UNKNOWN');
    }
  };
}
