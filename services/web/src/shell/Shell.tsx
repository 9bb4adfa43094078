import { Menu, UnstyledButton } from '@mantine/core';
import { useHotkeys, useWindowEvent, type HotkeyItem } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link, NavLink, Outlet, ScrollRestoration, useLocation, useNavigate } from 'react-router';
import { SearchBox } from '../search/SearchBox';
import { useCourt, useSession } from '../session/session';
import { DialogHost, useDialog } from '../ui/dialogs';
import { HelpDialog } from './HelpDialog';
import { NAVIGATION, useIsOffered, type Destination } from './navigation';
import { OpenCases } from './OpenCases';
import classes from './Shell.module.css';

function HeaderMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <UnstyledButton className={classes.headerButton}>
          {label}
          <IconChevronDown size={14} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>{children}</Menu.Dropdown>
    </Menu>
  );
}

function Header({ destinations }: { destinations: readonly Destination[] }): ReactNode {
  const { viewer, chooseCourt, signOut } = useSession();
  const court = useCourt();
  const { open } = useDialog();
  const showHelp = (): void => open(<HelpDialog destinations={destinations} />);
  useWindowEvent('keydown', ({ key, target }) => {
    if (
      key === '?' &&
      target instanceof Element &&
      !target.closest('input, textarea, select, [role=dialog]')
    )
      showHelp();
  });
  return (
    <header className={`${classes.header} no-print`}>
      <a href="#main" className={classes.skip}>
        Skip to content
      </a>
      <Link to="/" className={classes.brand}>
        Courtroll
      </Link>
      <div role="search" className={classes.search}>
        <SearchBox />
      </div>
      {viewer.courts.length === 1 ? (
        court.name
      ) : (
        <HeaderMenu label={court.name}>
          {viewer.courts.map(({ code, name }) => (
            <Menu.Item key={code} onClick={() => chooseCourt(code)}>
              {name}
            </Menu.Item>
          ))}
        </HeaderMenu>
      )}
      <UnstyledButton className={classes.headerButton} onClick={showHelp}>
        Help
      </UnstyledButton>
      <HeaderMenu label={viewer.name}>
        <Menu.Item component={Link} to="/password">
          Change password
        </Menu.Item>
        <Menu.Item component={Link} to="/explorer">
          API explorer
        </Menu.Item>
        <Menu.Item onClick={signOut}>Sign out</Menu.Item>
      </HeaderMenu>
    </header>
  );
}

export function Shell(): ReactNode {
  const isOffered = useIsOffered();
  const navigate = useNavigate();
  const { code: court } = useCourt();
  const { pathname } = useLocation();
  const main = useRef<HTMLElement>(null);
  const groups = NAVIGATION.map((group) => ({
    ...group,
    destinations: group.destinations.filter(isOffered),
  }));
  const destinations = groups.flatMap((group) => group.destinations);
  useHotkeys(
    destinations.flatMap(({ key, to }): HotkeyItem[] =>
      key
        ? [[`alt+${key}`, () => void navigate(to), { usePhysicalKeys: true, preventDefault: true }]]
        : [],
    ),
    [],
  );

  // A new page starts at its top for a keyboard or screen reader, unless it has put focus in a field.
  useEffect(() => {
    if (!main.current?.contains(document.activeElement))
      main.current?.focus({ preventScroll: true });
  }, [pathname]);

  return (
    <div className={classes.frame}>
      <DialogHost>
        <Header destinations={destinations} />
      </DialogHost>
      <nav aria-label="Main" className={`${classes.nav} no-print`}>
        {groups
          .filter((group) => group.destinations.length > 0)
          .map(({ heading, destinations: links }) => (
            <div key={heading ?? ''}>
              {heading && <div className={classes.heading}>{heading}</div>}
              {links.map(({ label, to, key }) => (
                <NavLink
                  key={to}
                  to={to}
                  end={to === '/' || to === '/cases'}
                  className={classes.link}
                  aria-keyshortcuts={key && `Alt+${key}`}
                >
                  {label}
                </NavLink>
              ))}
            </div>
          ))}
        <OpenCases />
      </nav>
      <main id="main" ref={main} tabIndex={-1} className={classes.main}>
        <DialogHost key={court}>
          <Outlet />
        </DialogHost>
      </main>
      <ScrollRestoration />
    </div>
  );
}
