import { isList, isTable, sameValue, tableAt, type Value } from '../documents/value.js';
import type { InputFile } from '../input/discover.js';
import { homeOf } from '../input/package.js';
import { type LoadContext, loadPackages } from '../input/packages.js';
import { pathInFile } from '../input/places.js';
import { type Move, withMovedAddresses } from '../model/addresses.js';
import { underscored } from '../model/project.js';
import { claimInInput, statedAt } from './claim.js';

/** The repository has its new value already, and a paper has its address for good. */
const UNMOVED = ['repository', 'paper'];

/**
 * Claims that the other addresses under a former repository, such as that of its issues, move along. That holds for the
 * input, and for the inputs of the packages that inherit its repository.
 */
export function moveAddresses(context: LoadContext, file: InputFile, move: Move): void {
  moveInInput(file, move);
  const [root, ...packages] = loadPackages(context, file);
  for (const owner of packages) {
    if (owner.input && homeOf(owner, 'repository') === root.folder) moveInInput(owner.input, move);
  }
}

function moveInInput(file: InputFile, move: Move): void {
  for (const [field, from] of Object.entries(tableAt(statedAt(file, ['project'])))) {
    const to = UNMOVED.includes(field) ? from : moved(from, move);
    if (sameValue(from, to)) continue;
    const path = ['project', underscored(field)];
    const details = [{ path: pathInFile(file, path), from, to }];
    claimInInput(file, { path, value: to, origins: isList(to) ? [...to.keys()] : undefined, field, details });
  }
}

function moved(value: Value, move: Move): Value {
  if (isList(value)) return value.map((entry) => moved(entry, move));
  if (isTable(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, moved(part, move)]));
  return typeof value === 'string' ? withMovedAddresses(value, move) : value;
}
