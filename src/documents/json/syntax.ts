import { defineSyntax, fromTree, type Reading } from '../define.js';
import type { Syntax } from '../document.js';
import { jsonSplices } from './edit.js';
import { readQuickly } from './quick.js';
import { type JsonNode, readTree } from './read.js';

export const json: Syntax = dialect('JSON', false);

/** JSON with comments and trailing commas. */
export const jsonc: Syntax = dialect('JSON with comments', true);

function dialect(name: string, isLenient: boolean): Syntax {
  return defineSyntax({
    name,
    read: (text: string): Reading<JsonNode> => fromTree(readTree(text, isLenient)),
    readQuickly,
    splices: jsonSplices,
  });
}
