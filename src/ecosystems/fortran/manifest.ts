import { toml } from '../../documents/toml/syntax.js';
import { tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { numbersOnly } from '../../model/versions/numbers.js';
import { firstLineOf } from '../../rows/code/pointers.js';
import { keywords } from '../../rows/keywords.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import { person } from '../../rows/people/single.js';
import { packageName } from '../../rows/rules.js';
import type { Format, Platform, Problem, Row, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { checkKeys, required, TEXT } from '../../rows/validate.js';
import { version } from '../../rows/version.js';

const keyOrder = [
  'name',
  'version',
  'license',
  'author',
  'maintainer',
  'copyright',
  'description',
  'categories',
  'keywords',
  'homepage',
];
const VERSION = numbersOnly(1, 3, 'fpm takes only one to three numbers');

/** fpm reads any text that is not a version as the name of a file, whose first line has the version. */
function isFileName(found: string): boolean {
  return found !== '' && !VERSION.accepts(found);
}

const ROWS = [
  packageName(['name'], {
    keyOrder,
    grammar: /^[a-z][\w-]{0,62}$/i,
    reason: 'an fpm package name starts with a letter and has only ASCII letters, digits, `_` and `-`',
  }),
  version(['version'], VERSION, { keyOrder, isIndirect: isFileName }),
  text('license', ['license'], { keyOrder }),
  person('author', ['author'], NAME_AND_EMAIL, { keyOrder }),
  person('maintainer', ['maintainer'], NAME_AND_EMAIL, { keyOrder }),
  text('description', ['description'], { keyOrder }),
  keywords(['keywords'], { keyOrder }),
  text('homepage', ['homepage'], { keyOrder }),
];

function validate(data: Value): Problem[] {
  const message = 'fpm rejects the table `tool`. It leaves `extra` to other tools, as in `[extra.somesy.project]`.';
  return [
    ...checkKeys(data, [], { name: required(TEXT), version: TEXT, license: TEXT }),
    ...(valueAt(data, ['tool']) === undefined ? [] : [{ path: ['tool'], message }]),
  ];
}

export const FPM_FORMAT: Format = {
  syntax: toml,
  rows: (): Row[] => ROWS,
  validate,
  versionPointer(data: Value): VersionPointer | undefined {
    const found = textAt(data, ['version']) ?? '';
    return isFileName(found) ? firstLineOf(found, VERSION) : undefined;
  },
  platform: (data: Value): Platform => ({
    language: 'Fortran',
    runtime: 'Fortran',
    requirements: Object.keys(tableAt(data, ['dependencies'])).map((name) => ({ name })),
  }),
};
