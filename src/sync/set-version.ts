import { type Diagnostic, Failure, fail } from '../diagnostics/diagnostic.js';
import type { TextDraft } from '../drafts/draft.js';
import { openText, type Store } from '../drafts/store.js';
import { requireValid } from '../edit/fields.js';
import type { Package } from '../input/package.js';
import { loadRoot } from '../input/packages.js';
import { namedSource, readVersion, type VersionSource } from '../input/version-source.js';
import { quote } from '../model/text.js';
import { ANY_VERSION } from '../model/versions/label.js';
import { withoutV } from '../model/versions/parts.js';
import { claimRows } from './jobs.js';
import type { Run } from './run.js';

/** Claims a new version in the file that holds it, and returns the warnings. A later plan sees the new version. */
export function setVersionIn(store: Store, home: Package, source: VersionSource, version: string): Diagnostic[] {
  const owner: Package = { ...home, source: 'the command line', diagnostics: [] };
  for (const { draft, rows } of source) {
    claimRows({ store, owner, draft, project: { version }, skipped: [], isFirst: true }, rows);
  }
  const [scheme = ANY_VERSION] = source.flatMap(({ rows }) => rows.flatMap((row) => row.scheme ?? []));
  // The file may keep a `+build` number of its own.
  const result = version.includes('+') ? readVersion(source) : readVersion(source).replace(/\+.*/, '');
  const isReached = scheme.means(result, withoutV(version));
  const leftOut = owner.diagnostics.find(({ code }) => code === 'left-out');
  if (leftOut || !isReached) {
    const message = `The project's version lives here, and the file cannot hold ${quote(version)}. ${leftOut?.message ?? ''}`;
    fail('invalid-value', message.trim(), 'Choose a version that this file can hold.', { file: source[0]?.draft.name });
  }
  return owner.diagnostics;
}

/** Sets the version in the file that `version_from` names, and returns that file. Without that key, it does nothing. */
export function setVersionFrom(run: Run, version: string): TextDraft | undefined {
  const { store, targets } = run;
  const root = loadRoot(run, run.file);
  const name = root.config.version_from;
  if (name === undefined || !root.input) return undefined;
  if (version === '') fail('invalid-value', `${name} must keep a version.`, 'Give one.');
  requireValid({ version });
  if (root.input.project.version !== undefined) throw new Failure(root.diagnostics);
  const source = namedSource(store, targets, root.input, name);
  setVersionIn(store, root, source, version);
  return source[0] && openText(store, source[0].draft.path);
}
