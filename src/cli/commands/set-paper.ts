import { resolve } from 'node:path';
import { fail } from '../../diagnostics/diagnostic.js';
import { allow, createStore, openText } from '../../drafts/store.js';
import { disk } from '../../files/disk.js';
import { decode } from '../../files/encoding.js';
import { readBibtex } from '../../model/bibtex.js';
import type { Paper } from '../../model/credit.js';
import { bareDoi } from '../../model/url.js';
import type { Call } from '../command.js';

/** The paper in a file with one BibTeX entry. `-` is stdin. */
export async function readPaper(call: Call, given: string): Promise<Paper> {
  const { file, text } = readSource(call, given);
  const { entries, mistakes } = await readBibtex(text);
  const [mistake] = mistakes;
  if (mistake) {
    const message = `The BibTeX entry cannot be read: ${mistake.message}`;
    fail('syntax', message, 'Check its braces, quotes and commas.', { file, line: mistake.line });
  }
  const [entry, second] = entries;
  if (!entry) {
    fail('invalid-value', 'There is no BibTeX entry here.', 'An entry starts like `@article{key,`.', { file });
  }
  if (second) {
    const message = `There are ${entries.length} entries, and a project has one paper.`;
    fail('invalid-value', message, 'Give only the entry of that paper.', { file, line: second.line });
  }
  const { title, doi, url } = entry.paper;
  if (title || doi || url) return entry.paper;
  return fail('missing-value', 'The entry names no paper.', 'Add `title`, `doi` or `url`.', { file, line: entry.line });
}

function readSource({ cwd, terminal }: Call, given: string): { file: string; text: string } {
  if (given === '-') return { file: '<stdin>', text: decode(terminal.readInput(), '<stdin>').text };
  const store = createStore(disk, disk.realPath(resolve(cwd)));
  const path = resolve(store.cwd, given);
  allow(store, path);
  const { name, text, bytes } = openText(store, path);
  if (!bytes && bareDoi(given)) {
    const message = 'somesy never uses the network, so it cannot look up a DOI.';
    fail('usage', message, "Save the paper's BibTeX entry in a file, and run `somesy set paper FILE`.");
  }
  const remedy = 'Name a file with a BibTeX entry, or `-` for stdin.';
  return bytes ? { file: name, text } : fail('unreadable', 'The file does not exist.', remedy, { file: name });
}
