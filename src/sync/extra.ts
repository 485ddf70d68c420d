import { extname, resolve } from 'node:path';
import { attempt, fail, type Place } from '../diagnostics/diagnostic.js';
import type { Syntax } from '../documents/document.js';
import { jsonc } from '../documents/json/syntax.js';
import { toml } from '../documents/toml/syntax.js';
import { isList, isTable, type Path, tableAt, type Value, valueAt } from '../documents/value.js';
import { xml } from '../documents/xml/syntax.js';
import { yaml } from '../documents/yaml/syntax.js';
import type { Draft, TextDraft } from '../drafts/draft.js';
import { kindOf, nameOf, open, openText, type Store } from '../drafts/store.js';
import { withForwardSlashes } from '../files/paths.js';
import { EXTRA_FIELDS, type Extra } from '../input/config-schema.js';
import type { Package } from '../input/packages.js';
import { placeIn } from '../input/read.js';
import { quote } from '../model/text.js';
import { keywords } from '../rows/keywords.js';
import type { Row, Target } from '../rows/target.js';
import { text } from '../rows/text.js';
import { claimRows } from './jobs.js';
import { claimPattern } from './pattern.js';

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

/** Claims what the package's `extra` entries ask for, and returns their files. */
export function claimExtras(store: Store, owner: Package): TextDraft[] {
  const { input } = owner;
  if (!input) return [];
  return (owner.config.extra ?? []).flatMap((extra, index) => {
    const place = (...path: Path): Place => placeIn(input, ['config', 'extra', index, ...path]);
    return attempt(owner.diagnostics, () => claimExtra(store, owner, extra, place)) ?? [];
  });
}

function claimExtra(
  store: Store,
  owner: Package,
  { file, keys, pattern }: Extra,
  place: (...path: Path) => Place,
): TextDraft {
  const path = resolve(owner.folder, withForwardSlashes(file));
  if ((keys === undefined) === (pattern === undefined)) {
    fail('invalid-value', 'An entry of `extra` needs either `keys` or `pattern`.', 'Give it one of the two.', place());
  }
  if (!kindOf(store, path)) {
    fail('extra-not-found', `${nameOf(store, path)} does not exist.`, 'Correct the path.', place('file'));
  }
  if (pattern !== undefined) {
    const draft = openText(store, path);
    claimPattern(draft, owner, pattern, () => place('pattern'));
    return draft;
  }

  const syntax = SYNTAXES[extname(path).toLowerCase()];
  if (!syntax) {
    fail(
      'invalid-value',
      `\`keys\` needs a TOML, JSON, YAML or XML file, which ${file} is not by its ending.`,
      'Use `pattern`.',
      place('file'),
    );
  }
  const draft = open(store, path, syntax);
  const rows = EXTRA_FIELDS.flatMap((field) =>
    (keys?.[field] ?? []).flatMap(
      (dotted) => attempt(owner.diagnostics, () => rowFor(draft, field, dotted, () => place('keys', field))) ?? [],
    ),
  );
  const target: Target = { id: 'extra', kind: 'descriptor', rank: 0, title: draft.name, syntax, rows: () => rows };
  claimRows({ store, owner, target, draft, rows, isFirst: true }, rows, []);
  return draft;
}

function rowFor(
  { document: { data }, syntax, name }: Draft,
  field: (typeof EXTRA_FIELDS)[number],
  dotted: string,
  place: () => Place,
): Row {
  // In XML the path may start at the root element or inside it.
  const [root] = syntax === xml ? Object.keys(tableAt(data)) : [];
  const path = findPath(data, dotted) ?? (root === undefined ? undefined : findPath(data, `${root}.${dotted}`));
  if (!path) {
    fail(
      'extra-not-found',
      `${name} has no key ${quote(dotted)}.`,
      'Add the key to that file, or correct its path.',
      place(),
    );
  }
  // A key that was removed would be missing on the next run.
  return field === 'keywords' ? keywords(path, { required: true }) : text(field, path, { keepsEmptyKey: true });
}

/** The path that a dotted text names. A key may have dots itself, and a number is an index. */
function findPath(value: Value | undefined, dotted: string): Path | undefined {
  const steps: (string | number)[] = isTable(value) ? Object.keys(value) : isList(value) ? [...value.keys()] : [];
  for (const step of steps) {
    if (dotted === String(step)) return [step];
    const rest = dotted.startsWith(`${step}.`) && findPath(valueAt(value, [step]), dotted.slice(`${step}.`.length));
    if (rest) return [step, ...rest];
  }
  return undefined;
}
