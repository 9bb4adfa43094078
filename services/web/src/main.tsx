import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './styles.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { Provider } from 'urql';
import { client } from './api/client';
import { routes } from './routes';
import { colours, theme } from './theme';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <MantineProvider theme={theme} cssVariablesResolver={colours} forceColorScheme="light">
      <Provider value={client}>
        <Notifications position="bottom-left" className="no-print" />
        <RouterProvider router={createBrowserRouter(routes)} />
      </Provider>
    </MantineProvider>
  </StrictMode>,
);
