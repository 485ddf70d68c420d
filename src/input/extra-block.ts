import { fail } from '../diagnostics/diagnostic.js';
import { syntaxOfRanges } from '../documents/pattern/syntax.js';
import { openOverlay } from '../drafts/overlay.js';
import { openText, rawTextPasses } from '../drafts/store.js';
import { type BlockName, closerIn, findBlocks, linesFor } from '../model/blocks.js';
import { quote } from '../model/text.js';
import { generatedRow } from '../rows/extra.js';
import type { FileRows } from '../rows/target.js';
import type { ExtraSearch } from './extra-pattern.js';

/** Opens an overlay in each file of an entry that has blocks with this name. Each block is to hold `text`. */
export function openBlock({ store, paths, label, place }: ExtraSearch, name: BlockName, text: string): FileRows[] {
  // A glob can match an image, or a text in an unknown encoding. Such a file matters only if it has the marker.
  const marked = paths.filter((path) => rawTextPasses(store, path, (ascii) => ascii.includes(`somesy:${name}`)));
  const found = marked.flatMap((path) => {
    const file = openText(store, path);
    const { blocks, unclosed } = findBlocks(file.text, name, path);
    if (unclosed !== undefined) {
      const remedy = 'End it with a comment on a line of its own, such as `<!-- /somesy -->`.';
      fail('extra-unsafe', `The block ${name} is not closed.`, remedy, file.locate(unclosed));
    }
    const rows = blocks.map((block, index) => {
      const closer = closerIn(block, text);
      if (closer === undefined) return generatedRow(`${name} block`, [index], () => linesFor(block, text));
      const message = `A value of the project has ${quote(closer)}, which would end this block.`;
      return fail('extra-unsafe', message, 'Reword the value.', file.locate(block.start));
    });
    const syntax = syntaxOfRanges((whole) => findBlocks(whole, name, path).blocks);
    return rows.length > 0 ? { draft: openOverlay(file, `block ${name}`, syntax), rows } : [];
  });
  if (found.length > 0) return found;
  const remedy = `Add the comments \`<!-- somesy:${name} -->\` and \`<!-- /somesy -->\`, each on a line of its own.`;
  return fail('extra-not-found', `${label} has no block ${name}.`, remedy, place('block'));
}
