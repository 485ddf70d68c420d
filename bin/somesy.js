#!/usr/bin/env node
// Starts the bundled command. This file keeps to syntax that an old Node can read, so that it can say what is wrong.

function stop(sentence) {
  console.error(sentence);
  process.exit(2);
}

// Of all that somesy needs from Node, this function came last: in 20.16 and 22.3.
if (!process.getBuiltinModule) {
  stop(`somesy needs Node 20.19, or 22.3 and later, but this is Node ${process.versions.node}.`);
}

const { subscribe } = require('node:diagnostics_channel');
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const bundle = path.join(__dirname, '..', 'dist', 'somesy.cjs');

/**
 * Compiling the bundle takes longer than a small sync, so V8's compiled code is kept in a file beside it. That has the
 * functions which were called before it was saved, and every start has to load them all. So it is saved after the
 * usual run of a hook, which finds all files in sync, and again if a later project has more kinds of file.
 */
function runWithCodeCache() {
  const source = fs.readFileSync(bundle, 'utf8');
  // V8 would take the code of any source of the same length, so the name has the hash with which the bundle ends.
  const file = `${bundle}.${source.slice(-16)}-${process.version}-${process.platform}-${process.arch}.cache`;
  const saved = unlessRefused(() => fs.readFileSync(file));
  const script = new vm.Script(source, { filename: bundle, cachedData: saved ? saved.subarray(0, -1) : undefined });
  // The last byte of the file is the number of kinds.
  const savedKinds = script.cachedDataRejected === false ? saved.at(-1) : 0;
  subscribe('somesy:in-sync', ({ kindsOfFile }) => {
    const kinds = Math.min(kindsOfFile, 255);
    if (kinds <= savedKinds) return;
    unlessRefused(() => save(file, () => Buffer.concat([script.createCachedData(), Buffer.of(kinds)])));
  });
  // The bundle runs as a plain script, and needs these two of what a module is given.
  const requireFromDist = (id) => require(id.startsWith('./') ? path.join(bundle, '..', id) : id);
  Object.assign(globalThis, { require: requireFromDist, __filename: bundle });
  script.runInThisContext();
}

/** V8 trusts its cache, so no other run may ever see a part of the file. */
function save(file, makeContent) {
  const temporary = `${file}.${process.pid}.cache`;
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    // Every user of the installation reads it, whatever the umask of this one.
    fs.fchmodSync(descriptor, 0o644);
    fs.writeFileSync(descriptor, makeContent());
    fs.fsyncSync(descriptor);
    fs.renameSync(temporary, file);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(temporary, { force: true });
  }
}

/** Without its cache, as in an installation that cannot be written to, somesy only starts more slowly. */
function unlessRefused(useFiles) {
  try {
    return useFiles();
  } catch (cause) {
    if (!cause.code) throw cause;
  }
}

if (!fs.existsSync(bundle))
  stop('This copy of somesy was not built: run `npm ci` in its clone, or install it again and allow its scripts.');
// Bun has no V8, and Deno keeps a code cache of its own.
if (process.versions.bun || process.versions.deno) require(bundle);
else runWithCodeCache();
