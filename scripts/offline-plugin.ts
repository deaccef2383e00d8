import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Writes the app's manifest, and builds the service worker with the list of files that it stores. */
export const installableApp = (): Plugin[] =>
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/offline',
    filename: 'service-worker.ts',
    // The page registers it, after the first frame.
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*'],
      // Every browser that has service workers takes the fonts as woff2. The plugin lists the manifest itself.
      globIgnores: ['**/*.{woff,ttf,webmanifest}'],
      maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    },
    manifest: {
      name: 'Soliton Lab',
      short_name: 'Soliton Lab',
      description:
        'A playground for nonlinear waves: type an equation, pick a scheme, watch solitons collide.',
      theme_color: '#ffffff',
      background_color: '#f2f5f8',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
