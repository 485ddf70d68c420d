import { defineSyntax, fromTree, type Reading } from '../define.js';
import type { Syntax } from '../document.js';
import { iniSplices } from './edit.js';
import { type IniFile, readIni } from './read.js';

/** The data is `{ section: { key: text } }`. The lines of a value are trimmed, and its comment lines left out. */
export const ini: Syntax = defineSyntax({
  name: 'INI',
  read: (text: string): Reading<IniFile> => fromTree(readIni(text)),
  splices: iniSplices,
});
