import type { Project } from '../../model/project.js';
import { type Citation, citationOf, paperCitationOf, paperOf, withWebRepository } from '../citation.js';
import { normalise } from '../normalise.js';
import { apa } from './apa.js';
import { bibtex } from './bibtex.js';
import { cslItem } from './csl.js';
import { datacite } from './datacite.js';
import type { FormatName } from './names.js';
import { ris } from './ris.js';

const WRITERS: Record<Exclude<FormatName, 'json'>, (citation: Citation) => string> = {
  bibtex,
  ris,
  'csl-json': (citation: Citation): string => JSON.stringify([cslItem(citation)], null, 2),
  apa,
  datacite,
};

export function exportProject(project: Project, format: FormatName): string {
  const exported = withWebRepository(project);
  return `${format === 'json' ? JSON.stringify(normalise(exported), null, 2) : WRITERS[format](citationOf(exported))}\n`;
}

export function exportPaper(project: Project, format: FormatName): string {
  return `${format === 'json' ? JSON.stringify(paperOf(project), null, 2) : WRITERS[format](paperCitationOf(project))}\n`;
}
