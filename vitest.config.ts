import { defineConfig } from 'vitest/config';

const project = (name: string, timeout: number) => ({
  extends: true as const,
  test: { name, include: [`tests/${name}/**/*.test.ts`], testTimeout: timeout, hookTimeout: timeout },
});

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    projects: [
      project('unit', 30_000),
      project('server', 120_000),
      project('corpus', 300_000),
      project('install', 600_000),
      project('office', 300_000),
    ],
  },
});
