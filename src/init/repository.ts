import { commitAuthors, git } from '../files/git.js';
import { nameKey } from '../model/names.js';
import type { Party } from '../model/people.js';
import { isUrl, isWebUrl, repositoryPage } from '../model/url.js';
import { sameVersion } from '../model/versions/label.js';
import { releaseTags } from '../sync/tags.js';

// What the repository itself says. It counts only where no target does.

/** The share of the commits from which someone is taken for an author. */
const AUTHOR_SHARE = 0.05;

export function remoteUrl(cwd: string): string | undefined {
  const remotes = git(cwd, 'remote')?.split('\n') ?? [];
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  const page = repositoryPage(
    (remote && git(cwd, 'config', '--get', `remote.${remote}.url`)?.replace(/^(?=[\w-]+\/)/, './')) ?? '',
  );
  // A query may hold a token.
  return isUrl(page) && isWebUrl(page) ? page.replace(/\?.*/, '') : undefined;
}

/** The day on which a version was tagged. */
export function dateOfTag(cwd: string, version: string): string | undefined {
  const tag = releaseTags(cwd, version).find((other) => sameVersion(other.version, version));
  return (tag && git(cwd, 'for-each-ref', '--format=%(creatordate:short)', `refs/tags/${tag.name}`)) || undefined;
}

/** Those who wrote a fair share of the commits, the most active first. */
export function mainAuthors(cwd: string): Party[] {
  const people: { name: string; email: string; commits: number }[] = [];
  const byKey = new Map<string, (typeof people)[number]>();
  for (const author of commitAuthors(cwd) ?? []) {
    const keys = [nameKey(author.name), author.email.toLowerCase()].filter(Boolean);
    const person = keys.map((key) => byKey.get(key)).find(Boolean) ?? { ...author, commits: 0 };
    if (person.commits === 0) people.push(person);
    person.commits += author.commits;
    for (const key of keys) byKey.set(key, person);
  }
  const total = people.reduce((sum, { commits }) => sum + commits, 0);
  return people
    .sort((a, b) => b.commits - a.commits)
    .filter(({ commits }, index) => index === 0 || commits >= total * AUTHOR_SHARE)
    .map(({ name, email }) => ({
      name,
      email: /noreply/i.test(email) ? undefined : email,
      alias: /([^+]+)@users\.noreply\.github\.com$/.exec(email)?.[1],
      author: true,
    }));
}
