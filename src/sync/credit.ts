import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { type Committer, commitAuthors, withoutGit } from '../files/git.js';
import type { Package } from '../input/package.js';
import { partyFinder } from '../model/identity.js';
import { nameKey } from '../model/names.js';
import { partiesOf } from '../model/project.js';
import { count } from '../model/text.js';

/** Warns about each author of a commit who is not in any input. */
export function checkCredit(packages: readonly Package[]): Diagnostic[] {
  const [root, ...others] = packages;
  if (!root) return [];
  const authors = uncreditedAuthors([root, ...others]);
  if (!authors) {
    const [message, remedy] = withoutGit(root.folder) ?? [
      'git cannot list the commits here.',
      'Use --git in a repository that has commits.',
    ];
    return [warning('git-unavailable', message, remedy)];
  }
  return authors.map(({ name, email, commits }) => {
    const message = `${name} <${email}> wrote ${count(commits, 'commit')} and is not in ${root.source}.`;
    const remedy = 'Add them with `somesy people add`, or map this address in .mailmap.';
    return warning('uncredited-author', message, remedy, { file: root.source });
  });
}

/** The authors of commits whom no input has, the most active first. It is `undefined` if git cannot list them. */
export function uncreditedAuthors(packages: readonly [Package, ...Package[]]): Committer[] | undefined {
  const authors = commitAuthors(packages[0].folder);
  if (!authors) return undefined;
  const parties = [...new Set(packages.flatMap(({ project }) => partiesOf(project)))];
  const find = partyFinder(parties);
  // One person often commits under several names and emails. Once one of them is known or reported, the others are
  // covered.
  const covered = new Set(parties.flatMap(({ alias }) => (alias ? nameKey(alias) : [])));
  const keysOf = ({ name, email }: { name: string; email: string }): string[] =>
    [nameKey(name), email.toLowerCase()].filter(Boolean);
  for (const key of authors.filter(({ name, email }) => find({ name, email })).flatMap(keysOf)) covered.add(key);

  return authors.filter((author) => {
    const isCovered = keysOf(author).some((key) => covered.has(key));
    for (const key of keysOf(author)) covered.add(key);
    return !isCovered;
  });
}
