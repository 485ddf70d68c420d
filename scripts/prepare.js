// npm runs this after `npm ci` and `npm install`, before `npm pack`, and when it installs from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isBuilt } from './stamp.js';

function npm(command) {
  // The flags undo what the calling npm passes down. The output goes to stderr, which pre-commit does not parse.
  const flags = '--global=false --prefix . --include=dev --ignore-scripts --dry-run=false --no-audit --loglevel=error';
  execSync(`npm ${command} ${flags}`, { stdio: ['ignore', 2, 2] });
}

/** Whether someone works on a clone. pre-commit and npm's own install from git both pass `--no-save`. */
function isForDevelopment({ npm_command: command, npm_config_save: save, npm_config_global: isGlobal }) {
  return (command === 'ci' || command === 'install') && save !== '' && save !== 'false' && !isGlobal;
}

if (isForDevelopment(process.env)) npm('install --no-save --workspaces --include-workspace-root');
// In a global install, and under some releases of pre-commit, npm has not installed the build tools.
else if (!existsSync('node_modules/esbuild')) npm('ci');

// pre-commit installs and then packs, and one build will do.
if (!isBuilt()) await import('./build.js');
