/** What a package or a repository is often called besides its name: `libtool`, `pytool`, `Tool.jl`. */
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
      // A short name is part of too many words.
      return [...keys].some((key) => key.length > 3 && letters.includes(key)) || text.split(/[^a-z\d]+/i).some(is);
    },
  };
}

/** The words of an identifier, in lower case. */
export function identifierWords(identifier: string): string[] {
  return identifier
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}
