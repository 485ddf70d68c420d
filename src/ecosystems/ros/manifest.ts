import type { Edit } from '../../documents/document.js';
import { isList, listAt, type Table, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { numbersOnly } from '../../model/versions/numbers.js';
import { licenseNames } from '../../rows/license-names.js';
import { people } from '../../rows/people/list.js';
import { readOnly, WEB_REPOSITORY } from '../../rows/rules.js';
import type { Format, Problem, Row, TargetFile } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { sharedValueRows } from '../../rows/together.js';
import { checkKeys, listThat, required, textThat } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { AUTHOR, isRosEmail, MAINTAINER } from './entry.js';
import { packageXml } from './syntax.js';

// https://www.ros.org/reps/rep-0149.html

const VERSION = numbersOnly(3, 3, 'ROS takes only three numbers');

function typeOf(url: Value): string {
  return textAt(url, ['type']) ?? 'website';
}

/** Each type of `<url>` is one field. If several have the same type, the first one counts. */
const URLS = sharedValueRows(
  {
    field: 'urls',
    path: ['url'],
    keyOrder: [],
    decode: (data: Value): Table =>
      Object.fromEntries(
        listAt(data, ['url'])
          .map((url) => [typeOf(url), valueAt(url, ['text'])])
          .reverse(),
      ),
    encode(changes: ReadonlyMap<string, string | undefined>, { data }: TargetFile): Value | undefined {
      const urls = [...listAt(data, ['url'])];
      for (const [type, address] of changes) {
        const at = urls.findIndex((url) => typeOf(url) === type);
        if (address === undefined) urls.splice(at, 1);
        else if (at < 0) urls.push({ text: address, type });
        else urls[at] = { ...tableAt(urls[at]), text: address };
      }
      return urls.length > 0 ? urls : undefined;
    },
  },
  [text('homepage', ['website']), text('repository', ['repository'], WEB_REPOSITORY), text('issues', ['bugtracker'])],
);

/** A package needs a maintainer, so the old ones stay until the input has one that fits. */
function maintainers(): Row {
  const row = people('maintainer', ['maintainer'], MAINTAINER);
  return {
    ...row,
    sync(file: TargetFile): void {
      const write: TargetFile['write'] = (edit: Edit, details): void => {
        if (isList(edit.value)) file.write(edit, details);
      };
      row.sync({ ...file, write });
    },
  };
}

const ROWS = [
  // The name is only read, because other packages depend on it and it is repeated in CMakeLists.txt or setup.py.
  readOnly(text('name', ['name'])),
  version(['version'], VERSION, { required: true }),
  text('description', ['description'], { required: true }),
  maintainers(),
  licenseNames(['license']),
  ...URLS,
  people('author', ['author'], AUTHOR),
];

function validate(data: Value): Problem[] {
  const hasEmail = (entry: Value): boolean => isRosEmail(textAt(entry, ['email']) ?? '');
  return checkKeys(data, [], {
    version: required(textThat('three numbers', VERSION.accepts)),
    maintainer: required(listThat('a name with an `email`', hasEmail)),
    author: listThat('a name with a valid `email`, or none', (entry) => !valueAt(entry, ['email']) || hasEmail(entry)),
    license: required(listThat('the name of a licence', (entry) => entry !== '')),
  });
}

export const ROS_FORMAT: Format = {
  syntax: packageXml,
  rows: (data: Value): Row[] => (textAt(data, ['name']) ? ROWS : []),
  validate,
};
