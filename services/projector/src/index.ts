import { openInstallation, type Settings } from '@courtroll/installation';
import { runProjector, type Projection } from '@courtroll/read-models';

/** Keeps the read models up with the log, on stores of its own, until the signal is aborted. */
export async function serveProjector(
  settings: Settings,
  projections: readonly Projection[],
  signal: AbortSignal,
): Promise<void> {
  const installation = await openInstallation(settings);
  const onFault = (projection: string, err: unknown): void =>
    installation.logger.error(
      { projection, err },
      'A projection has stopped. It will try the same events again.',
    );
  try {
    await runProjector({ ...installation, projections, onFault }, signal);
  } finally {
    await installation.close();
  }
}
