import type { Token } from '../../documents/code/scan.js';
import { dottedName, statementsOf } from '../../documents/code/statements.js';
import { contentOf, is, isGroup, stringsIn, wordOf } from '../../documents/code/tokens.js';

/** A statement of a build script that gives something a value. */
export interface Assignment {
  readonly name: string;
  /** `project` is a property of the project. `variable` is a declared variable or an extra property. */
  readonly owner: 'project' | 'variable' | 'other';
  readonly value: readonly Token[];
  /** The operator is `=`, and not one such as `+=`. */
  readonly isPlain: boolean;
}

/**
 * In these blocks, as at the top level, a bare name is a property of the project. In others it may belong to a task.
 */
const PROJECT_BLOCK = /^(?:allprojects|subprojects|buildscript|afterEvaluate|if|else|try|catch|finally)$/;
const DECLARATION = /^(?:def|val|var|final|const|private|static|String)$/;

/** The statement without the `else` and `if (…)` before it. */
function withoutCondition(statement: readonly Token[]): readonly Token[] {
  const start = Number(is(statement[0], 'else'));
  return statement.slice(is(statement[start], 'if') ? start + 2 : start);
}

function ownerOf(prefix: readonly string[], inBlock: Assignment['owner']): Assignment['owner'] {
  if (prefix.length === 0) return inBlock;
  if (/^(?:(?:project|rootProject)\.)?(?:ext|extra)$/.test(prefix.join('.'))) return 'variable';
  return /^(?:project|rootProject)$/.test(prefix.join('.')) ? 'project' : 'other';
}

function assignmentOf(statement: readonly Token[], inBlock: Assignment['owner']): Assignment | undefined {
  const start = statement.findIndex((token) => !DECLARATION.test(wordOf(token) ?? ''));
  const { names, length } = dottedName(statement.slice(start));
  const [next, ...rest] = statement.slice(start + length);
  const name = names.at(-1);
  if (name === undefined || !next) return undefined;
  if (start > 0) {
    // A type may come before the `=`. Kotlin also has the form `by extra("…")`.
    const sign = [next, ...rest].findIndex((token) => is(token, '=') || is(token, 'by'));
    const value = rest.slice(sign);
    const isExtra = is(value[0], 'extra') && value.length === 2;
    const isPlain = isExtra || is([next, ...rest][sign], '=');
    return { name, owner: 'variable', value: isExtra ? value.slice(1) : value, isPlain };
  }
  if (isGroup(next, '[') && is(rest[0], '=')) {
    const [key = ''] = stringsIn([next]);
    return { name: key, owner: ownerOf(names, inBlock), value: rest.slice(1), isPlain: true };
  }
  const owner = ownerOf(names.slice(0, -1), inBlock);
  if (next.kind === 'symbol') {
    return /^[-+]?=$/.test(next.text) ? { name, owner, value: rest, isPlain: next.text === '=' } : undefined;
  }
  // Groovy sets a property by calling it, with or without brackets.
  const property = name.replace(/^set([A-Z])/, (_, initial: string) => initial.toLowerCase());
  if (next.kind !== 'group')
    return { name: property, owner: owner === 'project' ? owner : 'other', value: [next, ...rest], isPlain: true };
  return isGroup(next, '(') && rest.length === 0 && owner === 'project'
    ? { name: property, owner, value: contentOf(next), isPlain: true }
    : undefined;
}

/** `configure(subprojects) { … }` is the long form of `subprojects { … }`. */
function blockName(statement: readonly Token[]): string | undefined {
  const [first, brackets] = statement;
  const isLong = is(first, 'configure') && isGroup(brackets, '(');
  return isLong ? dottedName(contentOf(brackets)).names[0] : dottedName(statement).names.join('.');
}

function ownerIn(statement: readonly Token[], outer: Assignment['owner']): Assignment['owner'] {
  if (ownerOf(dottedName(statement).names, 'other') === 'variable') return outer === 'other' ? 'other' : 'variable';
  return PROJECT_BLOCK.test(blockName(statement) ?? '') ? outer : 'other';
}

function assignmentsInBlocks(statement: readonly Token[], outer: Assignment['owner']): Assignment[] {
  const blocks = statement.filter((token) => isGroup(token, '{'));
  if (blocks.length === 0) return [];
  const inner = blocks.flatMap((block) => assignmentsIn(block.tokens, ownerIn(statement, outer)));
  // The subprojects share the version of the project, but each has a description of its own.
  return blockName(statement) === 'subprojects' ? inner.filter(({ name }) => name !== 'description') : inner;
}

/** The assignments of a script, including those in its blocks. */
export function assignmentsIn(tokens: readonly Token[], inBlock: Assignment['owner'] = 'project'): Assignment[] {
  return statementsOf(tokens).flatMap((statement) => {
    const own = assignmentOf(withoutCondition(statement), inBlock);
    return [...(own ? [own] : []), ...assignmentsInBlocks(statement, inBlock)];
  });
}
