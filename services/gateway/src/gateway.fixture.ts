import { issueProgramToken } from '@courtroll/installation';
import { runProjector } from '@courtroll/read-models';
import { Api, PROJECTIONS, TestCourt, testProfile } from '@courtroll/test-court';
import { startGateway } from './server';

/** A gateway and a projector on a test court, for the `describe` block that calls this. */
export function useGateway(
  environment: Record<string, string> = {},
  profiles = [testProfile(), testProfile('OAK')],
) {
  const stop = new AbortController();
  let closing: () => Promise<unknown>;
  const running = {
    court: undefined as unknown as TestCourt,
    anonymous: undefined as unknown as Api,
    as: async (role: string, court = 'ELM') =>
      Api.withToken(
        running.anonymous.url,
        await issueProgramToken(running.court.installation, [court], role),
      ),
  };
  beforeAll(async () => {
    const settings = { COURTROLL_PORT: '0', COURTROLL_READ_WAIT_MS: '30000', ...environment };
    running.court = await TestCourt.open(profiles, settings);
    const { installation } = running.court;
    const projecting = runProjector(
      { ...installation, projections: PROJECTIONS, onFault: (_, error) => console.error(error) },
      stop.signal,
    );
    const gateway = await startGateway({ installation, projections: PROJECTIONS });
    running.anonymous = new Api(gateway.url);
    closing = () => gateway.stop().then(() => (stop.abort(), projecting));
  });
  afterAll(() => closing());
  return running;
}
