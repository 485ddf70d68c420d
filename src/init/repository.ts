import { join } from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { kindOf, openText, type Store } from '../drafts/store.js';
import { commitAuthors, git } from '../files/git.js';
import { recogniseLicense } from '../model/license-names.js';
import { nameKey } from '../model/names.js';
import type { Party } from '../model/people.js';
import { isUrl, isWebUrl, repositoryPage } from '../model/url.js';
import { withoutV } from '../model/versions/parts.js';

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

export function newestTag(cwd: string): string | undefined {
  const tags =
    git(cwd, '-c', 'versionsort.suffix=-', 'tag', '--no-column', '--sort=-v:refname', '--sort=-creatordate')?.split(
      '\n',
    ) ?? [];
  return tags.map(withoutV).find((tag) => /^\d+\.\d[\w.+-]*$/.test(tag));
}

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
    .map(({ name, email }) => ({ name, email: /noreply/i.test(email) ? undefined : email, author: true }));
}

/** The licence whose name heads the licence file. The GNU texts do not say whether later versions are allowed. */
export function licenseInFile(store: Store): string | undefined {
  const paths = ['LICENSE', 'LICENSE.txt', 'LICENSE.md', 'LICENCE', 'COPYING'].map((name) => join(store.cwd, name));
  const path = paths.find((candidate) => kindOf(store, candidate) === 'file');
  // The file is a last resort, and one that cannot be read just says nothing.
  const text = (path && attempt([], () => openText(store, path).text)) ?? '';
  const [first = '', second = ''] = text
    .slice(0, 2000)
    .split('\n')
    .map((line) => line.replace(/^#+/, '').trim())
    .filter(Boolean);
  const license = recogniseLicense(first) ?? recogniseLicense(`${first} ${second.replace(/,.*/, '')}`);
  return license?.includes('GPL') ? undefined : license;
}
