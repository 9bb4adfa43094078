import { Button, Stack, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { client, millisecondsSinceRequest, SESSION_ENDED } from '../api/client';
import { graphql } from '../api/graphql';
import { readOnce } from '../api/read';
import { Loading, Failure } from '../ui/Loaded';
import { Doorway } from './Doorway';
import { PasswordForm } from './PasswordPage';
import { CourtContext, SessionContext, VIEWER, type Viewer } from './session';
import { SignInForm } from './SignInForm';

const SIGN_OUT = graphql(`
  mutation SignOut {
    signOut
  }
`);

const KEEP_ALIVE_MS = 45_000;

function leave(): void {
  sessionStorage.clear();
  location.assign('/');
}

/** Tabs share one session, so signing out must clear the record and the drafts from them all. */
const otherTabs = new BroadcastChannel('courtroll.sign-out');
otherTabs.addEventListener('message', leave);

type Standing =
  { viewer: Viewer } | { viewer?: undefined; why?: string; error?: string } | undefined;

/** Typing counts as activity, though it sends nothing. An idle screen is cleared of the record. */
function useIdleWatch(viewer: Viewer | undefined, onActive: () => void, onIdle: () => void): void {
  useEffect(() => {
    if (!viewer) return undefined;
    const keepAlive = (): void => void (millisecondsSinceRequest() > KEEP_ALIVE_MS && onActive());
    const timer = setInterval(
      () => millisecondsSinceRequest() > viewer.idleMinutes * 60_000 && onIdle(),
      5000,
    );
    const listening = new AbortController();
    for (const type of ['keydown', 'pointerdown', 'wheel'])
      window.addEventListener(type, keepAlive, { signal: listening.signal, passive: true });
    window.addEventListener(SESSION_ENDED, onIdle, { signal: listening.signal });
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, [viewer, onActive, onIdle]);
}

/** Shows its children only to someone signed in, and signs them in at the address they asked for. */
export function SessionGate({ children }: { children: ReactNode }): ReactNode {
  const [standing, setStanding] = useState<Standing>();
  const [chosen, chooseCourt] = useLocalStorage({
    key: 'courtroll.court',
    defaultValue: '',
    getInitialValueInEffect: false,
    sync: false,
  });
  const ask = useCallback(() => {
    readOnce(VIEWER, {}).then(
      ({ viewer }) =>
        setStanding((was) =>
          viewer
            ? { viewer }
            : { why: was?.viewer && 'Your session has ended. Sign in to carry on.' },
        ),
      (error: Error) => setStanding((was) => (was?.viewer ? was : { error: error.message })),
    );
  }, []);
  const lock = useCallback(
    () => setStanding({ why: 'Your session has ended. Sign in to carry on where you were.' }),
    [],
  );
  const signOut = (): void => {
    void client.mutation(SIGN_OUT, {}).then(() => {
      otherTabs.postMessage('signed out');
      leave();
    });
  };
  useEffect(ask, [ask]);
  useIdleWatch(standing?.viewer, ask, lock);

  if (!standing) return <Loading />;
  const { viewer } = standing;
  if (!viewer) {
    return (
      <Doorway title="Sign in">
        {standing.error ? (
          <Failure message={standing.error} onRetry={ask} />
        ) : (
          <SignInForm note={standing.why} onDone={ask} />
        )}
      </Doorway>
    );
  }
  const court = viewer.courts.find(({ code }) => code === chosen) ?? viewer.courts[0];
  if (viewer.mustChangePassword || !court) {
    return (
      <Doorway title={viewer.mustChangePassword ? 'Choose your password' : 'No role yet'}>
        <Stack>
          {viewer.mustChangePassword ? (
            <PasswordForm isOneTime onDone={ask} />
          ) : (
            <Text>Your account has no role in any court. Ask an administrator for one.</Text>
          )}
          <Button variant="subtle" onClick={signOut}>
            Sign out
          </Button>
        </Stack>
      </Doorway>
    );
  }
  return (
    <SessionContext value={{ viewer, chooseCourt, signOut, refresh: ask }}>
      <CourtContext value={court} key={viewer.id}>
        {children}
      </CourtContext>
    </SessionContext>
  );
}
