import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);

/** Importing `src` anew for each file is slow, so only tests that replace a module or count its steps do that. */
const isolated = files.filter((file) => /\bvi\.mock\(|\bgrowthOf\(/.test(readFileSync(file, 'utf8')));

export default defineConfig({
  test: {
    // The default leaves one core unused.
    maxWorkers: '100%',
    // Generous, because some tests start cargo, mvn, npm or R.
    testTimeout: 120_000,
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: isolated, isolate: false } },
      { extends: true, test: { name: 'isolated', include: isolated } },
    ],
  },
});
