import { loadProfile } from '@courtroll/courts';
import { logReader, type Installation } from '@courtroll/installation';
import { Converter } from './converter';
import { prepareCourt } from './court';
import { courtOf, type Mapping } from './mapping';
import { RehearsalJournal } from './rehearsal';
import { checkRejectsPath, writeRejects } from './rejects';
import { Tally, type ImportProgress, type ImportReport } from './report';
import { openScratch } from './scratch';
import { spoolFiles } from './source-files';
import { Spool } from './spool';

export interface ImportRequest {
  readonly files: readonly string[];
  readonly mapping: Mapping;
  /** Decides everything as a real run would, and records none of it. */
  readonly dryRun?: boolean;
  /** Where to write the rejected rows, if there are any. */
  readonly rejectsPath?: string;
  readonly onProgress?: (progress: ImportProgress) => void;
}

/** Converts the cases in the files. Throws, having written nothing, if a file cannot be used. */
export async function importFiles(
  real: Installation,
  request: ImportRequest,
): Promise<ImportReport> {
  const { mapping, dryRun = false, rejectsPath } = request;
  if (rejectsPath) await checkRejectsPath(rejectsPath, request.files);
  const { database, close } = openScratch(real.settings.dataFolder);
  try {
    const journal = dryRun ? new RehearsalJournal(real.journal, database) : real.journal;
    const installation = { ...real, journal };
    const [spool, tally] = [new Spool(database), new Tally(request.onProgress)];
    const files = await spoolFiles({ mapping, spool, tally }, request.files);
    tally.counts.codesAdded = await prepareCourt(installation, mapping);
    const court = courtOf(mapping);
    const { currency } = (await loadProfile(logReader(installation), court)).settings;
    await new Converter({ installation, mapping, currency, files, spool, tally }).convertAll();

    for (const { file, line, fault } of spool.rejected()) {
      tally.reject({ file: files[file]?.path ?? '', line, ...fault });
    }
    const { counts, notBalancing, warnings, rejects } = tally;
    const rejectsFile = counts.rejected > 0 ? rejectsPath : undefined;
    if (rejectsFile) await writeRejects(rejectsFile, files, spool);
    return { court, currency, dryRun, ...counts, notBalancing, warnings, rejects, rejectsFile };
  } finally {
    close();
  }
}
