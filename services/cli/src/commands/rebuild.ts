import { PROJECTIONS } from '@courtroll/projections';
import { rebuild } from '@courtroll/read-models';
import { Argument, Command } from 'commander';
import { requireCourts } from '../courts';
import { dataOption, progressLine, withInstallation, type DataOptions } from '../support';

export function rebuildCommand(): Command {
  return new Command('rebuild')
    .description('build read models again from the log, while the present ones go on being served')
    .addArgument(
      new Argument('[name]', 'one read model (default: all)').choices(
        PROJECTIONS.map(({ name }) => name),
      ),
    )
    .addOption(dataOption())
    .action((name: string | undefined, options: DataOptions) =>
      withInstallation(options, async (installation) => {
        await requireCourts(installation);
        for (const projection of PROJECTIONS.filter((one) => (name ?? one.name) === one.name)) {
          const line = progressLine();
          const began = Date.now();
          let applied = '0';
          await rebuild(installation, projection, ({ events, fraction }) => {
            applied = events.toLocaleString('en-US');
            line.update(`${projection.name}: ${Math.floor(fraction * 100)}%, ${applied} events`);
          });
          line.finish(
            `${projection.name}: rebuilt from ${applied} events in ${((Date.now() - began) / 1000).toFixed(1)} s`,
          );
        }
      }),
    );
}
