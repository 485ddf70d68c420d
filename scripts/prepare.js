// npm runs this after `npm ci`, before `npm pack`, and when it installs somesy from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For a global install from git, and in a bare checkout, npm has not installed what the build needs.
if (!existsSync('node_modules/esbuild')) {
  // The flags undo what the calling npm passes down.
  execSync('npm ci --global=false --prefix . --include=dev --ignore-scripts --dry-run=false --no-audit');
}
await import('./build.js');
