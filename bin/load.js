const fs = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const dist = join(__dirname, '..', 'dist');

/** Node has loaded these before it starts us. Any other, such as child_process, takes a good part of a sync to load. */
const PRELOADED = ['node:buffer', 'node:fs', 'node:path', 'node:util'];

/** Stands in for a module, and loads it when it is first used. */
function deferred(id) {
  let loaded;
  const load = () => (loaded ??= require(id));
  return new Proxy(load, { get: (_, name) => load()[name], apply: (_, self, args) => load().apply(self, args) });
}

/** The `require` of the bundle. Each chunk is a function, and `chunks` has those that are loaded already. */
function requireFor(chunks) {
  const loaded = new Map();
  function load(id) {
    if (!id.startsWith('./')) return PRELOADED.includes(id) ? require(id) : deferred(id);
    if (id.startsWith('./vendor/')) return deferred(join(dist, id));
    const chunk = { exports: {} };
    (chunks[id] ?? require(join(dist, 'chunks', id)))(chunk, requireOnce);
    return chunk.exports;
  }
  function requireOnce(id) {
    if (!loaded.has(id)) loaded.set(id, load(id));
    return loaded.get(id);
  }
  return requireOnce;
}

// Touching fresh memory is a good part of a start, so the source and then the bytecode are read into the same.
let scratch = Buffer.allocUnsafeSlow(1 << 20);

function read(file) {
  const descriptor = fs.openSync(file, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    if (size > scratch.length) scratch = Buffer.allocUnsafeSlow(size);
    let length = 0;
    for (let more = 1; more > 0 && length < size; length += more)
      more = fs.readSync(descriptor, scratch, length, size - length, length);
    return scratch.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** V8 trusts its bytecode, so no other run may see a part of the file, even after a power cut. */
function save(file, script) {
  const staged = `${file}.${require('node:crypto').randomUUID()}`;
  try {
    fs.writeFileSync(staged, script.createCachedData(), { flush: true });
    // Every user of the installation reads it, whatever the umask of this one.
    fs.chmodSync(staged, 0o644);
    fs.renameSync(staged, file);
  } finally {
    fs.rmSync(staged, { force: true });
  }
}

/** Loads the bundle, with the bytecode that was saved for this Node, if there is any. */
exports.loadCli = function loadCli() {
  const filename = join(dist, 'cli.js');
  // The build writes ASCII, and Latin-1 is the fastest way to read that.
  const source = read(filename).toString('latin1');
  // V8 would run the bytecode of any source of the same length, so it is filed under the hash in the first line.
  const hash = source.slice('// '.length, source.indexOf('\n'));
  const cacheFile = join(dist, `cli-${hash}-${process.version}-${process.platform}-${process.arch}.cache`);
  const hasBytecode = fs.existsSync(cacheFile);
  const script = new Script(source, { filename, cachedData: hasBytecode ? read(cacheFile) : undefined });
  return {
    main: requireFor(script.runInThisContext())('./main.cjs').main,
    hasBytecode,
    saveBytecode() {
      fs.accessSync(dist, fs.constants.W_OK);
      save(cacheFile, script);
    },
  };
};
