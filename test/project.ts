import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { main } from '../src/cli/main.js';
import { runTool } from './tools.js';

export const ORCID = 'https://orcid.org/0000-0002-1825-0097';
export const OTHER_ORCID = 'https://orcid.org/0000-0002-1694-233X';
export const JANE = { 'given-names': 'Jane', 'family-names': 'Doe', email: 'jane@example.org', author: true };
export const SAM = { 'given-names': 'Sam', 'family-names': 'Roe', author: true };

/** The text of an input. A field that is `undefined` is left out; `prefix` embeds it in a manifest. */
export function input({ people = [JANE], entities = [], config = '', prefix = '', ...fields } = {}) {
  const table = (header, values) => {
    const stated = Object.entries(values).filter(([, value]) => value !== undefined);
    return `${header}\n${stated.map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`).join('')}`;
  };
  return [
    table(`[${prefix}project]`, { name: 'tool', version: '1.0.0', description: 'A tool.', license: 'MIT', ...fields }),
    ...people.map((person) => table(`[[${prefix}project.people]]`, person)),
    ...entities.map((entity) => table(`[[${prefix}project.entities]]`, entity)),
    ...(config ? [`[${prefix}config]\n${config}\n`] : []),
  ].join('\n');
}

/** A scratch folder with these files, in which the command line runs in-process. It is removed after the test. */
export function project(files = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'somesy-test-')));
  const root = join(scratch, 'my prøject');
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  mkdirSync(root);

  const self = {
    root,
    path: (name) => join(root, name),
    write(contents) {
      for (const [name, content] of Object.entries(contents)) {
        mkdirSync(dirname(self.path(name)), { recursive: true });
        writeFileSync(self.path(name), content);
      }
    },
    bytes: (name) => readFileSync(self.path(name)),
    text: (name) => readFileSync(self.path(name), 'utf8'),
    json: (name) => JSON.parse(self.text(name)),

    /** Every file outside .git, with its bytes as Latin-1. */
    files() {
      const isFile = (name) =>
        !/^\.git(\/|$)/.test(name) && statSync(self.path(name), { throwIfNoEntry: false })?.isFile();
      const names = readdirSync(root, { recursive: true })
        .map((name) => name.replaceAll(sep, '/'))
        .filter(isFile)
        .sort();
      return Object.fromEntries(names.map((name) => [name, readFileSync(self.path(name), 'latin1')]));
    },

    /**
     * Arguments, and last of all optionally `{ stdin, cwd, columns }`. A `stdin` of `null` is a keyboard, and
     * `columns` makes the output a terminal of that width.
     */
    async run(...args) {
      const { stdin = '', cwd = '.', columns } = typeof args.at(-1) === 'object' ? args.pop() : {};
      const [out, err] = [[], []];
      const output = (chunks) => ({
        write: (chunk) => chunks.push(Buffer.from(chunk)),
        isTerminal: columns !== undefined,
        columns,
        hasColor: false,
      });
      const terminal = {
        out: output(out),
        err: output(err),
        isInteractive: () => false,
        hasKeyboard: () => stdin === null,
        readInput: () => Buffer.from(stdin),
      };
      const status = await main(args, self.path(cwd), terminal);
      return {
        status,
        stdout: Buffer.concat(out).toString(),
        stderr: Buffer.concat(err).toString(),
        raw: Buffer.concat(out),
      };
    },

    async ok(...args) {
      const result = await self.run(...args);
      expect(result.status, result.stdout + result.stderr).toBe(0);
      return result;
    },

    /** Syncs, and expects a second sync to change nothing. `codes` are those of the first run's warnings. */
    async sync(...args) {
      const result = await self.ok('sync', ...args);
      const synced = self.files();
      await self.ok('sync', ...args);
      expect(self.files()).toEqual(synced);
      return { ...result, codes: [...result.stderr.matchAll(/: warning \[(.+?)\]/g)].map(([, code]) => code) };
    },

    /** Expects exit status 2 and no changed file, and returns what was printed on stderr. */
    async refuses(...args) {
      const before = self.files();
      const { status, stdout, stderr } = await self.run(...args);
      expect(status, stdout + stderr).toBe(2);
      expect(self.files()).toEqual(before);
      return stderr;
    },

    tool: (...command) => runTool(command, { cwd: root }),

    commit(author = 'Jane Doe <jane@example.org>') {
      self.tool('git', 'init', '-q');
      self.tool('git', 'add', '-A');
      const committer = ['-c', 'user.name=Jane Doe', '-c', 'user.email=jane@example.org', '-c', 'commit.gpgsign=false'];
      self.tool('git', ...committer, 'commit', '-q', '--allow-empty', '-m', 'Change', '--author', author);
    },
  };
  self.write(files);
  return self;
}

/** Syncs one target file from an input with these options, and returns its new text and the warnings. */
export async function synced(name, before, options = {}) {
  const folder = project({ 'somesy.toml': input(options), ...(before === undefined ? {} : { [name]: before }) });
  const off = [...(name === 'CITATION.cff' ? [] : ['-C']), ...(name === 'codemeta.json' ? [] : ['-M'])];
  const result = await folder.sync(...off);
  return { ...result, text: folder.text(name) };
}
