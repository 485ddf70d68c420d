import { fail } from '../../diagnostics/diagnostic.js';
import { suggest } from '../../diagnostics/suggest.js';
import { SIMPLE_FIELDS } from '../../edit/fields.js';
import { placeIn } from '../../input/places.js';
import { hyphenated, type Project, textOf, underscored } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { type Call, EXIT } from '../command.js';
import { lines } from '../report/style.js';
import { rootProject, withRun } from '../run.js';

/** Prints a value as it is, and a list with one entry on each line. */
export function runGet(call: Call): number {
  const [name = ''] = call.operands;
  const field = SIMPLE_FIELDS.find((known) => known === underscored(name));
  if (!field) {
    const known = SIMPLE_FIELDS.map(hyphenated);
    const otherwise = `Choose from ${known.join(', ')}. \`somesy export json\` prints everything.`;
    fail('usage', `${quote(name)} is not a field that \`get\` can print.`, suggest(name, known, otherwise));
  }
  // A missing value is an error, so that a script does not take an empty line for a version.
  const value = withRun(
    call,
    (started) =>
      valueIn(rootProject(call, started), field) ??
      fail(
        'missing-value',
        `The project has no \`${hyphenated(field)}\`.`,
        'Add it under `project`.',
        placeIn(started.file, ['project']),
      ),
  );
  call.terminal.out.write(lines([value].flat()));
  return EXIT.done;
}

function valueIn(project: Project, field: (typeof SIMPLE_FIELDS)[number]): readonly string[] | string | undefined {
  if (field === 'keywords') return project.keywords;
  return field === 'type' ? (project.type ?? 'software') : textOf(project, field);
}
