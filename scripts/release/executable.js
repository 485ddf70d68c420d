// Puts the built command into a copy of Node: https://nodejs.org/api/single-executable-applications.html
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { inject } from 'postject';
import { nodeProgram, THIS_PLATFORM } from './platforms.js';

/** Writes the executable for a platform to `path`. It prints the text `licenses` when it is given `--licenses`. */
export async function writeExecutable(platform, path, licenses) {
  const blob = inScratchFolder((folder) => blobFor(platform, licenses, folder));
  const node = readFileSync(nodeProgram(platform));
  writeFileSync(path, platform.startsWith('win32') ? withoutWindowsSignature(node) : node);
  chmodSync(path, 0o755);
  const isForMac = platform.startsWith('darwin');
  if (isForMac) execFileSync('codesign', ['--remove-signature', path]);
  await inject(path, 'NODE_SEA_BLOB', blob, {
    sentinelFuse: 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2',
    machoSegmentName: 'NODE_SEA',
  });
  // macOS runs nothing that has no signature, and takes one that names no developer.
  if (isForMac) execFileSync('codesign', ['--sign', '-', path]);
}

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'somesy-release-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The same release of Node has to make the blob, but it may do so on any platform. */
function blobFor(platform, licenses, folder) {
  const files = ['somesy.cjs', 'somesy.cjs.map', ...readdirSync('dist/libraries').map((name) => `libraries/${name}`)];
  const assets = Object.fromEntries(files.map((name) => [name, join('dist', name)]));
  // A code cache fits only the platform that has made it.
  const made = { licenses, 'code-cache': platform === THIS_PLATFORM ? codeCache(folder) : '' };
  for (const [name, content] of Object.entries(made)) {
    assets[name] = join(folder, name);
    writeFileSync(assets[name], content);
  }
  const output = join(folder, 'blob');
  const config = { main: 'scripts/release/start.cjs', output, assets, disableExperimentalSEAWarning: true };
  // Someone's NODE_OPTIONS are meant for their own programs.
  writeFileSync(join(folder, 'config.json'), JSON.stringify({ ...config, execArgvExtension: 'none' }));
  execFileSync(nodeProgram(THIS_PLATFORM), ['--experimental-sea-config', join(folder, 'config.json')], {
    stdio: 'pipe',
  });
  return readFileSync(output);
}

/** An executable has no folder of its own to keep a cache in. It gets the one that the launcher saves for the example. */
function codeCache(folder) {
  for (const name of ['bin', 'dist', 'example']) cpSync(name, join(folder, name), { recursive: true });
  const cwd = join(folder, 'example');
  for (const args of [['init', '--non-interactive'], ['sync'], ['sync']]) {
    execFileSync(resolve(nodeProgram(THIS_PLATFORM)), ['../bin/somesy.js', ...args], { cwd, stdio: 'pipe' });
  }
  const name = readdirSync(join(folder, 'dist')).find((file) => file.endsWith('.cache'));
  // The launcher adds a last byte of its own.
  return readFileSync(join(folder, 'dist', name)).subarray(0, -1);
}

/**
 * Node's signature would no longer match, which Windows takes for tampering. It is the end of the file, and the header
 * has its offset and size: https://learn.microsoft.com/en-us/windows/win32/debug/pe-format
 */
function withoutWindowsSignature(program) {
  const entry = program.readUInt32LE(0x3c) + 24 + 144;
  const end = program.readUInt32LE(entry) || program.length;
  return program.fill(0, entry, entry + 8).subarray(0, end);
}
