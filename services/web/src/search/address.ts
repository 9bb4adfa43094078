import { newCommandId } from '../api/commands';
import { useSession } from '../session/session';

/** As many as the shortest license numbers have. A Social Security number has nine. */
const IDENTIFYING_DIGITS = 7;
const STAND_IN = /^\(withheld [0-9a-f]{8}\)$/;

export const WITHHELD_ADVICE =
  'This search was for a personal number, which is never put in a link. Type it again.';

/** True of what `read` gives back in another tab, or to another user. */
export const isWithheld = (text: string): boolean => STAND_IN.test(text);

export interface AddressText {
  write(text: string): string;
  read(written: string): string;
}

/**
 * An address ends up in the browser's history, in proxy logs and in mail. So search text that could
 * be a personal number stays in this tab until sign-out, and the address has a stand-in for it.
 */
export function useAddressText(): AddressText {
  const { viewer } = useSession();
  const keyOf = (standIn: string): string => `courtroll.search.${viewer.id}.${standIn}`;
  return {
    write(text) {
      if (isWithheld(text) || text.replace(/\D/g, '').length < IDENTIFYING_DIGITS) return text;
      const standIn = `(withheld ${newCommandId().slice(0, 8)})`;
      sessionStorage.setItem(keyOf(standIn), text);
      return standIn;
    },
    read: (written) => sessionStorage.getItem(keyOf(written)) ?? written,
  };
}
