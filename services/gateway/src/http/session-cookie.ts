import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

/** Browsers share cookies across ports, so two installations on one host need different names. */
export class SessionCookie {
  private readonly name: string;
  private readonly options: CookieOptions;

  constructor(
    installationId: string,
    private readonly request: Request,
    private readonly response: Response,
  ) {
    this.name = `${request.secure ? '__Host-' : ''}courtroll-${installationId.slice(0, 8)}`;
    this.options = { httpOnly: true, sameSite: 'strict', secure: request.secure, path: '/' };
  }

  get secret(): string | undefined {
    return parse(this.request.headers.cookie ?? '')[this.name];
  }

  set(secret: string): void {
    this.response.cookie(this.name, secret, this.options);
  }

  clear(): void {
    this.response.clearCookie(this.name, this.options);
  }
}
