#!/usr/bin/env node
// Loads the chunks of the command as a run needs them, each from the bytecode that was saved for this Node.
// Node compiles this file at every start, so it holds only what every start needs.
const fs = require('node:fs');
const { Script } = require('node:vm');

const dist = `${__dirname}/../dist`;
const { build, names, sizes } = JSON.parse(fs.readFileSync(`${dist}/chunks.json`, 'utf8'));
// V8 would run the bytecode of any source of the same length, so it is filed under the hash of the build.
const bytecodeFile = `${dist}/${build}-${process.version}-${process.platform}-${process.arch}.cache`;
const bytecode = fs.existsSync(bytecodeFile) ? fs.openSync(bytecodeFile, 'r') : undefined;

/** The file starts with the offset of each chunk's bytecode, and that of its end. */
const offsets = new Uint32Array(names.length + 1);
if (bytecode) fs.readSync(bytecode, offsets, 0, offsets.byteLength, 0);

// Touching fresh memory is a good part of a start, so all is read into the same.
let scratch = Buffer.allocUnsafeSlow(1 << 20);

/** Fills the start of `scratch`, and tells whether there was enough. */
function read(descriptor, position, length) {
  if (length > scratch.length) scratch = Buffer.allocUnsafeSlow(length);
  let done = 0;
  for (let more = 1; more > 0 && done < length; done += more) {
    more = fs.readSync(descriptor, scratch, done, length - done, position + done);
  }
  return done === length;
}

function compile(chunk) {
  const filename = `${dist}/chunks/${names[chunk]}.js`;
  const descriptor = fs.openSync(filename, 'r');
  if (!read(descriptor, 0, sizes[chunk])) throw new Error(`${filename} is damaged. Install somesy again.`);
  fs.closeSync(descriptor);
  // To name the encoding would have Node compile its table of them.
  const source = scratch.toString(undefined, 0, sizes[chunk]);
  const length = offsets[chunk + 1] - offsets[chunk];
  const isSaved = bytecode && read(bytecode, offsets[chunk], length);
  return new Script(source, { filename, cachedData: isSaved ? new Uint8Array(scratch.buffer, 0, length) : undefined });
}

const builtins = new Map();

function requireOnce(id) {
  if (!builtins.has(id)) builtins.set(id, require(id));
  return builtins.get(id);
}

const core = compile(0);

/** For each chunk that is loaded, the list of its exports. */
const loaded = [];

function linkValue(chunk, index) {
  if (!loaded[chunk]) {
    const module = {};
    (chunk === 0 ? core : compile(chunk)).runInThisContext()(module, requireOnce, linkValue, linkFunction);
    loaded[chunk] = module.exports;
  }
  return loaded[chunk][index];
}

function linkFunction(chunk, index) {
  return loaded[chunk]?.[index] ?? ((...args) => linkValue(chunk, index)(...args));
}

const main = linkValue(0, 0);

function saveBytecode() {
  require('./bytecode.js').saveBytecode(bytecodeFile, core, names.length, compile);
}

function end(status) {
  process.exitCode = status;
  if (!bytecode && status === 0) require('./bytecode.js').afterFirstRun(saveBytecode);
  // All is written, and an orderly end would take milliseconds. Only on Windows may a terminal still be catching up.
  if (process.platform !== 'win32') process.exit();
}

if (require.main === module) main(process.argv.slice(2)).then(end);
else module.exports = { main, saveBytecode, linkValue };
