import { tableAt, textAt, type Value } from '../../documents/value.js';
import { partyFinder } from '../../model/identity.js';
import { fullName, orcidUrl, type Party, rorUrl } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { AUTHORS_PATH, entriesIn, personCallsIn } from './authors.js';
import { type Argument, parseLiteral } from './code.js';
import { readRecord } from './entry.js';
import { unwrap } from './layout.js';
import { commentsOf, readPerson } from './person.js';
import { AUTHOR, displayName, MAINTAINER, maintainerIn, namedInAuthor } from './plain-people.js';
import { rolesIn } from './roles.js';

// `R CMD build` derives `Author` and `Maintainer` from `Authors@R`. If a file has all three, they must agree:
// https://cran.r-project.org/doc/manuals/r-release/R-exts.html#The-DESCRIPTION-file

/** Prints one comment of a person as it appears in `Author`. Newer releases of R add a label such as `ORCID:`. */
function printComment({ name, value }: Pick<Argument, 'name' | 'value'>, isLabelled: boolean): string {
  const text = value?.text ?? '';
  const url = name === 'ROR' ? isLabelled && rorUrl(text) : orcidUrl(text);
  const label = isLabelled && (name ?? (url && 'ORCID'));
  return (label ? `${label}: ` : '') + (url ? `<${url}>` : text);
}

/** The text of `Author` that R derives from this literal code. */
function authorFrom(code: string, isLabelled: boolean): string {
  const lines = personCallsIn(parseLiteral(code)).flatMap((call) => {
    const entry = readPerson(call);
    if (!call || !entry || rolesIn(entry).length === 0) return [];
    const comment = commentsOf(call)
      .map((part) => printComment(part, isLabelled))
      .join(', ');
    return `${fullName(readRecord(entry))} [${rolesIn(entry).join(', ')}]${comment && ` (${comment})`}`;
  });
  return lines.join(',\n  ');
}

function recordsIn(data: Value, role?: string): Party[] {
  return (entriesIn(data) ?? []).filter((entry) => !role || rolesIn(entry).includes(role)).map(readRecord);
}

function warnOfContradiction(file: TargetFile, field: string, message: string): void {
  file.warn('invalid-target', message, `Correct \`${field}\`, or remove it: R derives it from \`Authors@R\`.`, [field]);
}

/**
 * Updates an `Author` that R has derived. Any other text was written by hand, and stays. `after` is the synced data.
 */
function followInAuthor(file: TargetFile, after: Value): void {
  const found = unwrap(textAt(file.data, ['Author']) ?? '');
  const [oldCode = '', newCode = ''] = [file.data, after].map((data) => textAt(data, AUTHORS_PATH));
  const isLabelled = [false, true].find((style) => unwrap(authorFrom(oldCode, style)) === found);
  if (isLabelled !== undefined) {
    const value = authorFrom(newCode, isLabelled);
    // The list of details is empty, because the change is already reported for `Authors@R`.
    if (unwrap(value) !== found) file.write({ path: ['Author'], value }, []);
    return;
  }
  AUTHOR.sync(file);
  const isNamed = namedInAuthor(file.data);
  const remaining = new Set(recordsIn(after).map(fullName));
  const gone = recordsIn(file.data).filter((record) => !remaining.has(fullName(record)) && isNamed(record));
  if (gone.length === 0) return;
  const names = gone.map((record) => quote(fullName(record))).join(', ');
  warnOfContradiction(file, 'Author', `\`Author\` still names ${names}, whom \`Authors@R\` no longer has.`);
}

function followInMaintainer(file: TargetFile, after: Value): void {
  const found = maintainerIn(file.data);
  const [[old], [wanted]] = [recordsIn(file.data, 'cre'), recordsIn(after, 'cre')];
  if (!wanted?.email) return;
  const isFound = (party: Party | undefined): boolean => party?.email?.toLowerCase() === found.email?.toLowerCase();
  const isRenamed = old !== undefined && fullName(old) !== fullName(wanted);
  if (isFound(wanted) && !isRenamed) return;

  // A `Maintainer` that was not a copy of the old `cre` is replaced only if it contradicts the input.
  const isCopy = old !== undefined && isFound(old);
  const maintainers = partiesOf(file.project, 'maintainer');
  const owner = partyFinder(partiesOf(file.project))(found);
  const stated = partyFinder(maintainers)(wanted);
  const isOutdated = stated !== undefined && (owner === stated || !owner?.maintainer);
  const person = fullName(wanted);
  const value = `${displayName(person)} <${wanted.email}>`;
  if ((isCopy || isOutdated) && !file.skips('maintainers') && !(owner && file.skipsParty(owner))) {
    const path = ['Maintainer'];
    const detail = { field: MAINTAINER.field, path, from: textAt(file.data, path), to: value, person };
    file.write({ path, value }, isCopy ? [] : [detail]);
  } else if (found.email) {
    warnOfContradiction(file, 'Maintainer', `\`Maintainer\` is not the \`cre\` of \`Authors@R\`, ${quote(value)}.`);
  }
}

/** The row for `Author` and `Maintainer` in a file with a literal `Authors@R`. It must come after the row for that. */
export const DERIVED_PEOPLE: Row = {
  field: 'authors',
  read: (): Project => ({}),
  sync(file: TargetFile): void {
    const claim = file.claimed().findLast(({ path }) => path[0] === AUTHORS_PATH[0]);
    const after = { ...tableAt(file.data), 'Authors@R': textAt(claim?.value) ?? textAt(file.data, AUTHORS_PATH) ?? '' };
    if (textAt(file.data, ['Author'])?.trim()) followInAuthor(file, after);
    if (textAt(file.data, ['Maintainer'])?.trim()) followInMaintainer(file, after);
  },
};
