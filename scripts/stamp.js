// Tells whether dist/ was built from the files as they are now.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/stamp';
const FOLDERS = ['bench', 'bin', 'scripts', 'src', 'templates'];
const FILES = ['package.json', 'package-lock.json', 'tsconfig.json'];

/** Without it, as for a hook, the build leaves out the library and the bytecode. */
export function hasTypeScript() {
  return existsSync('node_modules/typescript');
}

function currentStamp() {
  const paths = FOLDERS.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  const hash = createHash('sha256').update(`${process.version} ${hasTypeScript()}`);
  for (const path of [...FILES, ...paths.sort()]) {
    if (statSync(path).isFile()) hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

export function writeStamp() {
  writeFileSync(STAMP, currentStamp());
}

export function isBuilt() {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === currentStamp();
}
