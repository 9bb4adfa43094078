import { notifications } from '@mantine/notifications';

/** Confirms what was just done, on screen and to a screen reader. */
export function announce(message: string): void {
  notifications.show({
    message,
    role: 'status',
    withBorder: true,
    autoClose: 5000,
    styles: { description: { color: 'inherit' } },
  });
}
