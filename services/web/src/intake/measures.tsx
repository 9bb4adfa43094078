import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { NumberField } from '../forms/fields';
import { useCourt } from '../session/session';

const WEIGHED = graphql(`
  query WeighedOffences($court: String!) {
    court(code: $court) {
      weighedOffences
    }
  }
`);

/** Tells whether an offense's fine goes by weight. */
export function useIsWeighed(): (offence: string | null | undefined) => boolean {
  const { data } = useRead(WEIGHED, { court: useCourt().code });
  return (offence) => data?.court?.weighedOffences.includes(offence?.toUpperCase() ?? '') ?? false;
}

/** The same two boxes serve for both, so the cursor stays put when the offense is matched. */
export function MeasureFields({
  path,
  isWeighed,
}: {
  path: string;
  isWeighed: boolean;
}): ReactNode {
  const [measure, label, width] = isWeighed ? ['weight', 'Weight', 84] : ['speed', 'Speed', 64];
  return (
    <>
      <NumberField path={`${path}.${measure}`} label={label} w={width} />
      <NumberField path={`${path}.${measure}Limit`} label="Limit" w={width} />
    </>
  );
}

/** Without whatever was keyed for the other measure before the offense was changed. */
export function measured<Facts extends object>(facts: Facts, isWeighed: boolean): Facts {
  const other = isWeighed ? 'speed' : 'weight';
  return { ...facts, [other]: null, [`${other}Limit`]: null };
}
