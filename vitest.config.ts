import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** These tests are about POSIX shells, signals and installs from them. */
const POSIX_ONLY = /^test\/(?:package|releasing|cli\/(?:action|hooks|output)|files\/interruption)\.test\.ts$/;

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((file) => process.platform !== 'win32' || !POSIX_ONLY.test(file));

/**
 * Importing `src` anew for each file is slow, so only some tests do that: those that replace a module or count its
 * steps, and those with texts of megabytes. In a process with much code V8 stops optimising patterns, and `\w+` then
 * runs out of stack on such a text.
 */
const isolated = files.filter((file) =>
  /\bvi\.mock\(|\bgrowthOf\(|\.repeat\(\d+_000_000\)/.test(readFileSync(file, 'utf8')),
);

export default defineConfig({
  test: {
    // The default leaves one core unused.
    maxWorkers: '100%',
    // Generous, because some tests start cargo, mvn, npm or R.
    testTimeout: 120_000,
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      { extends: true, test: { name: 'shared', include: files, exclude: isolated, isolate: false } },
      { extends: true, test: { name: 'isolated', include: isolated } },
    ],
  },
});
