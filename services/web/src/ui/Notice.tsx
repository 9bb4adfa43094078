import {
  IconAlertTriangle,
  IconCircleCheck,
  IconInfoCircle,
  IconShieldExclamation,
} from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'critical';

const ICONS = {
  neutral: IconInfoCircle,
  info: IconInfoCircle,
  good: IconCircleCheck,
  warning: IconAlertTriangle,
  critical: IconShieldExclamation,
};

export function Notice({
  tone,
  children,
  ...rest
}: { tone: Tone } & ComponentProps<'div'>): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`notice tone-${tone}`} {...rest}>
      <Icon size={17} aria-hidden />
      <div>{children}</div>
    </div>
  );
}

export function Tag({
  tone = 'neutral',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return <span className={`tag tone-${tone}`}>{children}</span>;
}
