import { SEES_RECEIPTS } from '../cashier/receipts/links';
import { useCitableTypes } from '../intake/citable';
import { useMay, type Permission } from '../session/session';

export interface Destination {
  readonly label: string;
  readonly to: string;
  /** Pressed with Alt. */
  readonly key?: string;
  /** Offered to whoever has any of these. */
  readonly needs: readonly Permission[];
}

const CITATION_ENTRY = '/citations/new';

export const NAVIGATION: readonly { heading?: string; destinations: readonly Destination[] }[] = [
  {
    destinations: [
      { label: 'Home', to: '/', key: '0', needs: ['VIEW_CASES'] },
      { label: 'Cases', to: '/cases', key: 'L', needs: ['VIEW_CASES'] },
      { label: 'Calendar', to: '/calendar', key: 'K', needs: ['VIEW_CASES'] },
      {
        label: 'Courtroom',
        to: '/courtroom',
        key: 'B',
        needs: ['SET_HEARINGS', 'RECORD_OUTCOMES'],
      },
      { label: 'Deadlines', to: '/deadlines', needs: ['VIEW_CASES'] },
      { label: 'Notices and orders', to: '/papers', needs: ['FILE_ENTRIES', 'SIGN_ORDERS'] },
      { label: 'Work lists', to: '/work', key: 'W', needs: ['VIEW_CASES'] },
      { label: 'Warrants', to: '/warrants', needs: ['VIEW_CASES'] },
      { label: 'Bonds', to: '/bonds', needs: ['VIEW_CASES'] },
      { label: 'Attorneys', to: '/attorneys', needs: ['VIEW_CASES'] },
      { label: 'Reports', to: '/reports', needs: ['VIEW_CASES', 'VIEW_BOOKS'] },
    ],
  },
  {
    heading: 'Intake',
    destinations: [
      { label: 'Key a citation', to: CITATION_ENTRY, key: 'C', needs: ['OPEN_CASES'] },
      { label: 'Open a case', to: '/cases/new', key: 'N', needs: ['OPEN_CASES'] },
    ],
  },
  {
    heading: 'Money',
    destinations: [
      { label: 'Cashier', to: '/cashier', key: 'P', needs: ['TAKE_PAYMENTS'] },
      { label: 'Receipts', to: '/receipts', needs: SEES_RECEIPTS },
      { label: 'Books', to: '/books', needs: ['KEEP_BOOKS', 'PAY_OUT', 'VIEW_BOOKS'] },
    ],
  },
  {
    heading: 'Administration',
    destinations: [
      { label: 'Court profile', to: '/profile', needs: ['EDIT_PROFILE', 'MANAGE_USERS'] },
      { label: 'Users', to: '/users', needs: ['MANAGE_USERS'] },
    ],
  },
];

/** Tells whether the user could do anything at a destination. */
export function useIsOffered(): (destination: Destination) => boolean {
  const may = useMay();
  const mayCite = useCitableTypes().length > 0;
  return ({ to, needs }) => needs.some(may) && (to !== CITATION_ENTRY || mayCite);
}
