import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { inWords } from '../../format/words';
import { Tag, type Tone } from '../../ui/Notice';

const TONES: Record<Schema<'BarStanding'>, Tone> = {
  ACTIVE: 'good',
  INACTIVE: 'neutral',
  SUSPENDED: 'critical',
};

export function Standing({
  admission: { standing, proHacVice },
}: {
  admission: { standing: Schema<'BarStanding'>; proHacVice: boolean };
}): ReactNode {
  return (
    <>
      <Tag tone={TONES[standing]}>{inWords(standing)}</Tag>{' '}
      {proHacVice && <Tag tone="info">Pro hac vice</Tag>}
    </>
  );
}
