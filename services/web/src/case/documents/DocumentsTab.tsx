import type { ReactNode } from 'react';
import { DocumentsPanel } from './DocumentsPanel';
import { ExhibitsPanel } from './exhibits/ExhibitsPanel';

export function DocumentsTab(): ReactNode {
  return (
    <>
      <DocumentsPanel />
      <ExhibitsPanel />
    </>
  );
}
