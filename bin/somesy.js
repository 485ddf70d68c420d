#!/usr/bin/env node
const { main, hasBytecode, saveBytecode } = require('./load.js').loadCli();
const args = process.argv.slice(2);

/** A package that was built with another Node has no bytecode for this one, so the first sync leaves its own. */
function leaveBytecode() {
  const isTypical = (args[0] === 'sync' || args[0] === 'check') && !args.includes('--help') && !args.includes('-h');
  // V8 refuses bytecode that was made under other flags.
  if (!isTypical || process.execArgv.length > 0 || process.env.NODE_OPTIONS) return;
  try {
    saveBytecode();
  } catch (cause) {
    // An installation that cannot be written to only starts more slowly.
    if (!cause.code) throw cause;
  }
}

main(args).then((status) => {
  process.exitCode = status;
  if (!hasBytecode && status === 0) leaveBytecode();
  // All is written, and an orderly end would take milliseconds. Only on Windows may a terminal still be catching up.
  if (process.platform !== 'win32') process.exit();
});
