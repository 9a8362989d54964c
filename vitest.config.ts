import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeout only stops a hang: speed is measured by the benchmark.
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
