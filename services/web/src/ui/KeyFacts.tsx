import type { ReactNode } from 'react';
import classes from './KeyFacts.module.css';

/** The line of facts under a page's title. Those with nothing to show are left out. */
export function KeyFacts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  const facts = Object.entries(of).filter(([, value]) => Boolean(value));
  if (facts.length === 0) return null;
  return (
    <dl className={classes.keyFacts}>
      {facts.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="as-typed">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
