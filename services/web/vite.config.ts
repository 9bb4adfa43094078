import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: { outDir: '../../dist/web', emptyOutDir: true, chunkSizeWarningLimit: 5000 },
  server: { proxy: { '/graphql': `http://127.0.0.1:${process.env.COURTROLL_PORT ?? 4000}` } },
});
