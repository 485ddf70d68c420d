// The projects that the benchmark syncs. Each is a function from a variant to its files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function writeFiles(folder, files, isWanted = () => true) {
  for (const [name, content] of Object.entries(files).filter(([path]) => isWanted(path))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

const toml = (table) =>
  Object.entries(table)
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`)
    .join('');

function orcid(number) {
  const digits = String(number).padStart(15, '0');
  const check = (12 - ([...digits].reduce((total, digit) => (total + Number(digit)) * 2, 0) % 11)) % 11;
  return (digits + (check === 10 ? 'X' : check)).replace(/(.{4})(?=.)/g, '$1-');
}

function input({ name = 'tool', version = '1.0.0', mailHost = 'example.org', people, config, isBare }) {
  const project = {
    name,
    version,
    description: 'Measures how long a sync takes.',
    license: 'MIT',
    ...(!isBare && {
      homepage: `https://example.org/${name}`,
      repository: `https://git.example.org/lab/${name}`,
      keywords: ['metadata', 'benchmark'],
    }),
  };
  // In a full input every second person has an ORCID; the others are known by email or name.
  const person = (_, index) => ({
    'given-names': `Given${index}`,
    'family-names': `Family${index}`,
    email: `person${index}@${mailHost}`,
    ...((isBare || index % 2 === 0) && { orcid: `https://orcid.org/${orcid(index + 1)}` }),
    author: true,
    ...(!isBare && { affiliation: 'Example Institute', maintainer: index === 0 }),
  });
  const tables = Array.from({ length: people }, person).map((entry) => `\n[[project.people]]\n${toml(entry)}`);
  return `[project]\n${toml(project)}${tables.join('')}${config ? `\n[config]\n${toml(config)}` : ''}`;
}

const packageJson = (name) => `${JSON.stringify({ name, version: '0.1.0' }, null, 2)}\n`;

export function nineTargets(variant) {
  const head = 'name = "tool"\nversion = "0.1.0"\n';
  return {
    'somesy.toml': input({ ...variant, people: 5 }),
    'pyproject.toml': `[project]\n${head}`,
    'package.json': packageJson('tool'),
    'Cargo.toml': `[package]\n${head}edition = "2021"\n`,
    'pom.xml': [
      '<project xmlns="http://maven.apache.org/POM/4.0.0">',
      '  <modelVersion>4.0.0</modelVersion>',
      '  <groupId>org.example</groupId>',
      '  <artifactId>tool</artifactId>',
      '  <version>0.1.0</version>',
      '</project>\n',
    ].join('\n'),
    'Project.toml': `${head}uuid = "00000000-0000-4000-8000-000000000001"\n`,
    'fpm.toml': head,
    'mkdocs.yml': 'site_name: tool\n',
  };
}

export function barePackages(count) {
  return packages(count, { people: 3, isBare: true });
}

export function packages(count, kind = { people: 5 }) {
  const names = Array.from({ length: count }, (_, index) => `package-${index}`);
  return (variant) => ({
    // Listed one by one, which every implementation reads.
    'somesy.toml': input({ ...variant, people: 5, config: { packages: names.map((name) => `packages/${name}`) } }),
    ...Object.fromEntries(
      names.flatMap((name) => [
        [`packages/${name}/somesy.toml`, input({ ...variant, name, ...kind })],
        [`packages/${name}/package.json`, packageJson(name)],
      ]),
    ),
  });
}

export function authors(count) {
  return (variant) => ({ 'somesy.toml': input({ ...variant, people: count }) });
}

/** For each kind of lock file: its manifest, and its text around `entries` of other packages. */
const LOCKS = {
  'Cargo.lock': {
    manifest: { 'Cargo.toml': '[package]\nname = "tool"\nversion = "0.1.0"\n' },
    entry: (name, hash) =>
      `[[package]]\nname = "${name}"\nversion = "1.2.3"\nsource = "registry+https://example.org/index"\nchecksum = "${hash}"\n`,
    text: (entries) => ['version = 4\n', ...entries, '[[package]]\nname = "tool"\nversion = "0.1.0"\n'].join('\n'),
  },
  'package-lock.json': {
    manifest: { 'package.json': packageJson('tool') },
    entry: (name, hash) =>
      `    "node_modules/${name}": {\n      "version": "1.2.3",\n      "integrity": "sha512-${hash}"\n    }`,
    text(entries) {
      const own = '"name": "tool", "version": "0.1.0"';
      return `{\n  ${own},\n  "lockfileVersion": 3,\n  "packages": {\n    "": { ${own} },\n${entries.join(',\n')}\n  }\n}\n`;
    },
  },
};

export function lockFile(file, megabytes) {
  const { manifest, entry, text } = LOCKS[file];
  const entryAt = (index) => entry(`p${String(index).padStart(6, '0')}`, String(index).padStart(64, '0'));
  const length = Math.ceil((megabytes * 1e6) / entryAt(0).length);
  return (variant) => ({
    'somesy.toml': input({ ...variant, people: 5 }),
    ...manifest,
    [file]: text(Array.from({ length }, (_, index) => entryAt(index))),
  });
}
