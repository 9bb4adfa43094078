import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const gateway = `http://127.0.0.1:${process.env.COURTROLL_PORT ?? 4000}`;

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      // GraphiQL carries directives for a compiler that is not used here.
      onLog: (level, log, report) =>
        log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log),
    },
  },
  server: {
    proxy: {
      '/graphql': gateway,
      '/calendars': gateway,
      '/documents': gateway,
      '^/reports/[\\w-]+\\.\\w+': gateway,
    },
  },
});
