import { input, project } from '../../project.js';

/** The version of every library before the sync. */
export const START = '1.2.3';

/** One library for each kind of change, so that a single install tries them all. */
export const BUMPS = [
  { folder: 'patch', version: '1.2.4' },
  { folder: 'minor', version: '1.3.0' },
  { folder: 'major', version: '2.0.0' },
  { folder: 'candidate', version: '1.3.0-rc.1' },
  { folder: 'lowered', version: '0.9.0' },
  { folder: 'renamed', version: '2.0.0', name: 'a-new-name' },
];

/** A project whose libraries lie in `libs`, each with an input that asks for its change. */
export function bumpedProject(files, { bumps = BUMPS, config = '' } = {}) {
  const own = `no_sync_cff = true\nno_sync_codemeta = true\nignore = ["version-lowered", "renamed"]\n${config}`;
  const inputs = bumps.map(({ folder, name = folder, version }) => [
    `libs/${folder}/somesy.toml`,
    input({ name, version, config: own }),
  ]);
  return project({
    '.git/HEAD': '',
    'somesy.toml': input({ name: 'root', config: `packages = ["libs/*"]\n${own}` }),
    ...Object.fromEntries(inputs),
    ...files,
  });
}
