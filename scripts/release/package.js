// Builds everything that a release ships into release/: the npm tarball, executables, wheels and checksums.
// Usage: npm run package [-- PLATFORM...]
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, writeExecutable } from './executable.js';
import { extensionOf, nodeFolder, PLATFORMS, THIS_PLATFORM } from './platforms.js';
import { writeWheel } from './wheel.js';

const asked = process.argv.slice(2);
const platforms = asked.length > 0 ? asked : [...new Set([THIS_PLATFORM, 'win32-x64'])];
const unknown = [THIS_PLATFORM, ...platforms].find((platform) => !Object.hasOwn(PLATFORMS, platform));
if (unknown)
  throw new Error(`There is no executable for ${unknown}. Choose from ${Object.keys(PLATFORMS).join(', ')}.`);

rmSync('release', { recursive: true, force: true });
mkdirSync('release');
await import('../build.js');

// The tarball is built already. With `prepare` in its package.json, npm 12 would warn of a script that it has not run.
inScratchFolder((folder) => {
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of [...manifest.files.filter((name) => !name.startsWith('!')), 'LICENSE', 'README.md']) {
    cpSync(name, join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  execSync(`npm pack "${folder}" --pack-destination release --loglevel=error`);
});

const licenses = {
  LICENSE: readFileSync('LICENSE', 'utf8'),
  'NOTICES.md': readFileSync('dist/NOTICES.md', 'utf8'),
  // The package with Node for Windows lacks this file.
  'LICENSE.node': readFileSync(join(nodeFolder('linux-x64'), 'LICENSE'), 'utf8'),
};
for (const platform of platforms) {
  const executable = join('release', `somesy-${platform.replace('win32', 'windows')}${extensionOf(platform)}`);
  await writeExecutable(platform, executable, Object.values(licenses).join('\n\n'));
  await writeWheel(platform, 'release', executable, licenses);
}

const lines = readdirSync('release')
  .sort()
  .map(
    (name) =>
      `${createHash('sha256')
        .update(readFileSync(join('release', name)))
        .digest('hex')}  ${name}\n`,
  );
writeFileSync('release/SHA256SUMS', lines.join(''));
process.stdout.write(lines.join(''));
