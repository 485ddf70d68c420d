import { fail } from '../../diagnostics/diagnostic.js';
import { suggest } from '../../diagnostics/suggest.js';
import { placeIn } from '../../input/places.js';
import { hyphenated, type Project, TEXT_FIELDS, textOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { type Call, EXIT } from '../command.js';
import { lines } from '../report/style.js';
import { rootProject, withRun } from '../run.js';

type Reader = (project: Project) => readonly string[] | string | undefined;

const READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ...TEXT_FIELDS.map((field): [string, Reader] => [
    hyphenated(field),
    (project: Project): string | undefined => textOf(project, field),
  ]),
  ['type', ({ type }: Project): string => type ?? 'software'],
  ['keywords', ({ keywords }: Project): readonly string[] | undefined => keywords],
]);

/** Prints a value as it is, and a list with one entry on each line. */
export function runGet(call: Call): number {
  const [name = ''] = call.operands;
  const field = hyphenated(name.replaceAll('-', '_'));
  const read = READERS.get(field);
  if (!read) {
    const known = [...READERS.keys()];
    const otherwise = `Choose from ${known.join(', ')}. \`somesy export json\` prints everything.`;
    fail('usage', `${quote(name)} is not a field that \`get\` can print.`, suggest(name, known, otherwise));
  }
  // A missing value is an error, so that a script does not take an empty line for a version.
  const value = withRun(
    call,
    (started) =>
      read(rootProject(call, started)) ??
      fail(
        'missing-value',
        `The project has no \`${field}\`.`,
        'State it in the input.',
        placeIn(started.file, ['project']),
      ),
  );
  call.terminal.out.write(lines([value].flat()));
  return EXIT.done;
}
