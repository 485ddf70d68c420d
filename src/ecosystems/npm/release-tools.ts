import type { ReleaseTool } from '../ecosystem.js';

export const NPM_RELEASE_TOOLS: readonly ReleaseTool[] = [
  { files: ['lerna.json'], versionKey: 'version' },
  { files: ['.changeset/config.json'] },
  // In the manifest of release-please, the key of a package is its folder.
  { files: ['release-please-config.json', '.release-please-manifest.json'], versionKey: '.' },
  { files: ['.release-it.json', '.release-it.js', '.release-it.ts', '.release-it.yaml'] },
  // standard-version and its successor, commit-and-tag-version
  { files: ['.versionrc', '.versionrc.json'] },
  // A tool may also be only a dependency, or a script that runs `npm version`.
  { sections: { 'package.json': /"(?:release-it|standard-version|commit-and-tag-version|bumpp|np)"\s*:/ } },
  { sections: { 'package.json': /\b(?:npm|pnpm|yarn) version\b/ } },
];
