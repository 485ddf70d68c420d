import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../src/cli/commands/all.js';
import { GLOBAL_FLAGS } from '../src/cli/flags.js';
import { ERROR_CODES, WARNING_CODES } from '../src/diagnostics/codes.js';
import { TARGETS } from '../src/ecosystems/all.js';
import { INPUT_FILES } from '../src/input/discover.js';
import { jsonSchema } from '../src/input/json-schema.js';
import { hyphenated } from '../src/model/project.js';
import { codeBlocks, column, page, section } from './markdown.js';
import { input, project } from './project.js';

const sorted = (items) => [...new Set(items)].sort();
const keysAt = (...path) => {
  const table = path.reduce((schema, step) => schema.items ?? schema.properties[step], jsonSchema(TARGETS));
  return [...new Set(Object.keys(table.properties).map((key) => key.replaceAll('-', '_')))];
};
const SOURCE = readdirSync('src', { recursive: true }).filter(
  (name) => name.endsWith('.ts') && !name.endsWith('codes.ts'),
);

test('every diagnostic code has its example and remedy, and is in use', () => {
  // `somesy explain` prints these paragraphs as they are, so each is one line without a link.
  const entry = /^### `(.*)`\n\n(?!.*\]\().+\n\nExample: .+\n\nRemedy: .+$/gm;
  const parts = page('reference/diagnostics').split('\n## Warnings\n');
  const codes = parts.map((part) => [...part.matchAll(entry)].map(([, code]) => code));
  expect(codes).toEqual([ERROR_CODES, WARNING_CODES]);
  const source = SOURCE.map((name) => readFileSync(join('src', name), 'utf8')).join();
  expect([...ERROR_CODES, ...WARNING_CODES].filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});

test('every command and flag has its row', () => {
  expect(sorted(column(section('reference/commands', 'Commands'), 0))).toEqual(
    sorted(COMMANDS.map(({ name }) => `somesy ${name}`)),
  );
  const flags = [...GLOBAL_FLAGS, ...COMMANDS.flatMap((command) => command.flags)].flatMap(({ name, short }) => [
    `--${name}`,
    ...(short ? [`-${short}`] : []),
  ]);
  const documented = [
    ...column(section('reference/commands', 'Flags'), 0),
    ...[1, 2].flatMap((index) => column(section('reference/targets', 'Flags'), index)),
  ];
  expect(sorted(documented)).toEqual(sorted([...flags, '-vv', '-vvv']));
});

test('every target, input file and key has its row', () => {
  expect(column(section('reference/targets', 'Targets'), 1)).toEqual(TARGETS.map(({ id }) => id));
  expect(column(section('reference/input', 'Where it is'), 0)).toEqual([...INPUT_FILES.keys()]);
  expect(sorted(column(section('reference/input', '`project`'), 0))).toEqual(sorted(keysAt('project').map(hyphenated)));
  const config = column(section('reference/input', '`config`'), 0).flatMap((key) =>
    TARGETS.map(({ id }) => key.replace('<id>', id)),
  );
  expect(sorted(config)).toEqual(sorted(keysAt('config')));
  const people = column(section('reference/input', 'People'), 1);
  expect(sorted(people)).toEqual(
    sorted([...keysAt('project', 'people', 0), ...keysAt('project', 'entities', 0)].map(hyphenated)),
  );
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
const PAGES = ['README.md', ...['docs', 'src'].flatMap(filesIn).filter((path) => path.endsWith('.md'))];

/** The links of a page, each as a path from the top of the repository and an anchor. */
const linksOf = (from) =>
  [...readFileSync(from, 'utf8').matchAll(/\]\((?!https?:|mailto:)([^)#]*)(?:#([^)]*))?\)/g)].map(
    ([, path, anchor]) => ({
      from,
      to: path ? join(dirname(from), path) : from,
      anchor,
    }),
  );

function isBroken({ to, anchor }) {
  if (!existsSync(to)) return true;
  if (!anchor) return false;
  const headings = [...readFileSync(to, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return !headings.some((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-') === anchor);
}

test('every link leads somewhere, and the README leads to every page', () => {
  expect(PAGES.flatMap(linksOf).filter(isBroken)).toEqual([]);
  const linked = linksOf('README.md').map(({ to }) => to);
  expect(filesIn('docs').filter((path) => !linked.includes(path))).toEqual([]);
});

test('every page that a message, a comment or a template names exists', () => {
  const files = ['action.yml', 'biome.json', ...['src', 'templates', 'bin', 'bench'].flatMap(filesIn)];
  const mentions = files.flatMap((from) =>
    [...readFileSync(from, 'utf8').matchAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map(([, to, anchor]) => ({
      from,
      to,
      anchor,
    })),
  );
  expect(mentions).not.toEqual([]);
  expect(mentions.filter(isBroken)).toEqual([]);
});

test('the samples of the input are valid, and the sample error is real', async () => {
  const samples = input() + codeBlocks(page('reference/input'), 'toml').join('');
  expect((await project({ 'somesy.toml': samples, 'web/package.json': '{}' }).sync()).codes).toEqual([]);
  const stderr = await project({ 'somesy.toml': input({ license: 'Apache 2.0' }) }).refuses('sync');
  expect(stderr).toBe(codeBlocks(page('reference/diagnostics'), 'text')[0]);
});

test('the recipes for other files work', async () => {
  const files = (version) => ({
    'chart/Chart.yaml': `version: 7.0.0\nappVersion: "${version}"\ndescription: A tool.\n`,
    Dockerfile: `LABEL org.opencontainers.image.version="${version}" other="0.1.0"\n`,
    'include/tool.h': version.replace(/(\d+)\.(\d+).*/, '#define TOOL_MAJOR $1\n#define TOOL_MINOR $2\n'),
  });
  const [readme] = /<!-- somesy:bibtex -->\n[\s\S]*?<!-- \/somesy -->\n/.exec(page('reference/extra'));
  const recipes = codeBlocks(page('reference/extra'), 'toml').join('');
  const folder = project({ ...files('0.1.0'), 'README.md': readme, 'somesy.toml': input() + recipes });
  await folder.sync();
  expect(folder.text('README.md')).toContain('```bibtex\n@software{tool,\n');
  expect(folder.files()).toMatchObject(files('1.0.0'));
});

test('this project is in sync', async () => {
  expect(await project().run('check', '--strict', '-i', join(process.cwd(), 'somesy.toml'))).toMatchObject({
    status: 0,
    stderr: '',
  });
});
