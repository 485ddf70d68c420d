import { join } from 'node:path';
import { searchedText } from '../../drafts/search.js';
import { kindOf, type Store } from '../../drafts/store.js';

/** Tools that raise the version themselves, by the files that configure them. */
const OWN_FILES = [
  ...['.bumpversion.cfg', '.bumpversion.toml', 'bumpver.toml', '.bumpver.toml', 'tbump.toml'],
  ...['.cz.toml', 'cz.toml', '.cz.json', '.cz.yaml', 'lerna.json', '.changeset/config.json'],
  ...['release-please-config.json', '.release-please-manifest.json'],
  ...['.release-it.json', '.release-it.js', '.release-it.ts', '.release-it.yaml', '.versionrc', '.versionrc.json'],
  ...['release.toml', 'release-plz.toml', '.release-plz.toml'],
];

/** The same, by their section in a shared file. */
const SECTIONS: Readonly<Record<string, RegExp>> = {
  'pyproject.toml': /^\[tool\.(?:bumpversion|bumpver|tbump|commitizen|semantic_release)\b/m,
  'setup.cfg': /^\[(?:bumpversion|bumpver|semantic_release)\]/m,
  'package.json': /"(?:release-it|standard-version|commit-and-tag-version|bumpp|np)"\s*:|\b(?:npm|pnpm|yarn) version\b/,
  'Cargo.toml': /^\[(?:package|workspace)\.metadata\.release\]/m,
  'pom.xml': /<artifactId>maven-release-plugin</,
};

export function hasReleaseTool(store: Store): boolean {
  return (
    OWN_FILES.some((file) => kindOf(store, join(store.cwd, file)) === 'file') ||
    Object.entries(SECTIONS).some(([file, section]) => searchedText(store, file, section) !== undefined)
  );
}
