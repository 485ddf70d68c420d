import { defineCode } from '../../../documents/code/syntax.js';
import { isList, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { keywords } from '../../../rows/keywords.js';
import { fitSummary, PYTHON_NAME, packageName } from '../../../rows/rules.js';
import type { Row, Target } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { codeRows } from '../../code/rows.js';
import { WITHOUT_COMMAS } from '../keywords.js';
import { urlRows } from '../pyproject/urls.js';
import { pairedKeys } from '../setup-cfg/people.js';
import { keywordRow, licenseRow } from '../setup-cfg/rows.js';
import { setupPyPointer } from './pointer.js';
import { readSetup } from './read.js';

function rows(data: Value, project: Project): Row[] {
  const hasKeywordList = isList(valueAt(data, ['metadata', 'keywords']));
  return codeRows(data, [
    packageName(['metadata', 'name'], PYTHON_NAME),
    version(['metadata', 'version'], PEP_440),
    text('description', ['metadata', 'description'], { fit: fitSummary }),
    text('homepage', ['metadata', 'url']),
    ...urlRows(data, project, ['metadata', 'project_urls'], { onlyIfPresent: true }),
    pairedKeys('author', data),
    pairedKeys('maintainer', data),
    licenseRow(data),
    hasKeywordList ? keywords(['metadata', 'keywords'], { limit: WITHOUT_COMMAS, required: true }) : keywordRow(data),
  ]);
}

export const setupPy: Target = {
  id: 'setup_py',
  kind: 'manifest',
  rank: 75,
  title: 'setup.py',
  likelyFiles: ['setup.py'],
  isOptIn: true,
  syntax: defineCode('Python', readSetup),
  rows,
  versionPointer: setupPyPointer,
};
