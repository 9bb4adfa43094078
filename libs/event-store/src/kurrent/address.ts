export interface Address {
  /** The URL without its credentials. */
  readonly url: string;
  readonly credentials?: { readonly username: string; readonly password: string };
}

/** The client quotes its URL in errors and warnings, so it is given the credentials separately. */
export function addressOf(url: string): Address {
  const [, scheme, login, rest] = /^([a-z+]+:\/\/)(?:(.*)@)?(.*)$/.exec(url.trim()) ?? [];
  if (!scheme) throw new Error('The KurrentDB URL is not valid: it must begin with kurrentdb://.');
  if (login === undefined) return { url: scheme + rest };
  const [username = '', ...password] = login.split(':');
  try {
    const credentials = {
      username: decodeURIComponent(username),
      password: decodeURIComponent(password.join(':')),
    };
    return { url: scheme + rest, credentials };
  } catch {
    throw new Error('The KurrentDB URL is not valid: write % in a name or password as %25.');
  }
}
