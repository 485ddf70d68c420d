import { TextError } from '../../diagnostics/text-error.js';
import type { Document, Syntax } from '../../documents/document.js';
import { json } from '../../documents/json/syntax.js';
import { isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { yaml } from '../../documents/yaml/syntax.js';
import { recogniseLicense } from '../../model/license-names.js';
import { ANY_VERSION } from '../../model/versions/label.js';
import { licenseUrls } from '../../rows/licenses.js';
import { people } from '../../rows/people/list.js';
import { ONE_LINE } from '../../rows/rules.js';
import type { Format, Problem, Row } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { checkKeys, required, TABLE, TEXT } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { withView } from '../../rows/view.js';
import { authorFormat } from './entry.js';
import { declarationFor, vocabulary } from './vocabulary.js';

const HEAD = { keyOrder: ['cwlVersion', 'class', 'id', 'label', 'doc'] };

/** A descriptor is YAML, but one that is written as JSON must remain JSON. */
const syntax: Syntax = {
  name: yaml.name,
  parse(text: string): Document {
    try {
      if (/^\s*\{/.test(text)) return json.parse(text);
    } catch (cause) {
      if (!(cause instanceof TextError)) throw cause;
    }
    return yaml.parse(text);
  },
};

/** The path of the process that the file describes. In a packed file, that is `main` or the only process. */
function processPath(data: Value): Path | undefined {
  if (valueAt(data, ['$graph']) === undefined) return textAt(data, ['class']) ? [] : undefined;
  const graph = listAt(data, ['$graph']);
  const index = graph.length === 1 ? 0 : graph.findIndex((process) => /^#?main$/.test(textAt(process, ['id']) ?? ''));
  return textAt(data, ['$graph', index, 'class']) ? ['$graph', index] : undefined;
}

function isImported(value: Value | undefined): boolean {
  return isTable(value) && ['$import', '$include', '$mixin'].some((key) => Object.hasOwn(value, key));
}

function rows(data: Value): Row[] {
  const root = processPath(data);
  if (!root) return [];
  const process = tableAt(data, root);
  const schema = vocabulary(data, process, 's', 'https://schema.org/');
  const dct = vocabulary(data, process, 'dct', 'http://purl.org/dc/terms/');
  const foaf = vocabulary(data, process, 'foaf', 'http://xmlns.com/foaf/0.1/');

  const keyOf = (term: string): string => schema.keyIn(process, term);
  const has = (key: string): boolean => Object.hasOwn(process, key);
  const rowAt = (key: string, make: (path: Path) => Row): Row[] =>
    listAt(process, [key]).some(isImported) ? [] : [make([...root, key])];
  const creator = dct.keyIn(process, 'creator');
  const author = keyOf('author');
  const versions = [keyOf('version'), keyOf('softwareVersion')].filter(has);
  const keyOrder = [creator, ...['author', 'license', 'codeRepository', 'version'].map(keyOf)];

  const metadata = [
    // Dockstore reads `dct:creator` only if there is no `s:author`, so adding one would hide it.
    ...(has(author) || !has(creator)
      ? rowAt(author, (path) =>
          people('author', path, authorFormat(schema, { email: 'email', id: 'identifier' }), { keyOrder }),
        )
      : []),
    ...(has(creator) ? rowAt(creator, (path) => people('author', path, authorFormat(foaf, { email: 'mbox' }))) : []),
    ...rowAt(keyOf('license'), (path) => licenseUrls(path, keyOrder, (entry) => recogniseLicense(textAt(entry) ?? ''))),
    ...rowAt(keyOf('codeRepository'), (path) => text('repository', path, { keyOrder })),
    ...(versions.length > 0 ? versions : [keyOf('version')]).flatMap((key) =>
      rowAt(key, (path) => version(path, ANY_VERSION, { keyOrder })),
    ),
  ];
  const declaring = (row: Row): Row =>
    [schema, dct, foaf].reduce(
      (inner, used) => withView({ companion: (edit) => declarationFor(edit, used) }, inner),
      row,
    );
  return [
    // These two are only added and never changed, since the tool may be one of many. `description` is the old name of
    // `doc`.
    ...(has('label') ? [] : [text('title', [...root, 'label'], { ...ONE_LINE, ...HEAD, isIdentity: true })]),
    ...(has('doc') || has('description') ? [] : [text('description', [...root, 'doc'], HEAD)]),
    ...metadata.map(declaring),
  ];
}

function validate(data: Value): Problem[] {
  const root = processPath(data) ?? [];
  const namespaces = { ...tableAt(data, ['$namespaces']), ...tableAt(data, [...root, '$namespaces']) };
  const undeclared = Object.keys(tableAt(data, root)).filter((key) => {
    const prefix = /^([\w-]+):(?!\/\/)/.exec(key)?.[1];
    return prefix !== undefined && !Object.hasOwn(namespaces, prefix);
  });
  return [
    ...checkKeys(data, [], { cwlVersion: required(TEXT), $namespaces: TABLE }),
    ...undeclared.map((key) => ({
      path: [...root, key],
      message: `The prefix of \`${key}\` is not in \`$namespaces\`.`,
    })),
  ];
}

export const CWL_FORMAT: Format = {
  syntax,
  rows,
  validate,
};
