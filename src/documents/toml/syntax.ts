import { defineSyntax, fromTree, type Reading } from '../define.js';
import type { Syntax } from '../document.js';
import { tomlSplices } from './edit.js';
import { readQuickly } from './quick.js';
import { readToml, type TomlNode } from './read.js';

/** This reads TOML 1.1. All that it writes is also valid TOML 1.0. */
export const toml: Syntax = defineSyntax({
  name: 'TOML',
  read: (text: string): Reading<TomlNode> => fromTree(readToml(text)),
  readQuickly,
  splices: tomlSplices,
});
