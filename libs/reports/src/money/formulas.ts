import { findProfile, type Profile } from '@courtroll/courts';
import { courtDayOf, joined, type Slice } from '@courtroll/kernel';
import { money, type Fee } from '@courtroll/ledger';
import type { Run } from '../report';

/** The tables as they had been entered by the last day, so that a later edit changes no rerun. */
export async function tablesAtTheTime({ log, profile, to }: Run): Promise<Profile> {
  if (!to) return profile;
  const then = await findProfile(
    {
      now: log.now,
      async read(ref) {
        const stream = await log.read(ref);
        const events = stream
          .eventsAfter(-1)
          .filter(({ recordedAt }) => courtDayOf(recordedAt, profile.settings.timeZone) <= to);
        return {
          revision: events.length - 1,
          eventsAfter: (revision) => events.slice(revision + 1),
          state: <State>(slice: Slice<State>) => events.reduce(slice.evolve, slice.initial),
        };
      },
    },
    profile.code,
  );
  return then ?? profile;
}

function shareIn(profile: Profile, { shares }: Fee, fund: string): string {
  const hasFixed = shares.some(({ fixedCents }) => fixedCents);
  const isAgencys = profile
    .allVersions('agencies')
    .flat()
    .some((agency) => agency.fund === fund);
  const parts = shares
    .filter((share) => share.fund === fund || (share.toCitingAgency && isAgencys))
    .map(({ fund: named, fixedCents, percent, toCitingAgency }) => {
      const amounts = [
        fixedCents ? `${money(profile, fixedCents)} first` : undefined,
        percent ? `${percent}%${hasFixed ? ' of the rest' : ''}` : undefined,
      ];
      const condition =
        named === fund ? 'unless the citing agency has a fund' : 'on its own citations';
      return joined([joined(amounts, ', then '), toCitingAgency && condition]);
    });
  return parts.join(', and ') || 'No share';
}

/** A fund's share of a fee in words, with each change between two days of payment. */
export function formulaOf(
  profile: Profile,
  fee: string,
  fund: string,
  firstOn: string,
  lastOn: string,
): string {
  const versions = profile.versionsOf('fees', fee);
  const first = Math.max(
    0,
    versions.findLastIndex(({ effectiveFrom = '' }) => effectiveFrom <= firstOn),
  );
  const inUse = versions
    .filter(({ effectiveFrom = '' }, at) => at === first || (at > first && effectiveFrom <= lastOn))
    .map((version) => ({ from: version.effectiveFrom, share: shareIn(profile, version, fund) }));
  return inUse
    .filter(({ share }, at) => share !== inUse[at - 1]?.share)
    .map(({ from, share }, at) => (at === 0 ? share : `from ${from}, ${share}`))
    .join('; ');
}
