import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';
import { libraryNotices, noteLibraries } from './scripts/notices-plugin.ts';
import { installableApp } from './scripts/offline-plugin.ts';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the built folder work under any sub-path.
  base: './',
  plugins: [assemblyScript(), react(), tailwindcss(), libraryNotices(), !isSsrBuild && installableApp()],
  worker: { format: 'es', plugins: () => [assemblyScript(), noteLibraries()] },
  define: isSsrBuild ? {} : { global: 'globalThis' },
  // The command line is bundled whole, so that it runs without node_modules.
  ssr: isSsrBuild ? { noExternal: true, external: ['@playwright/test'] } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', target: 'node20', copyPublicDir: false }
    : { outDir: 'dist/page', target: 'es2022', chunkSizeWarningLimit: 2000 },
  test: {
    include: ['{src,workers}/**/*.test.ts'],
    // Tests named *.full.test.ts take minutes, and run under `npm run test:full`.
    exclude: process.env.FULL ? [] : ['**/*.full.test.ts'],
    testTimeout: process.env.FULL ? 1_800_000 : 120_000,
    isolate: false,
    maxWorkers: '100%',
  },
}));
