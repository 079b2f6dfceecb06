import type { Plugin, PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Has the browser itself refuse any request to another origin, whatever a dependency may try. */
const ownOriginOnly: Plugin = {
  name: 'own-origin-only',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: {
        'http-equiv': 'Content-Security-Policy',
        content: "default-src 'self' blob: data: 'unsafe-inline' 'unsafe-eval'",
      },
    },
  ],
};

/** The service worker is a build of its own, and takes its own plugins. */
export const offline = (serviceWorkerPlugins: Plugin[]): PluginOption => [
  ownOriginOnly,
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/offline',
    filename: 'serviceWorker.ts',
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      rollupFormat: 'iife',
      buildPlugins: { vite: serviceWorkerPlugins },
      globPatterns: ['**/*'],
      globIgnores: ['manifest.webmanifest'],
      // Z3 is 35 MB. A file over this size fails the build.
      maximumFileSizeToCacheInBytes: 100_000_000,
    },
    manifest: {
      name: 'Faultline',
      short_name: 'Faultline',
      description: 'Draw fault trees, and prove them single-fault safe. Nothing leaves your machine.',
      theme_color: '#1d3a6b',
      background_color: '#ffffff',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      ],
    },
  }),
];
