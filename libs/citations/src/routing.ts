import { identifierKey, type Profile, type Row } from '@courtroll/courts';

interface Cited {
  readonly agency: string;
  readonly zone?: string;
  readonly offences: readonly string[];
}

export function routeFor(
  profile: Profile,
  { agency, zone = '', offences }: Cited,
): Row<'citationRoutes'> | undefined {
  const admits = (listed: readonly string[], has: readonly string[]): boolean =>
    listed.length === 0 ||
    listed.some((code) => has.map(identifierKey).includes(identifierKey(code)));
  return profile
    .rows('citationRoutes')
    .toSorted((a, b) => a.order - b.order)
    .find(
      (route) =>
        admits(route.agencies, [agency]) &&
        admits(route.zones, [zone]) &&
        admits(route.offences, offences),
    );
}
