import type { Value } from '../../documents/value.js';
import { type Identifier, isSameWork, type Paper } from '../../model/credit.js';
import type { TargetFile } from '../../rows/target.js';
import { replacedIdentifier } from './cff/identifiers.js';
import { citedPaper } from './cff/paper.js';

// A bare link in CodeMeta or Zenodo does not show which paper or identifier it was. The old CITATION.cff does show
// that. So a value that is replaced there is replaced in all three files, instead of staying beside the new one.

/** The data of the CITATION.cff beside a file, if this run syncs one. */
function citationBeside(file: TargetFile): Value {
  return file.neighbourData('CITATION.cff') ?? null;
}

/** The old title, DOI and URL of the cited paper. Returns `undefined` if CITATION.cff cited another paper. */
export function formerPaper(file: TargetFile, paper: Paper): Paper | undefined {
  const former = citedPaper(citationBeside(file));
  if (!former || !isSameWork(former, paper)) return undefined;
  // Only the keys that the input states can replace anything.
  const keys = (['title', 'doi', 'url'] as const).filter((key) => paper[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, former[key]]));
}

/** The value that an identifier had before the input changed it. */
export function formerIdentifier(file: TargetFile, identifier: Identifier): string | undefined {
  return replacedIdentifier(citationBeside(file), identifier, file.project)?.value;
}
