import { Modal, type ModalProps } from '@mantine/core';
import { createContext, Fragment, use, useRef, useState, type ReactNode } from 'react';

interface Dialogs {
  /** The dialog keeps the props it was opened with, and so the revision that the user saw. */
  open(dialog: ReactNode): void;
  close(): void;
}

const DialogContext = createContext<Dialogs | undefined>(undefined);

export function useDialog(): Dialogs {
  const dialogs = use(DialogContext);
  if (!dialogs) throw new Error('There is no DialogHost here.');
  return dialogs;
}

/** Shows one dialog at a time, with the court and other contexts of the place where it is put. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<{ dialog: ReactNode; serial: number }>({
    dialog: null,
    serial: 0,
  });
  const opener = useRef<Element | null>(null);
  const show = (dialog: ReactNode): void =>
    setShown(({ serial }) => ({ dialog, serial: serial + 1 }));
  const dialogs: Dialogs = {
    open(dialog) {
      const focused = document.activeElement;
      // A menu's item is gone by the time the dialog closes, so focus goes back to the menu's button.
      const menuButton = document.getElementById(
        focused?.closest('[role=menu]')?.getAttribute('aria-labelledby') ?? '',
      );
      if (!shown.dialog) opener.current = menuButton ?? focused;
      show(dialog);
    },
    close() {
      show(null);
      setTimeout(() => {
        if (document.activeElement === document.body && opener.current instanceof HTMLElement)
          opener.current.focus();
      });
    },
  };
  return (
    <DialogContext value={dialogs}>
      {children}
      <Fragment key={shown.serial}>{shown.dialog}</Fragment>
    </DialogContext>
  );
}

/** A click outside does not close it: that is too easy a way to lose what was typed. */
export function Dialog({
  title,
  size = 'lg',
  children,
}: Pick<ModalProps, 'title' | 'size' | 'children'>): ReactNode {
  const { close } = useDialog();
  return (
    <Modal
      opened
      onClose={close}
      title={title}
      size={size}
      closeOnClickOutside={false}
      returnFocus={false}
    >
      {children}
    </Modal>
  );
}
