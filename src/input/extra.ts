import { extname, resolve } from 'node:path';
import { attempt, type Diagnostic, fail, type Place } from '../diagnostics/diagnostic.js';
import type { Syntax } from '../documents/document.js';
import { jsonc } from '../documents/json/syntax.js';
import { toml } from '../documents/toml/syntax.js';
import { isList, type Path, tableAt, type Value, valueAt } from '../documents/value.js';
import { xml } from '../documents/xml/syntax.js';
import { yaml } from '../documents/yaml/syntax.js';
import { globIn, kindOf, nameOf, open, type Store } from '../drafts/store.js';
import { targetByName } from '../ecosystems/all.js';
import { isGlob } from '../files/glob.js';
import { withForwardSlashes } from '../files/paths.js';
import type { BlockName } from '../model/blocks.js';
import type { Project } from '../model/project.js';
import { quote } from '../model/text.js';
import { PEP_440 } from '../model/versions/pep440.js';
import type { Scheme } from '../model/versions/scheme.js';
import { SEMVER } from '../model/versions/semver.js';
import { keyRow } from '../rows/extra.js';
import type { FileRows, Target } from '../rows/target.js';
import type { Extra } from './config-schema.js';
import { openBlock } from './extra-block.js';
import { type ExtraSearch, openPattern } from './extra-pattern.js';
import { EXTRA_FIELDS } from './field-names.js';
import { placeIn } from './places.js';
import type { Input } from './read.js';

const SYNTAXES: Readonly<Record<string, Syntax>> = {
  '.toml': toml,
  '.json': jsonc,
  '.jsonc': jsonc,
  '.jsonld': jsonc,
  '.yaml': yaml,
  '.yml': yaml,
  '.cff': yaml,
  '.cwl': yaml,
  '.xml': xml,
  '.csproj': xml,
  '.props': xml,
  '.nuspec': xml,
};

const SCHEMES: Readonly<Record<NonNullable<Extra['scheme']>, Scheme>> = { semver: SEMVER, pep440: PEP_440 };

export interface ExtraRequest {
  readonly store: Store;
  readonly targets: readonly Target[];
  readonly folder: string;
  readonly input: Input;
  readonly project: Project;
  /** The errors of the entries are added to this list. */
  readonly diagnostics: Diagnostic[];
  /** If this path is given, only the entries that name it are opened. */
  readonly only?: string;
  /** Makes the text of a block. Without it, no block is opened. */
  blockText?(name: BlockName): string;
}

/** Opens the files of an input's `extra` entries. */
export function openExtras(request: ExtraRequest): FileRows[] {
  const { store, targets, folder, input, project, diagnostics, only, blockText } = request;
  return (input.config.extra ?? []).flatMap(({ file, keys, pattern, block, scheme }, index) => {
    const place = (...path: Path): Place => placeIn(input, ['config', 'extra', index, ...path]);
    const paths = attempt(diagnostics, () => {
      if ([keys, pattern, block].filter(Boolean).length !== 1) {
        const message = 'An entry of `extra` needs either `keys`, `pattern` or `block`.';
        fail('invalid-value', message, 'Give it one of the three.', place());
      }
      return filesOf(store, folder, file.map(withForwardSlashes), place);
    });
    if (!paths || (only !== undefined && !paths.includes(only))) return [];
    const entry = { store, targets, project, scheme: scheme && SCHEMES[scheme], paths, label: file.join(', '), place };
    const openings = [
      ...(block && blockText ? [(): FileRows[] => openBlock(entry, block, blockText(block))] : []),
      ...(pattern ?? []).map((source, at) => (): FileRows[] => openPattern(entry, source, at)),
      ...EXTRA_FIELDS.flatMap((field) =>
        (keys?.[field] ?? []).map((dotted) => (): FileRows[] => openKey(entry, field, dotted)),
      ),
    ];
    return openings.flatMap((opening) => attempt(diagnostics, opening) ?? []);
  });
}

function filesOf(store: Store, folder: string, names: readonly string[], place: ExtraSearch['place']): string[] {
  const exclusions = names.filter((name) => name.startsWith('!'));
  const paths = names.flatMap((name, index) => {
    const path = resolve(folder, name);
    if (kindOf(store, path)) return [path];
    if (exclusions.includes(name)) return [];
    const matches = isGlob(name) ? globIn(store, folder, [name, ...exclusions]) : [];
    if (matches.length > 0) return matches;
    const message = `${nameOf(store, path)} ${isGlob(name) ? 'matches no file' : 'does not exist'}.`;
    return fail('extra-not-found', message, 'Correct the path.', place('file', index));
  });
  return [...new Set(paths)];
}

function openKey(entry: ExtraSearch, field: (typeof EXTRA_FIELDS)[number], dotted: string): FileRows[] {
  const found = entry.paths.flatMap((file) => {
    const syntax = syntaxOf(entry, file);
    const draft = open(entry.store, file, syntax);
    if (syntax === xml && draft.syntax !== xml) {
      const message = `\`keys\` cannot reach into ${draft.name}, because it is synced as a target.`;
      fail('invalid-value', message, 'Use `pattern`.', entry.place('keys', field));
    }
    const { data } = draft.document;
    // In XML the path may start at the root element or inside it.
    const [root] = draft.syntax === xml ? Object.keys(tableAt(data)) : [];
    const path = findPath(data, dotted) ?? (root === undefined ? undefined : findPath(data, `${root}.${dotted}`));
    return path ? { draft, rows: [keyRow(field, path, entry.scheme)] } : [];
  });
  if (found.length > 0) return found;
  const remedy = 'Add the key to that file, or correct its path.';
  return fail('extra-not-found', `${entry.label} has no key ${quote(dotted)}.`, remedy, entry.place('keys', field));
}

function syntaxOf({ store, targets, place }: ExtraSearch, path: string): Syntax {
  const syntax = SYNTAXES[extname(path).toLowerCase()];
  if (syntax) return targetByName(targets, path)?.format.syntax ?? syntax;
  const message = `\`keys\` needs a TOML, JSON, YAML or XML file, which ${nameOf(store, path)} is not by its ending.`;
  return fail('invalid-value', message, 'Use `pattern`.', place('file'));
}

/** Resolves a dotted text such as "image.tag" to a path. A key may itself contain dots, and a number is an index. */
function findPath(value: Value | undefined, dotted: string): Path | undefined {
  for (const step of isList(value) ? value.keys() : Object.keys(tableAt(value))) {
    if (dotted === String(step)) return [step];
    const rest = dotted.startsWith(`${step}.`) && findPath(valueAt(value, [step]), dotted.slice(`${step}.`.length));
    if (rest) return [step, ...rest];
  }
  return undefined;
}
