// npm runs this after `npm ci` and `npm install`, before `npm pack`, and when it installs from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { hasTypeScript, isBuilt } from './stamp.js';

function npm(command) {
  // The flags undo what the calling npm passes down. The output goes to stderr, which pre-commit does not parse.
  const flags = '--global=false --prefix . --include=dev --ignore-scripts --dry-run=false --no-audit --loglevel=error';
  execSync(`npm ${command} ${flags}`, { stdio: ['ignore', 2, 2] });
}

/** Whether someone works on a clone. pre-commit and npm's own install from git both pass `--no-save`. */
function isForDevelopment({ npm_command: command, npm_config_save: save, npm_config_global: isGlobal }) {
  return (command === 'ci' || command === 'install') && save !== '' && save !== 'false' && !isGlobal;
}

/** pre-commit, and the action with its `npm run prepare`, use only the command. */
function needsTypes({ PRE_COMMIT: isHook, npm_command: command = '' }) {
  return !isHook && !command.startsWith('run');
}

const WITH_TOOLS = 'install --no-save --workspaces --include-workspace-root';

if (isForDevelopment(process.env)) npm(WITH_TOOLS);
else if (needsTypes(process.env) && !hasTypeScript()) npm(`${WITH_TOOLS} --workspace tools/types`);
// In a bare checkout or a global install, npm has not installed the build tools.
else if (!existsSync('node_modules/esbuild')) npm('ci');

// pre-commit installs and then packs, and one build will do.
if (!isBuilt()) await import('./build.js');
