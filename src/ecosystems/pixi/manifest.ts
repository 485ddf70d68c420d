import { toml } from '../../documents/toml/syntax.js';
import { isTable, textAt, type Value, valueAt } from '../../documents/value.js';
import type { Project } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { PEP_440 } from '../../model/versions/pep440.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import { people } from '../../rows/people/list.js';
import { fitCurrentIds, packageName, WEB_REPOSITORY, WEB_URL } from '../../rows/rules.js';
import type { Format, Problem, Row, TargetFile, Unfit } from '../../rows/target.js';
import { SAME, type TextRules, text } from '../../rows/text.js';
import { checkKeys, TEXT, TEXTS } from '../../rows/validate.js';
import { fitVersion, version } from '../../rows/version.js';

// https://pixi.prefix.dev/latest/reference/pixi_manifest/

const keyOrder = [
  ...['name', 'version', 'description', 'authors', 'license', 'license-file', 'readme'],
  ...['homepage', 'repository', 'documentation'],
];

/** pixi still accepts `GPL-2.0`, so an existing one stays. It has never accepted `GPL-2.0+`. */
const LICENSE: TextRules = {
  fit: (license: string): string | Unfit => fitCurrentIds(license, 'pixi'),
  same: (found: string, wanted: string): boolean => SAME.license(found, wanted) && !/(?:GPL|GFDL)\S*\+/.test(found),
};

/** `project` is the older name of the table. */
function tableOf(data: Value): string | undefined {
  return ['workspace', 'project'].find((name) => isTable(valueAt(data, [name])));
}

/**
 * `[package]` describes what `pixi build` makes. If that is the project itself, this row warns when its version
 * differs.
 */
function packageVersion(table: string): Row {
  const path = ['package', 'version'];
  return {
    field: 'version',
    read: (): Project => ({}),
    sync({ data, project: { version: wanted }, warn }: TargetFile): void {
      const [found, name] = [textAt(data, path), textAt(data, ['package', 'name'])];
      const isOwn = name === undefined || name === (textAt(data, [table, 'name']) ?? name);
      if (!isOwn || !found || !wanted || fitVersion(PEP_440, wanted, found) === found) return;
      const message = `The package is built as ${quote(found)}, and the project's version is ${quote(wanted)}.`;
      warn(
        'unreached-version',
        message,
        'Sync it with an `extra` entry that has `keys.version = "package.version"`.',
        path,
      );
    },
  };
}

function rows(data: Value): Row[] {
  const table = tableOf(data);
  if (table === undefined) return [];
  return [
    packageName([table, 'name'], { keyOrder, grammar: /^[^\n]+$/, reason: 'the name has more than one line' }),
    // Conda accepts all versions of PEP 440, and orders them in the same way.
    version([table, 'version'], PEP_440, { keyOrder }),
    packageVersion(table),
    text('description', [table, 'description'], { keyOrder }),
    people('author', [table, 'authors'], NAME_AND_EMAIL, { keyOrder, isStrictList: true }),
    text('license', [table, 'license'], { ...LICENSE, keyOrder }),
    text('homepage', [table, 'homepage'], { ...WEB_URL, keyOrder }),
    text('repository', [table, 'repository'], { ...WEB_REPOSITORY, keyOrder }),
    text('documentation', [table, 'documentation'], { ...WEB_URL, keyOrder }),
  ];
}

export const PIXI_FORMAT: Format = {
  syntax: toml,
  rows,
  validate: (data: Value): Problem[] =>
    checkKeys(data, [tableOf(data) ?? ''], {
      name: TEXT,
      version: TEXT,
      description: TEXT,
      authors: TEXTS,
      license: TEXT,
    }),
};
