import { defineSyntax, fromTree, type Reading } from '../define.js';
import type { Syntax } from '../document.js';
import { iniSplices } from './edit.js';
import { type IniFile, readIni } from './read.js';

/**
 * The data has the form `{ section: { key: text } }`. The lines of a value are trimmed, and comment lines are dropped.
 */
export const ini: Syntax = defineSyntax({
  name: 'INI',
  read: (text: string): Reading<IniFile> => fromTree(readIni(text)),
  splices: iniSplices,
});
