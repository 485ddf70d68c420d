// Times whole `somesy sync` processes against `node -e 0`. docs/performance.md has the method.
// Usage: npm run bench [-- --peer COMMAND] [--only TEXT] [--runs N]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { handWritten } from './hand-written.js';
import { authors, barePackages, lockFile, nineTargets, packages, writeFiles } from './workloads.js';

const text = { type: 'string' };
const { values: options } = parseArgs({ options: { peer: text, only: text, runs: text } });
const here = dirname(fileURLToPath(import.meta.url));
const launcher = join(here, '../bin/somesy.js');
// Node reads these certificates at every start, which would double the baseline.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

const NEW_VERSION = { version: '1.1.0' };
const NEW_EMAILS = { mailHost: 'mail.example.org' };

/** A workload, and the same at a tenth of the size. */
const sized = (filesOf, size) => ({ files: filesOf(size), tenth: filesOf(size / 10) });
const besideLock = (lock) => ({ ...sized((megabytes) => lockFile(lock, megabytes), 10), written: lock });

/** `ratio` and `megabytes` are the limits. `written` is a file that must change if, and only if, the input does. */
const ROWS = [
  { name: 'nine targets, five people, in sync', files: nineTargets, runs: 41, ratio: 2.5, megabytes: 80 },
  { name: 'a hand-written project, in sync', files: handWritten, runs: 41, ratio: 3.2, megabytes: 80 },
  { name: '1,000 bare packages, in sync', ...sized(barePackages, 1000), ratio: 22 },
  { name: '1,000 full packages, in sync', ...sized(packages, 1000), ratio: 40 },
  { name: '5,000 authors, in sync', ...sized(authors, 5000), ratio: 15 },
  { name: 'a 10 MB Cargo.lock, new version', ...besideLock('Cargo.lock'), change: NEW_VERSION, ratio: 30 },
  {
    name: 'a 10 MB package-lock.json, new version',
    ...besideLock('package-lock.json'),
    change: NEW_VERSION,
    ratio: 40,
  },
  { name: '1,000 full packages, new version', ...sized(packages, 1000), change: NEW_VERSION, ratio: 180 },
  { name: '5,000 authors, new version', ...sized(authors, 5000), change: NEW_VERSION, ratio: 30 },
  { name: '5,000 authors, every email changed', ...sized(authors, 5000), change: NEW_EMAILS, ratio: 80 },
].map((row) => ({ runs: 7, megabytes: 400, written: 'CITATION.cff', ...row }));
const MAX_GROWTH = 12;

function time([command, ...args], cwd, more = {}) {
  const start = process.hrtime.bigint();
  const result = spawnSync(command, args, { cwd, env: { ...env, ...more }, encoding: 'utf8', maxBuffer: 1 << 28 });
  const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
  if (result.status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${result.error ?? result.stderr}`);
  return milliseconds;
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

function measure(command, files, { change, runs, written }, withMemory) {
  const folder = mkdtempSync(join(tmpdir(), 'somesy-bench-'));
  try {
    writeFiles(folder, files({}));
    time(command, folder);
    // The inputs go back and forth between two states, so that every run has the whole change to make.
    let isChanged = false;
    const sync = (run) => {
      const before = readFileSync(join(folder, written), 'utf8');
      isChanged = !isChanged;
      if (change) writeFiles(folder, files(isChanged ? change : {}), (path) => path.endsWith('somesy.toml'));
      const result = run();
      const hasWritten = readFileSync(join(folder, written), 'utf8') !== before;
      if (hasWritten !== Boolean(change)) throw new Error(`${command.join(' ')} did not do the work that is measured.`);
      return result;
    };
    const pairs = Array.from({ length: Number(options.runs ?? runs) }, () =>
      sync(() => ({
        baseline: median([0, 1, 2].map(() => time([process.execPath, '-e', '0'], folder))),
        own: time(command, folder),
      })),
    );
    const PEAK_MEMORY_FILE = join(folder, 'peak');
    const probe = [process.execPath, '--require', join(here, 'peak-memory.cjs'), ...command.slice(1)];
    if (withMemory) sync(() => time(probe, folder, { PEAK_MEMORY_FILE }));
    return {
      milliseconds: median(pairs.map(({ own }) => own)),
      baseline: median(pairs.map(({ baseline }) => baseline)),
      ratio: median(pairs.map(({ own, baseline }) => own / baseline)),
      megabytes: withMemory && (Number(readFileSync(PEAK_MEMORY_FILE, 'utf8')) * 1024) / 1e6,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
const header = ['`sync` on', 'Time', 'Times `node -e 0` (limit)', 'Peak memory (limit)', 'Times a tenth of the work'];
if (options.peer) header.push('Peer, times `node -e 0`');
console.log(`Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0]?.model}\n`);
printRow(header);
printRow(header.map(() => '---'));

const somesy = [process.execPath, launcher, 'sync'];
const baselines = [];
for (const row of ROWS.filter(({ name }) => name.includes(options.only ?? ''))) {
  const own = measure(somesy, row.files, row, true);
  const growth = row.tenth && own.milliseconds / measure(somesy, row.tenth, row).milliseconds;
  const peer = options.peer && measure([...options.peer.split(' '), 'sync'], row.files, row);
  const isMet = own.ratio <= row.ratio && own.megabytes <= row.megabytes && !(growth > MAX_GROWTH);
  if (!isMet) process.exitCode = 1;
  baselines.push(own.baseline);
  printRow([
    row.name + (isMet ? '' : ' (OVER THE LIMIT)'),
    `${own.milliseconds.toFixed(0)} ms`,
    `${own.ratio.toFixed(own.ratio < 10 ? 2 : 0)} (${row.ratio})`,
    `${own.megabytes.toFixed(0)} MB (${row.megabytes})`,
    growth ? growth.toFixed(1) : '',
    ...(peer ? [peer.ratio.toFixed(1)] : []),
  ]);
}
console.log(`\n\`node -e 0\` took ${median(baselines)?.toFixed(0)} ms.`);
