import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Only a guard against hangs: no test asserts a speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Other packages load as users get them: built, and by Node itself.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
