import { TextError } from '../../../diagnostics/text-error.js';
import type { Syntax } from '../../../documents/document.js';
import { ini } from '../../../documents/ini/syntax.js';
import { toml } from '../../../documents/toml/syntax.js';
import { tableAt, textAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { firstLineOf, matchIn, type ReadFile } from '../../../rows/code/pointers.js';
import type { VersionFinder, VersionPointer } from '../../../rows/target.js';
import { attributePointer, variableIn } from '../code/pointers.js';
import { setupCfgPointer } from '../setup-cfg/pointer.js';

/** The pattern that hatch, PDM and scikit-build-core use unless they are given another. */
const ASSIGNMENT = /^(?:__version__|VERSION) *(?:: *[\w.[\]]+ *)?= *(['"])v?(?<version>.+?)\1/dim;

/** Translates a pattern of Python's `re` with `MULTILINE`. Returns `undefined` if JavaScript cannot express it. */
function translate(pattern: string): RegExp | undefined {
  const [, flags = '', body = ''] = /^(?:\(\?([aimsux]+)\))?(.*)$/s.exec(pattern) ?? [];
  const compact = flags.includes('x') ? body.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|#.*|\s+/g, '$1') : body;
  const anchors: Readonly<Record<string, string>> = { '\\A': '(?<![^])', '\\Z': '(?![^])' };
  const source = compact
    .replace(/\\./g, (sequence) => anchors[sequence] ?? sequence)
    .replace(/\(\?P=(\w+)\)/g, '\\k<$1>')
    .replaceAll('(?P<', '(?<')
    .replace(/<value>/g, '<version>');
  try {
    return new RegExp(source, `dm${[...new Set(flags.replace(/[^is]/g, ''))].join('')}`);
  } catch (cause) {
    if (cause instanceof SyntaxError) return undefined;
    throw cause;
  }
}

function searched(file: string | undefined, pattern: string | undefined): VersionPointer | undefined {
  return file ? matchIn(file, PEP_440, pattern ? translate(pattern) : ASSIGNMENT) : undefined;
}

/** https://hatch.pypa.io/latest/version/ */
function hatch(settings: Value | undefined, read: ReadFile): VersionPointer | undefined {
  const [path, source = 'regex'] = [textAt(settings, ['path']), textAt(settings, ['source'])];
  if (source === 'regex') return searched(path, textAt(settings, ['pattern']));
  const name = textAt(settings, ['expression']) ?? '__version__';
  return source === 'code' && path && /^\w+$/.test(name)
    ? variableIn(path, name, { read, folders: new Map() })
    : undefined;
}

/** https://backend.pdm-project.org/metadata/#dynamic-project-version */
function pdm(settings: Value | undefined): VersionPointer | undefined {
  const path = textAt(settings, ['source']) === 'file' ? textAt(settings, ['path']) : textAt(settings, ['from']);
  return searched(path, textAt(settings, ['pattern']));
}

/** https://scikit-build-core.readthedocs.io/en/latest/configuration/dynamic.html */
function scikitBuild(settings: Value | undefined): VersionPointer | undefined {
  const isPlain = textAt(settings, ['provider'])?.endsWith('.regex') && valueAt(settings, ['result']) === undefined;
  return isPlain ? searched(textAt(settings, ['input']), textAt(settings, ['regex'])) : undefined;
}

/** https://setuptools.pypa.io/en/latest/userguide/pyproject_config.html#dynamic-metadata */
function setuptools(settings: Value | undefined, read: ReadFile): VersionPointer | undefined {
  const [file] = textsAt(settings, ['dynamic', 'version', 'file']);
  if (file) return firstLineOf(file, PEP_440);
  const attribute = textAt(settings, ['dynamic', 'version', 'attr']);
  const folders = new Map([
    ...textsAt(settings, ['packages', 'find', 'where'])
      .slice(0, 1)
      .map((folder): [string, string] => ['', folder]),
    ...Object.entries(tableAt(settings, ['package-dir'])).map(([name, folder]): [string, string] => [
      name,
      textAt(folder) ?? '',
    ]),
  ]);
  return attribute ? attributePointer(attribute, { read, folders }) : undefined;
}

/** https://flit.pypa.io/en/stable/pyproject_toml.html#module-section */
function flit(data: Value, read: ReadFile): VersionPointer | undefined {
  const module =
    textAt(data, ['tool', 'flit', 'module', 'name']) ??
    textAt(data, ['tool', 'flit', 'metadata', 'module']) ??
    textAt(data, ['project', 'name'])?.replaceAll('-', '_');
  return module ? attributePointer(`${module}.__version__`, { read, folders: new Map() }) : undefined;
}

/** Reads the settings of a backend from another file. A broken file counts as empty, since the build will report it. */
function settingsIn(file: string, syntax: Syntax, read: ReadFile): Value {
  try {
    return syntax.parse(read(file) ?? '').data;
  } catch (cause) {
    if (cause instanceof TextError) return {};
    throw cause;
  }
}

/** A setup.cfg with a name is left out here, because it is a target of its own. */
function olderSetuptools(read: ReadFile): VersionPointer | undefined {
  const settings = settingsIn('setup.cfg', ini, read);
  return valueAt(settings, ['metadata', 'name']) === undefined ? setupCfgPointer(settings, read) : undefined;
}

/** The file that the build backend takes a dynamic version from. */
export function pyprojectPointer(data: Value, read: ReadFile, versionIn: VersionFinder): VersionPointer | undefined {
  const tool = tableAt(data, ['tool']);
  const isOldFlit = valueAt(tool, ['flit', 'metadata']) !== undefined;
  if (!isOldFlit && !textsAt(data, ['project', 'dynamic']).includes('version')) return undefined;
  const backend = textAt(data, ['build-system', 'build-backend']) ?? '';
  if (backend.startsWith('flit')) return flit(data, read);
  if (backend === 'mesonpy') return versionIn('meson.build', read);
  if (backend.startsWith('hatchling') && valueAt(tool, ['hatch', 'version']) === undefined) {
    return hatch(valueAt(settingsIn('hatch.toml', toml, read), ['version']), read);
  }
  const stated =
    hatch(valueAt(tool, ['hatch', 'version']), read) ??
    pdm(valueAt(tool, ['pdm', 'version'])) ??
    scikitBuild(valueAt(tool, ['scikit-build', 'metadata', 'version'])) ??
    setuptools(tool.setuptools, read);
  const isLeftToSetuptools = /^(?:setuptools|$)/.test(backend) && !tool.setuptools_scm;
  return stated ?? (isLeftToSetuptools ? olderSetuptools(read) : undefined);
}
