import type { RouteObject } from 'react-router';
import { Loading } from '../ui/Loaded';
import { ProfilePage } from './profile/ProfilePage';
import { UserPage } from './users/UserPage';
import { UsersPage } from './users/UsersPage';

export const adminRoutes: RouteObject[] = [
  { path: 'profile/:table?', element: <ProfilePage /> },
  { path: 'users', element: <UsersPage /> },
  { path: 'users/:id', element: <UserPage /> },
  {
    path: 'explorer',
    hydrateFallbackElement: <Loading />,
    // Its editor is larger than all the rest, and few will open it.
    lazy: async () => ({ Component: (await import('./ExplorerPage')).ExplorerPage }),
  },
];
