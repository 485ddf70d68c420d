// The lists of authors that journals print. A list keeps to one style, so a text in which the names follow no single
// style is taken for something else.

const PARTICLES = "(?:(?:v[ao]n|d[aeiou][nrls]?|della|te[nr]?|l[ae]|zu[mr]?|[ae]l|bin) |d['’]|al-)*";
const WORD = String.raw`\p{Lu}[\p{L}\p{M}'\u2019\u2010-]*[\p{Ll}\p{M}]`;
const FAMILY = `${PARTICLES}${WORD}(?: ${PARTICLES}${WORD}){0,2}`;
const INITIALS = String.raw`\p{Lu}(?:\.? ?-?\p{Lu}){0,3}\.?`;
const GIVEN = String.raw`(?:${WORD} |\p{Lu}\.[ -]?|\p{Lu}{1,3} ){1,4}`;
/** It may stand in a list of any style. */
const TEAM = String.raw`(?:[Tt]he )?(?:\p{Lu}\S* ){1,4}(?:Team|Consortium|Collaboration|Community|Developers|Project)`;
const SEPARATOR = '(?:[,;]? (?:and|&) |[,;] |$)';
const AND_OTHERS = /,? (?:et\.? al\.?|and others)$/;

interface Style {
  readonly name: string;
  /** The name as the input has a paper's authors. The parts are the groups of the pattern. */
  text(parts: readonly string[]): string;
}

const STYLES: readonly Style[] = [
  // Lee, A. B. or Lee AB
  { name: `(${FAMILY}),? (${INITIALS})`, text: ([family, given = '']) => `${family}, ${withDots(given)}` },
  // Ann B. Lee
  { name: `(${GIVEN}${PARTICLES}${WORD})`, text: ([name = '']) => name },
  // Lee, Ann B.
  { name: `(${FAMILY}), (${WORD}(?: ${INITIALS})?)`, text: ([family, given]) => `${family}, ${given}` },
];

/** `AB`, `A.B.` and `A. B` all become `A. B.` */
function withDots(initials: string): string {
  return initials
    .replace(/(\p{Lu})[. ]*/gu, '$1. ')
    .replaceAll(' -', '-')
    .trim();
}

const PATTERNS = new Map(STYLES.map((style) => [style, new RegExp(`(?:(${TEAM})|${style.name})${SEPARATOR}`, 'guy')]));

/** The authors in a text that is nothing but a list of them, such as `Lee, A., & Chen, B.` */
export function readAuthorList(text: string): string[] | undefined {
  const list = text.replace(AND_OTHERS, '');
  for (const [style, pattern] of PATTERNS) {
    const names = [...list.matchAll(pattern)];
    if (names.length === 0 || names.map(([whole]) => whole).join('') !== list) continue;
    const authors = names.map(([, team, ...parts]) => (team ? `{${team}}` : style.text(parts)));
    return list === text ? authors : [...authors, '{et al.}'];
  }
  return undefined;
}
