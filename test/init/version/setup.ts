import { createStore, kindOf, open } from '../../../src/drafts/store.js';
import { TARGETS } from '../../../src/ecosystems/all.js';
import { disk } from '../../../src/files/disk.js';
import { findVersionSetup } from '../../../src/init/version/index.js';
import { project } from '../../project.js';

export const pyproject = (version, more = '', name = 'tool') =>
  `[project]\nname = "${name}"\n${version ? `version = "${version}"` : 'dynamic = ["version"]'}\n${more}`;

export const packageJson = (name, version, more = {}) => `${JSON.stringify({ name, version, ...more }, null, 2)}\n`;

export const cff = (version, more = '') =>
  `cff-version: 1.2.0\nmessage: Cite it.\nauthors:\n  - name: Lab\nversion: ${version}\n${more || 'title: tool\n'}`;

/** The query for a folder, with what its usual target files say. */
export function queryOf(folder, members = []) {
  const store = createStore(disk, folder.root);
  const findings = TARGETS.filter(({ file }) => file && kindOf(store, folder.path(file))).flatMap((target) => {
    const { data } = open(store, folder.path(target.file), target.format.syntax).document;
    return target.format.rows(data, {}).map((row) => ({ target, file: target.file, says: row.read(data) }));
  });
  return { store, targets: TARGETS, findings, members: members.map(folder.path) };
}

export const setupOf = (folder, members) => findVersionSetup(queryOf(folder, members));

/** From each file to its patterns. */
export const patternsOf = (folder, members) =>
  Object.fromEntries(
    setupOf(folder, members).extra.flatMap(({ files, patterns }) => files.map((file) => [file, patterns])),
  );

/** A repository with one commit of `filesAt(version)` for each version. */
export function released(versions, filesAt, { tagged = true } = {}) {
  const folder = project();
  for (const version of versions) {
    folder.write(filesAt(version));
    folder.commit();
    if (tagged) folder.tool('git', 'tag', `v${version}`);
  }
  return folder;
}
