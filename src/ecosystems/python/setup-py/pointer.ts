import { Computed, readCode } from '../../../documents/code/syntax.js';
import { certainText, type TableTerm, type Term } from '../../../documents/code/terms.js';
import { tableAt, type Value, valueAt } from '../../../documents/value.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { firstLineOf, givesVersion, type ReadFile, termIn } from '../../../rows/code/pointers.js';
import type { VersionPointer } from '../../../rows/target.js';
import { importedFrom, variableIn } from '../code/pointers.js';
import { readSetup } from './read.js';

const FILE = 'setup.py';
const USUAL_NAMES = ['__version__', 'version', 'VERSION'];

function pointerOf(
  version: Term | undefined,
  packageDir: readonly [string, Term][],
  read: ReadFile,
): VersionPointer | undefined {
  const origins = version?.kind === 'computed' ? (version.origins ?? []) : [];
  const layout = { read, folders: new Map(packageDir.map(([name, term]) => [name, certainText(term) ?? ''])) };
  const imported = importedFrom(origins, FILE, layout);
  if (imported) return imported;
  const named = origins.flatMap(({ file, name }) => {
    if (name !== undefined || read(file) === undefined) return [];
    const readings = file.endsWith('.py')
      ? USUAL_NAMES.map((variable) => variableIn(file, variable, layout))
      : [firstLineOf(file, PEP_440)];
    return readings.find((pointer) => givesVersion(pointer, read)) ?? [];
  });
  // If there are two such files, only running the code could tell which one is used.
  return new Set(named.map(({ file }) => file)).size === 1 ? named[0] : undefined;
}

/** The file that setup.py imports or reads its version from. */
export function setupPyPointer(data: Value, read: ReadFile): VersionPointer | undefined {
  const termOf = (value: Value | undefined): Term | undefined => (value instanceof Computed ? value.term : undefined);
  const folders = Object.entries(tableAt(data, ['package_dir'])).flatMap(([name, value]): [string, Term][] =>
    value instanceof Computed ? [[name, value.term]] : [],
  );
  return pointerOf(termOf(valueAt(data, ['metadata', 'version'])), folders, read);
}

function partOf({ entries }: TableTerm, key: string): TableTerm | undefined {
  const part = entries.get(key);
  return part?.kind === 'table' ? part : undefined;
}

/** Points to the version of a manifest that leaves it to setup.py. It is in setup.py, or in a file that this reads. */
export function versionInSetupPy(read: ReadFile): VersionPointer | undefined {
  const text = read(FILE);
  if (!text?.includes('version')) return undefined;
  const setup = readCode(readSetup, text);
  const version = partOf(setup, 'metadata')?.entries.get('version');
  const folders = [...(partOf(setup, 'package_dir')?.entries ?? [])];
  if (certainText(version) === undefined) return pointerOf(version, folders, read);
  return termIn(FILE, PEP_440, (code) => {
    const root = code === text ? setup : readSetup(code);
    return partOf(root, 'metadata') ?? root;
  });
}
