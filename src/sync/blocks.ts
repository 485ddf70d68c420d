import { fail } from '../diagnostics/diagnostic.js';
import { exportPaper, exportProject } from '../export/formats/all.js';
import { AUTHORS_TEMPLATE, renderTemplate } from '../export/template/render.js';
import type { Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import type { BlockName } from '../model/blocks.js';
import { withWrittenAuthors } from './written-authors.js';

/** What a block of a package is to hold. It is what `export` or `fill` prints. */
export function blockText(run: LoadContext, owner: Package, name: BlockName): string {
  // The sync itself reports what is wrong with the citation files.
  const project = withWrittenAuthors(run, { ...owner, diagnostics: [] });
  if (name === 'authors') return renderTemplate(AUTHORS_TEMPLATE, project);
  if (name !== 'paper') return exportProject(project, name);
  if (project.paper) return exportPaper(project, 'bibtex');
  const remedy = 'Add one with `somesy set paper FILE`, or remove this entry of `extra`.';
  return fail('missing-value', 'The block `paper` has no paper to cite.', remedy, { file: owner.source });
}
