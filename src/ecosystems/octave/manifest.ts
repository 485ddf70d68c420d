import { readFields } from '../../documents/code/fields.js';
import { defineCode } from '../../documents/code/syntax.js';
import { type TableTerm, table } from '../../documents/code/terms.js';
import type { Value } from '../../documents/value.js';
import { FREE_VERSION } from '../../model/versions/label.js';
import type { Scheme } from '../../model/versions/scheme.js';
import { codeRows } from '../../rows/code/rows.js';
import { LICENSE_NAME, oneOfSeveral, WRAPPED } from '../../rows/existing.js';
import { peopleInText } from '../../rows/people/in-text.js';
import { readOnly } from '../../rows/rules.js';
import type { Format, Row } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';

// https://docs.octave.org/latest/The-DESCRIPTION-File.html

const KEYS = ['name', 'version', 'date', 'title', 'author', 'maintainer', 'license', 'url', 'tracker'];

/** Of two fields with one key, Octave takes the first. */
function read(content: string): TableTerm {
  const valuesOf = readFields(content, { comment: /^#/ });
  return table(
    { start: 0, end: content.length },
    KEYS.map((key) => [key, valuesOf(key)[0]]),
  );
}

function accepts(candidate: string): boolean {
  return /^[\da-z.+~-]+$/i.test(candidate);
}

const VERSION: Scheme = {
  ...FREE_VERSION,
  limit: 'Octave takes only letters, digits and `.+-~`',
  accepts,
  convert: (stated: string): string | undefined => (accepts(stated) ? stated : undefined),
};

function rows(data: Value): Row[] {
  return codeRows(data, [
    readOnly(text('name', ['name'])),
    version(['version'], VERSION),
    text('date_released', ['date']),
    text('description', ['title'], WRAPPED),
    peopleInText('author', ['author'], data),
    peopleInText('maintainer', ['maintainer'], data),
    text('license', ['license'], LICENSE_NAME),
    oneOfSeveral('homepage', ['url'], ([first]) => first),
    text('issues', ['tracker']),
  ]);
}

export const OCTAVE_FORMAT: Format = { syntax: defineCode('an Octave DESCRIPTION', read), rows };
