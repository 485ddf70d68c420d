import { Computed, defineCode } from '../../../documents/code/syntax.js';
import type { Edit, Syntax } from '../../../documents/document.js';
import { isList, tableAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { codeRows } from '../../../rows/code/rows.js';
import { keywords } from '../../../rows/keywords.js';
import { fitSummary, PYTHON_NAME, packageName, WITHOUT_COMMAS } from '../../../rows/rules.js';
import { leaveOut } from '../../../rows/slot.js';
import type { Format, Row, TargetFile } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { type Classifier, classifierLines, listedClassifiers, withClassifiers } from '../classifiers.js';
import { urlRows } from '../pyproject/urls.js';
import { pairedKeys } from '../setup-cfg/people.js';
import { keywordRow, licenseRow } from '../setup-cfg/rows.js';
import { setupPyPointer } from './pointer.js';
import { readSetup } from './read.js';

const CLASSIFIERS = ['metadata', 'classifiers'];

/** A computed email belongs to the name beside it. So that name is never changed, and a difference gives a warning. */
function peopleRow(role: 'author' | 'maintainer', data: Value): Row {
  const row = pairedKeys(role, data);
  const { [`${role}_email`]: email, ...metadata } = tableAt(data, ['metadata']);
  if (!(email instanceof Computed) || typeof metadata[role] !== 'string') return row;
  return {
    ...row,
    read: (): Project => row.read({ metadata }),
    sync(file: TargetFile): void {
      const write = ({ path, value }: Edit): void => {
        if (path.at(-1) !== role || value === metadata[role]) return;
        leaveOut(
          file,
          `the ${row.field}`,
          `\`${role}_email\` is computed, and belongs to the name that is there`,
          path,
        );
      };
      row.sync({ ...file, data: { metadata }, write });
    },
  };
}

/** The classifiers, including those that appear as literals in a computed list. */
function classifiersOf(data: Value): Classifier[] {
  const value = valueAt(data, CLASSIFIERS);
  if (isList(value)) return listedClassifiers(data, CLASSIFIERS);
  const texts = value instanceof Computed ? value.term.texts : textsAt(value);
  return texts.flatMap((lines) => classifierLines(lines, CLASSIFIERS));
}

function rows(data: Value, project: Project): Row[] {
  const hasKeywordList = isList(valueAt(data, ['metadata', 'keywords']));
  return codeRows(data, [
    packageName(['metadata', 'name'], PYTHON_NAME),
    version(['metadata', 'version'], PEP_440),
    text('description', ['metadata', 'description'], { fit: fitSummary }),
    text('homepage', ['metadata', 'url']),
    ...urlRows(data, project, ['metadata', 'project_urls'], { onlyIfPresent: true }),
    peopleRow('author', data),
    peopleRow('maintainer', data),
    withClassifiers(
      licenseRow(data),
      classifiersOf(data),
      isList(valueAt(data, CLASSIFIERS)) ? CLASSIFIERS : undefined,
    ),
    hasKeywordList ? keywords(['metadata', 'keywords'], { limit: WITHOUT_COMMAS, required: true }) : keywordRow(data),
  ]);
}

const syntax: Syntax = defineCode('Python', readSetup);

export const SETUP_PY_FORMAT: Format = {
  syntax,
  rows,
  versionPointer: setupPyPointer,
};
