import { Computed } from '../../documents/code/syntax.js';
import type { Range } from '../../documents/layout/source.js';
import { type Value, valueAt } from '../../documents/value.js';
import { escapeRegExp } from '../../model/text.js';
import type { Format } from '../../rows/target.js';

// Bundler refuses a frozen install if Gemfile.lock has another version for the gem than its gemspec has.

/** The section for the gems in the lock file's own folder, and the one with the checksums. */
const SECTIONS = /^(?:PATH\r?\n {2}remote: \.\/?|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm;

/** Finds `tool (1.2.0)`, `tool (1.2.0-java)`, and `tool (= 1.2.0)` below another gem of the same folder. */
function find(text: string, data: Value): Range[] {
  const name = valueAt(data, ['name']);
  const gem = name instanceof Computed ? name.term.value : undefined;
  if (gem === undefined) return [];
  // A published gem of the same name would have its checksum behind the bracket.
  const line = new RegExp(String.raw`^( +${escapeRegExp(gem)} \((?:= )?)(\d[\w.]*)(?:-[\w-]+)?\)$`, 'gm');
  return [...text.matchAll(SECTIONS)].flatMap((section) =>
    [...section[0].matchAll(line)].map(({ index, 1: lead = '', 2: version = '' }) => {
      const start = section.index + index + lead.length;
      return { start, end: start + version.length };
    }),
  );
}

export const GEMFILE_LOCK: Format['lock'] = {
  file: 'Gemfile.lock',
  find,
  write: (version: string): string => version.replaceAll('-', '.pre.'),
};
