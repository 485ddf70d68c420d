import { defineSyntax, fromTree, type Reading } from '../define.js';
import type { RepeatedKey, Syntax } from '../document.js';
import type { Path } from '../value.js';
import { yamlSplices } from './edit.js';
import { readQuickly } from './quick.js';
import { readYaml, type YamlNode } from './read.js';

/** All that this writes means the same in YAML 1.1 and 1.2. Aliases and tagged values are read as `Indirect`. */
export const yaml: Syntax = defineSyntax({
  name: 'YAML',
  read: (text: string): Reading<YamlNode> => fromTree(readYaml(text)),
  readQuickly,
  splices: yamlSplices,
  repeatedKeys,
  isReferenced: (root: YamlNode, path: Path): boolean =>
    holdsAliased(path.reduce((node: YamlNode | undefined, step) => node?.parts?.get(step), root)),
});

function repeatedKeys({ parts, isRepeat, key = '', keyStart = 0 }: YamlNode): RepeatedKey[] {
  return isRepeat ? [{ key, offset: keyStart }] : [...(parts?.values() ?? [])].flatMap(repeatedKeys);
}

function holdsAliased(node: YamlNode | undefined): boolean {
  return node !== undefined && (node.isAliased === true || [...(node.parts?.values() ?? [])].some(holdsAliased));
}
