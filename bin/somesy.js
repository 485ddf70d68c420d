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

const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const bundle = path.join(__dirname, '..', 'dist', 'somesy.cjs');

/** Compiling the bundle takes longer than a small sync, so V8's compiled code is kept in a file beside it. */
function runWithCodeCache() {
  const source = fs.readFileSync(bundle, 'utf8');
  // V8 would take the code of any source of the same length, so the name has the hash with which the bundle ends.
  const cache = `${bundle}.${source.slice(-16)}-${process.version}-${process.platform}-${process.arch}.cache`;
  const script = new vm.Script(`(function (require, __filename) {\n${source}\n})`, {
    filename: bundle,
    lineOffset: -1,
    cachedData: unlessRefused(() => fs.readFileSync(cache)),
  });
  // The cache has the functions that were called by the time it is made, so it is made after a run such as a hook's.
  if (script.cachedDataRejected !== false && ['sync', 'check'].includes(process.argv[2])) {
    process.on('exit', (status) => status === 2 || unlessRefused(() => save(script, cache)));
  }
  script.runInThisContext()(require, bundle);
}

/** V8 trusts its cache, so no other run may ever see a part of the file. */
function save(script, cache) {
  const temporary = `${cache}.${process.pid}.cache`;
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    // Every user of the installation reads it, whatever the umask of this one.
    fs.fchmodSync(descriptor, 0o644);
    fs.writeFileSync(descriptor, script.createCachedData());
    fs.fsyncSync(descriptor);
    fs.renameSync(temporary, cache);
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

if (!fs.existsSync(bundle)) stop(`somesy has not been built: run \`npm run prepare\` in ${path.dirname(__dirname)}.`);
// Bun has no V8, and Deno keeps a code cache of its own.
if (process.versions.bun || process.versions.deno) require(bundle);
else runWithCodeCache();
