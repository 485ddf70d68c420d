import { expect } from 'vitest';
import { input, JANE, ORCID, project, SAM } from '../project.js';

export const ROE = '  - given-names: Sam\n    family-names: Roe\n';
export const ANN = `  - given-names: Ann\n    family-names: Lee\n    orcid: ${ORCID}\n    affiliation: Example Lab\n`;

export const FILES = {
  'pyproject.toml': `[project]
name = "tool"
version = "1.0.0"
description = "A tool."
license = "MIT"
keywords = ["tides", "sea"]
authors = [{ name = "Jane Doe", email = "jane@example.org" }, { name = "Sam Roe" }]
`,
  'CITATION.cff': `cff-version: 1.2.0
message: Cite me.
title: tool
version: 1.0.0
abstract: A tool.
license: MIT
keywords: [tides, sea]
authors:
  - given-names: Jane
    family-names: Doe
    email: jane@example.org
${ROE}`,
};

export const EVERYWHERE = ['CITATION.cff', 'codemeta.json', 'pyproject.toml', 'somesy.toml'];

/** Adds to a project what people do with files and with git. */
export function withGit(folder) {
  const identity = ['-c', 'user.name=Jane Doe', '-c', 'user.email=jane@example.org', '-c', 'commit.gpgsign=false'];
  const git = (...args) => folder.tool('git', ...identity, ...args);
  return {
    ...folder,
    git,
    commit() {
      git('add', '-A');
      git('commit', '-q', '--allow-empty', '-m', 'Change');
    },
    /** Replaces the first `old` in a file, and gives the new text. */
    edit(name, old, text) {
      expect(folder.text(name)).toContain(old);
      folder.write({ [name]: folder.text(name).replace(old, text) });
      return folder.text(name);
    },
    filesWith: (text) => Object.keys(folder.files()).filter((name) => folder.text(name).includes(text)),
  };
}

/** A repository with these files, which are synced one way and committed. */
export async function repository(files) {
  const folder = withGit(project(files));
  await folder.ok('sync', '--one-way');
  folder.git('init', '-q', '-b', 'main');
  folder.commit();
  return folder;
}

/** Jane Doe and Sam Roe, in an input, a manifest and two citation files. */
export function team(options = {}, files = {}) {
  const text = input({ people: [JANE, SAM], keywords: ['tides', 'sea'], config: 'two_way = true', ...options });
  return repository({ ...FILES, 'somesy.toml': `# Ask Jane first.\n${text}`, ...files });
}
