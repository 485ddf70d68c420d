import type { ReleaseTool } from '../ecosystem.js';

export const PYTHON_RELEASE_TOOLS: readonly ReleaseTool[] = [
  // bump-my-version and bumpver
  {
    files: ['.bumpversion.cfg', '.bumpversion.toml', 'bumpver.toml', '.bumpver.toml'],
    sections: { 'pyproject.toml': /^\[(?:tool\.)?bumpver(?:sion)?\b/m, 'setup.cfg': /^\[bumpver(?:sion)?\]/m },
    versionKey: 'current_version',
  },
  // tbump
  { files: ['tbump.toml'], sections: { 'pyproject.toml': /^\[tool\.tbump\b/m }, versionKey: 'current' },
  // Commitizen: https://commitizen-tools.github.io/commitizen/config/
  {
    files: ['.cz.toml', 'cz.toml', '.cz.json', 'cz.json', '.cz.yaml', 'cz.yaml'],
    sections: { 'pyproject.toml': /^\[tool\.commitizen\b/m },
    versionKey: 'version',
  },
  // python-semantic-release
  { sections: { 'pyproject.toml': /^\[tool\.semantic_release\b/m, 'setup.cfg': /^\[semantic_release\]/m } },
];
