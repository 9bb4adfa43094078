import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import classes from './TabBar.module.css';

export interface Tab {
  readonly to: string;
  readonly label: string;
  /** Not shown if it is zero. */
  readonly count?: number;
}

/** Tabs that are links, so that each has an address of its own. */
export function TabBar({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  return (
    <nav aria-label={label} className={`${classes.tabs} no-print`}>
      {tabs.map(({ to, label: name, count = 0 }) => (
        <NavLink key={to} to={to} end>
          {name}{' '}
          {count > 0 && <span className={classes.count}>{count.toLocaleString('en-US')}</span>}
        </NavLink>
      ))}
    </nav>
  );
}
