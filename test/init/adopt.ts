import { parse } from 'smol-toml';
import { expect } from 'vitest';
import { project } from '../project.js';

export const HEAD = '[project]\nname = "tool"\nversion = "2.1.0"\ndescription = "A tool."\nlicense = "MIT"\n';

export function pyproject(authors = '{ name = "Jane Doe" }', more = '') {
  return `${HEAD}authors = [${authors}]\n${more}`;
}

/** A CITATION.cff that agrees with `pyproject()`, but for its authors and `more`. */
export function cff(authors = ['given-names: Jane, family-names: Doe'], more = '') {
  const head = 'cff-version: 1.2.0\nmessage: Cite.\ntitle: tool\nversion: 2.1.0\nabstract: A tool.\nlicense: MIT\n';
  return `${head}authors:\n${authors.map((author) => `  - { ${author} }\n`).join('')}${more}`;
}

export function zenodo(creators, more = {}) {
  return JSON.stringify({ title: 'tool', description: 'A tool.', license: 'MIT', creators, ...more }, null, 2);
}

/** Runs `init` in a folder with these files, and gives what it printed and the tables of the input. */
export async function init(files, ...args) {
  const folder = files.root ? files : project(files);
  const result = await folder.ok('init', ...args);
  return { folder, ...result, text: folder.text('somesy.toml'), ...parse(folder.text('somesy.toml')) };
}

/** The same, and expects the first sync to leave every file as it is. `codes` are those of its warnings. */
export async function adopt(files, ...args) {
  const folder = files.root ? files : project(files);
  const before = folder.files();
  const result = await init(folder, ...args);
  const { codes } = await folder.sync();
  expect(folder.files()).toMatchObject(before);
  return { ...result, codes };
}

export async function addAuthor(folder) {
  const entry = '\n[[project.people]]\ngiven-names = "Nova"\nfamily-names = "Newman"\nauthor = true\n';
  folder.write({ 'somesy.toml': folder.text('somesy.toml') + entry });
  await folder.sync();
}
