// What the name of a project, an identifier or a file tells.

/** A package or a repository often adds these to the project's name, as in `libtool`, `pytool` and `Tool.jl`. */
const AFFIXES = /^(?:lib|python|py)(?=.{3})|(?<=.{3})(?:lib|python|py|jl|rs|js|cpp)$/g;

function keyOf(name: string): string {
  return name
    .replace(/^.*[/:]/, '')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

/** Tells the project's names from those of other packages, whatever their case and punctuation. */
export interface OwnNames {
  /** Whether the text is one of the names. */
  is(text: string): boolean;
  /** Whether the text has one of the names in it, as `tool-cli` has. */
  occursIn(text: string): boolean;
}

export function ownNames(names: readonly string[]): OwnNames {
  const keys = new Set(names.map(keyOf).flatMap((key) => (key ? [key, key.replace(AFFIXES, '')] : [])));
  const is = (text: string): boolean => keys.has(keyOf(text)) || keys.has(keyOf(text).replace(AFFIXES, ''));
  return {
    is,
    occursIn(text: string): boolean {
      const letters = text.toLowerCase().replace(/[^a-z\d]/g, '');
      // A short name such as `ape` is a part of too many words, so it must be a whole word.
      return [...keys].some((key) => key.length > 3 && letters.includes(key)) || text.split(/[^a-z\d]+/i).some(is);
    },
  };
}

/** The words of an identifier in lower case: `toolVersion` and `TOOL_VERSION` both give `tool` and `version`. */
export function identifierWords(identifier: string): string[] {
  return identifier
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

export function depthOf(file: string): number {
  return file.split('/').length - 1;
}

/** Examples and the like have names and versions of their own, which may equal the project's by chance. */
export function isSample(file: string): boolean {
  return /(?:^|\/)(?:examples?|samples?|demos?|templates?|tutorials?|bench\w*|fuzz|playground|\{\{[^/]*)\//i.test(file);
}

export function isProse(file: string): boolean {
  return /(?<!CMakeLists)\.(?:mdx?|rst|txt|adoc|tex|html?|[rq]md)$/i.test(file);
}
