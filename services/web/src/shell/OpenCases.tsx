import { CloseButton } from '@mantine/core';
import { useSessionStorage, type UseStorageReturnValue } from '@mantine/hooks';
import { useEffect, type ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useSession } from '../session/session';
import classes from './Shell.module.css';

const MAX_OPEN = 8;

interface OpenCase {
  readonly id: string;
  readonly number: string;
}

function useOpenCases(): UseStorageReturnValue<OpenCase[]> {
  const { viewer } = useSession();
  return useSessionStorage<OpenCase[]>({
    key: `courtroll.open.${viewer.id}`,
    defaultValue: [],
    getInitialValueInEffect: false,
  });
}

/** Keeps a case in the side bar while the user works on others. */
export function useKeepOpen({ id, number }: OpenCase): void {
  const [, setOpen] = useOpenCases();
  useEffect(() => {
    setOpen((open) => {
      const isThere = open.some((one) => one.id === id);
      return isThere
        ? open.map((one) => (one.id === id ? { id, number } : one))
        : [...open, { id, number }].slice(-MAX_OPEN);
    });
  }, [id, number, setOpen]);
}

export function OpenCases(): ReactNode {
  const [open, setOpen] = useOpenCases();
  if (open.length === 0) return null;
  return (
    <div>
      <div className={classes.heading}>Recently opened</div>
      {open.map(({ id, number }) => (
        <div key={id} className={classes.openCase}>
          <NavLink to={`/cases/${id}`} className={classes.link}>
            {number}
          </NavLink>
          <CloseButton
            size={24}
            iconSize={14}
            aria-label={`Remove ${number} from this list`}
            onClick={() => setOpen(open.filter((one) => one.id !== id))}
          />
        </div>
      ))}
    </div>
  );
}
