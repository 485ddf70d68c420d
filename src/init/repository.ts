import { type Committer, commitAuthors, git } from '../files/git.js';
import { nameKey } from '../model/names.js';
import type { Party } from '../model/people.js';
import { isUrl, isWebUrl, repositoryPage } from '../model/url.js';
import { sameVersion } from '../model/versions/label.js';
import { releaseTags } from '../sync/tags.js';

// These functions read the git repository. What it says is used only where no target has a value.

/** Someone with at least this share of the commits is taken to be an author. */
const AUTHOR_SHARE = 0.05;

export function remoteUrl(cwd: string): string | undefined {
  const remotes = git(cwd, 'remote')?.split('\n') ?? [];
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  const page = repositoryPage(
    (remote && git(cwd, 'config', '--get', `remote.${remote}.url`)?.replace(/^(?=[\w-]+\/)/, './')) ?? '',
  );
  // The query is dropped, because it may contain a token.
  return isUrl(page) && isWebUrl(page) ? page.replace(/\?.*/, '') : undefined;
}

/** The day on which a version was tagged. */
export function dateOfTag(cwd: string, version: string): string | undefined {
  const tag = releaseTags(cwd, version).find((other) => sameVersion(other.version, version));
  return (tag && git(cwd, 'for-each-ref', '--format=%(creatordate:short)', `refs/tags/${tag.name}`)) || undefined;
}

/** Everyone who has committed, the most active first. Those who wrote a fair share of the commits are authors. */
export function committersOf(cwd: string): Party[] {
  const people: Committer[][] = [];
  const byKey = new Map<string, Committer[]>();
  const all = commitAuthors(cwd) ?? [];
  for (const committer of all) {
    const keys = [nameKey(committer.name), committer.email.toLowerCase()].filter(Boolean);
    const person = keys.map((key) => byKey.get(key)).find(Boolean) ?? [];
    if (person.length === 0) people.push(person);
    person.push(committer);
    for (const key of keys) byKey.set(key, person);
  }
  const least = commitsOf(all) * AUTHOR_SHARE;
  return people
    .sort((a, b) => commitsOf(b) - commitsOf(a))
    .map((person, index) => ({ ...partyOf(person), author: index === 0 || commitsOf(person) >= least }));
}

function commitsOf(committers: readonly Committer[]): number {
  return committers.reduce((sum, { commits }) => sum + commits, 0);
}

/** One person from all the names that they have committed under. A name of one word is a login. */
function partyOf(identities: readonly Committer[]): Party {
  const isLogin = (name: string): boolean => /^[\w.-]+$/.test(name);
  const names = identities.map(({ name }) => name);
  const emails = identities.map(({ email }) => email);
  const name = names.find((each) => !isLogin(each));
  const onGitHub = emails.map((email) => /([^+]+)@users\.noreply\.github\.com$/.exec(email)?.[1]).find(Boolean);
  return {
    name,
    alias: name ? onGitHub : (onGitHub ?? names[0]),
    // Whoever mostly commits under an address that hides theirs does not want it published.
    email: /noreply/i.test(emails[0] ?? '') ? undefined : emails[0],
  };
}
