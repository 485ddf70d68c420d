// A build may publish under another version than the project's `version`:
// https://docs.gradle.org/current/userguide/publishing_maven.html
// https://vanniktech.github.io/gradle-maven-publish-plugin/central/

import type { Token } from '../../documents/code/scan.js';
import { statementsOf } from '../../documents/code/statements.js';
import { agreeing, computed, type Term } from '../../documents/code/terms.js';
import { argumentsOf, callsIn, is, isGroup, keywordsOf, wordOf } from '../../documents/code/tokens.js';
import { assignmentsIn } from './statements.js';

/** The key of a file's data for the published versions that are not edited along with `version`. */
export const PUBLISHED = 'published';

/** Within a publication, these blocks are about other artifacts. */
const FOREIGN_BLOCK = /^(?:withXml|dependency|dependencies|parent|relocation)$/;

/** The expressions that give a version to what is published. */
interface Published {
  readonly value: readonly Token[];
  /** It is in `coordinates(…)`, which is about the project itself. A publication may be about something else. */
  readonly isOwn: boolean;
}

/** `outer` are the words that lead the blocks around the tokens. */
export function publishedIn(tokens: readonly Token[], outer: readonly string[] = []): Published[] {
  return statementsOf(tokens).flatMap((statement) => {
    const words = [...outer, ...statement.flatMap((token) => wordOf(token) ?? [])];
    const blocks = statement.filter((token) => isGroup(token, '{'));
    if (blocks.length > 0) {
      return words.some((word) => FOREIGN_BLOCK.test(word))
        ? []
        : blocks.flatMap((block) => publishedIn(block.tokens, words));
    }
    if (words.some((word) => /^mavenPublish/i.test(word)) && words.includes('coordinates'))
      return coordinatesIn(statement);
    if (!outer.includes('publications') && !outer.includes('MavenPublication')) return [];
    const own = is(statement[0], 'this') ? statement.slice(2) : statement;
    return assignmentsIn(own).flatMap(({ name, owner, value }) =>
      name === 'version' && owner === 'project' && !is(own[0], 'project') ? { value, isOwn: false } : [],
    );
  });
}

function coordinatesIn(statement: readonly Token[]): Published[] {
  return [...callsIn(statement)].flatMap(({ name, brackets }) => {
    const [, , third] = argumentsOf(brackets);
    const value = new Map(keywordsOf(brackets, '=')).get('version') ?? third;
    return name === 'coordinates' && value ? { value, isOwn: true } : [];
  });
}

/**
 * The entries `version` and `PUBLISHED` of a file. A published literal that repeats the project's is edited with it.
 * Any other may differ on purpose, so it is only reported.
 */
export function versionEntries(own: Term | undefined, published: readonly Term[]): [string, Term | undefined][] {
  const ownLiterals = own?.kind === 'text' ? own.literals : [];
  const texts = [...new Set(published)].filter((term) => term.kind === 'text');
  const separate = texts.filter(({ literals }) => !literals.some((start) => ownLiterals.includes(start)));
  const repeating = separate.filter(({ value }) => own?.kind === 'text' && own.value === value);
  const others = separate.filter((term) => !repeating.includes(term));
  // The key stays even without others, since an edit that makes two versions equal must not remove a key.
  const place = others[0] ?? texts[0];
  return [
    ['version', own && agreeing([own, ...repeating])],
    [PUBLISHED, place && computed(place, others)],
  ];
}
