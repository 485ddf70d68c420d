import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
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

test('every diagnostic code has its row, and is in use', () => {
  expect(column(section('diagnostics', 'Errors'), 0)).toEqual(ERROR_CODES);
  expect(column(section('diagnostics', 'Warnings'), 0)).toEqual(WARNING_CODES);
  const source = SOURCE.map((name) => readFileSync(join('src', name), 'utf8')).join();
  expect([...ERROR_CODES, ...WARNING_CODES].filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});

test('every command and flag has its row', () => {
  expect(sorted(column(section('commands', 'Commands'), 0))).toEqual(
    sorted(COMMANDS.map(({ name }) => `somesy ${name}`)),
  );
  const flags = [...GLOBAL_FLAGS, ...COMMANDS.flatMap((command) => command.flags())].flatMap(({ name, short }) => [
    `--${name}`,
    ...(short ? [`-${short}`] : []),
  ]);
  const documented = [
    ...column(section('commands', 'Flags'), 0),
    ...[2, 3].flatMap((index) => column(section('targets', 'Targets'), index)),
  ];
  expect(sorted(documented)).toEqual(sorted([...flags, '-vv', '-vvv']));
});

test('every target, input file and key has its row', () => {
  expect(column(section('targets', 'Targets'), 1)).toEqual(TARGETS.map(({ id }) => id));
  expect(column(section('input', 'Where it is'), 0)).toEqual([...INPUT_FILES.keys()]);
  expect(sorted(column(section('input', '`project`'), 0))).toEqual(sorted(keysAt('project').map(hyphenated)));
  const config = column(section('input', '`config`'), 0).flatMap((key) =>
    TARGETS.map(({ id }) => key.replace('<id>', id)),
  );
  expect(sorted(config)).toEqual(sorted(keysAt('config')));
  const people = column(section('people', 'Keys'), 1).filter((key) => !['code', 'doc'].includes(key));
  expect(sorted(people)).toEqual(
    sorted([...keysAt('project', 'people', 0), ...keysAt('project', 'entities', 0)].map(hyphenated)),
  );
});

test('every link between pages leads somewhere', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].flatMap((from) =>
    [...readFileSync(from, 'utf8').matchAll(/\]\((?!https?:|mailto:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, path, anchor]) => {
        const to = path ? join(dirname(from), path) : from;
        const headings = () => [...readFileSync(to, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));
        return existsSync(to) && (!anchor || headings().includes(anchor)) ? [] : [`${from} ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});

test('the sample input is valid, and the sample error is real', async () => {
  expect((await project({ 'somesy.toml': codeBlocks(page('input'), 'toml')[0] }).sync()).codes).toEqual([]);
  const stderr = await project({ 'somesy.toml': input({ license: 'Apache 2.0' }) }).refuses('sync');
  expect(stderr).toBe(codeBlocks(page('diagnostics'), 'text')[0]);
});

test('the recipes for other files work', async () => {
  const files = (version) => ({
    'chart/Chart.yaml': `version: 7.0.0\nappVersion: "${version}"\ndescription: A tool.\n`,
    'pubspec.yaml': `version: ${version}\ndescription: A tool.\nrepository: https://example.org\n`,
    'jsr.json': `{ "version": "${version}", "license": "MIT" }\n`,
    Dockerfile: `LABEL org.opencontainers.image.version="${version}" other="0.1.0"\n`,
    'include/tool.h': version.replace(/(\d+)\.(\d+).*/, '#define TOOL_MAJOR $1\n#define TOOL_MINOR $2\n'),
    'src/tool/__init__.py': `__version__ = "${version}"\n`,
  });
  const [readme] = /<!-- somesy:bibtex -->\n[\s\S]*?<!-- \/somesy -->\n/.exec(page('extra'));
  const recipes = codeBlocks(page('extra'), 'toml').join('');
  const folder = project({ ...files('0.1.0'), 'README.md': readme, 'somesy.toml': input() + recipes });
  await folder.sync();
  expect(folder.text('README.md')).toContain('```bibtex\n@software{tool,\n');
  expect(folder.files()).toMatchObject(files('1.0.0'));
});

test('the README shows what the example really prints, and this project is in sync', async () => {
  const example = project();
  // On Windows, Node 22's cpSync garbles a folder name that is not ASCII.
  await cp('example', example.root, { recursive: true });
  for (const block of codeBlocks(readFileSync('README.md', 'utf8'), 'console')) {
    const [command, ...shown] = block.trimEnd().split('\n');
    const { stdout, stderr } = await example.ok(...command.split(' ').slice('$ somesy'.split(' ').length));
    expect((stdout + stderr).split('\n')).toEqual(expect.arrayContaining(shown));
  }
  expect(example.text('Cargo.lock')).toContain('version = "1.4.0"');
  expect(await example.run('check', '--strict', '-i', join(process.cwd(), 'somesy.toml'))).toMatchObject({
    status: 0,
    stderr: '',
  });
});
