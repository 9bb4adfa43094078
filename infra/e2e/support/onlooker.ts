import { Api } from '@courtroll/test-court';
import { waitUntil } from '@courtroll/test-engines';

/**
 * A client that works beside a browser signed in as someone else. An account is promised only its
 * own writes, so this one waits for the projector before and after each request.
 */
export class Onlooker extends Api {
  constructor(url: string, token: string) {
    super(url, Api.withToken(url, token).headers);
  }

  override async post(query: string, variables?: object) {
    await this.caughtUp();
    const reply = await super.post(query, variables);
    await this.caughtUp();
    return reply;
  }

  private caughtUp() {
    return waitUntil('no projection lags', async () => {
      const { projections } = await (await fetch(`${this.url}/readyz`)).json();
      return projections.every(({ built, lagSeconds }) => built && lagSeconds === 0);
    });
  }
}
