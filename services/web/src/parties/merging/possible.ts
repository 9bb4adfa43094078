import { useRead, type Read } from '../../api/read';
import { useMay } from '../../session/session';
import { LIKELY_MATCHES, type Match } from '../entry/LikelyMatches';
import type { PartyDetails } from '../page/record';

const MAX_IDENTIFIERS = 10;

/** Records that this one resembles and could be merged with. It asks only for those who may merge. */
export function usePossibleDuplicates(party: PartyDetails): Read<Match[]> {
  const { name, birthDate, vehicle } = party;
  const numbers = party.identifiers.filter(({ masked }) => !masked).map(({ value }) => value);
  const sought = {
    first: name?.first,
    middle: name?.middle,
    last: name?.last,
    organisation: name?.organisation,
    birthDate,
    identifiers: [vehicle?.plate, vehicle?.vin, ...numbers]
      .filter((value) => typeof value === 'string')
      .slice(0, MAX_IDENTIFIERS),
  };
  const read = useRead(LIKELY_MATCHES, sought, { pause: !useMay()('MERGE_PARTIES') });
  const isMergeable = ({ party: other }: Match): boolean =>
    other.id !== party.id && other.kind === party.kind && !other.admission === !party.admission;
  return { ...read, data: read.data?.likelyMatches.filter(isMergeable) };
}
