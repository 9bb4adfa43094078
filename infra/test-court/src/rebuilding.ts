import { EVERYTHING, findEvery } from '@courtroll/document-store';
import { rebuild } from '@courtroll/read-models';
import { PROJECTIONS, type TestCourt } from './test-court';

type Contents = Record<string, unknown[]>;

async function contents(court: TestCourt): Promise<Contents> {
  const view = court.readModels.view();
  const found: Contents = {};
  for (const collection of PROJECTIONS.flatMap(({ collections }) => collections)) {
    found[collection.name] = await findEvery(view, collection, EVERYTHING);
  }
  return found;
}

/** Every document of every read model, before and after a rebuild. The rebuilt ones stay. */
export async function liveAndRebuilt(
  court: TestCourt,
): Promise<{ live: Contents; rebuilt: Contents }> {
  await court.project();
  const live = await contents(court);
  for (const projection of PROJECTIONS) await rebuild(court.installation, projection);
  return { live, rebuilt: await contents(court) };
}
