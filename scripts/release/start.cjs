// The script inside an executable. It does what bin/somesy.js does, with the files of dist/ as embedded assets.
const { getAsset, getRawAsset } = require('node:sea');
const vm = require('node:vm');

function requireLibrary(id) {
  if (!id.startsWith('./')) return require(id);
  const module = { exports: {} };
  const source = getAsset(id.slice('./'.length), 'utf8');
  vm.compileFunction(source, ['module', 'exports', 'require'], { filename: id })(module, module.exports, require);
  return module.exports;
}

if (process.argv[2] === '--licenses') process.stdout.write(getAsset('licenses', 'utf8'));
else {
  const filename = 'somesy.cjs';
  const cachedData = new Uint8Array(getRawAsset('code-cache'));
  const source = Buffer.from(getRawAsset(filename)).toString();
  Object.assign(globalThis, { require: requireLibrary, __filename: filename });
  new vm.Script(source, { filename, cachedData: cachedData.length > 0 ? cachedData : undefined }).runInThisContext();
}
