import { defineConfig } from 'vitest/config';

// `unit` needs nothing but this checkout. `external` needs ../shared, clingo, a browser and other programs.
export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/external/**', '**/node_modules/**'],
        },
      },
      { extends: true, test: { name: 'external', include: ['test/external/**/*.test.ts'] } },
    ],
  },
});
