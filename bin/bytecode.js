const { randomUUID } = require('node:crypto');
const fs = require('node:fs');
const { dirname } = require('node:path');
const { setFlagsFromString } = require('node:v8');

/**
 * The offset of each chunk and that of the end, and then the bytecode. Every start pays for that of the core, so it has
 * only the functions that this process has called. The other chunks have all of theirs.
 */
function bytecodeOf(core, count, compile) {
  // V8 otherwise compiles a function when it is first called, and hands back the chunks that it has compiled already.
  setFlagsFromString('--no-lazy --no-compilation-cache');
  const scripts = Array.from({ length: count }, (_, chunk) => (chunk === 0 ? core : compile(chunk)));
  // Bytecode is accepted only under the flags that it was saved with.
  setFlagsFromString('--lazy --compilation-cache');
  const parts = scripts.map((script) => script.createCachedData());
  const offsets = new Uint32Array(count + 1);
  offsets[0] = offsets.byteLength;
  for (const [chunk, { length }] of parts.entries()) offsets[chunk + 1] = offsets[chunk] + length;
  return Buffer.concat([new Uint8Array(offsets.buffer), ...parts]);
}

/** V8 trusts its bytecode, so no other run may see a part of the file, even after a power cut. */
function save(file, bytes) {
  const staged = `${file}.${randomUUID()}`;
  try {
    fs.writeFileSync(staged, bytes, { flush: true });
    // Every user of the installation reads it, whatever the umask of this one.
    fs.chmodSync(staged, 0o644);
    fs.renameSync(staged, file);
  } finally {
    fs.rmSync(staged, { force: true });
  }
}

exports.saveBytecode = function saveBytecode(file, core, count, compile) {
  fs.accessSync(dirname(file), fs.constants.W_OK);
  save(file, bytecodeOf(core, count, compile));
};

/** A package that was built with another Node, or for a hook, has no bytecode for this Node. So the first sync leaves its own. */
exports.afterFirstRun = function afterFirstRun(saveBytecode) {
  const args = process.argv.slice(2);
  const isTypical = (args[0] === 'sync' || args[0] === 'check') && !args.includes('--help') && !args.includes('-h');
  // V8 refuses bytecode that was made under other flags.
  if (!isTypical || process.execArgv.length > 0 || process.env.NODE_OPTIONS) return;
  try {
    saveBytecode();
  } catch (cause) {
    // An installation that cannot be written to only starts more slowly.
    if (!cause.code) throw cause;
  }
};
