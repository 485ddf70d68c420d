import type { Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { isSameWork } from '../model/credit.js';
import { authorText } from '../model/paper.js';
import { type Project, partiesOf } from '../model/project.js';
import { jobsOf } from './jobs.js';

/**
 * If the input names no authors of the paper, they are taken from a citation file. That has the authors from the day
 * when the paper was added, and someone who joined the project later did not write it.
 */
export function withWrittenAuthors(context: LoadContext, root: Package): Project {
  const { project } = root;
  const { paper } = project;
  if (!paper || paper.authors) return project;
  const targets = context.targets.filter(({ kind }) => kind === 'citation');
  const written = jobsOf({ ...context, targets }, root, true).flatMap(({ draft, rows }) =>
    rows.flatMap((row) => (row.field === 'paper' && row.read(draft.document.data).paper) || []),
  );
  const authors = written.find((found) => found.authors && isSameWork(found, paper))?.authors;
  const isTeam = authors?.join('\n') === partiesOf(project, 'publication_author').map(authorText).join('\n');
  return authors && !isTeam ? { ...project, paper: { ...paper, authors } } : project;
}
