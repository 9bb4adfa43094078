import type { RouteObject } from 'react-router';
import { CitationPage } from './CitationPage';
import { NewCasePage } from './NewCasePage';

export const intakeRoutes: RouteObject[] = [
  { path: 'citations/new', element: <CitationPage /> },
  { path: 'cases/new', element: <NewCasePage /> },
];
