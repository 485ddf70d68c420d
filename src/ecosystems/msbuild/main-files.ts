import { posix } from 'node:path';
import type { Folder } from '../../rows/target.js';

// A solution has many projects. `init` takes the one that the repository is about, and the files that give it properties.

/**
 * The folders that are searched. All subfolders are searched only if there is a solution file, because that takes long
 * in a large repository.
 */
const USUAL_FOLDERS = ['', '*/', 'src/*/'];
const ALL_FOLDERS = ['', '*/', '*/*/', '*/*/*/'];
/** A word in a path that shows a project to be there for the sake of another. */
const AUXILIARY =
  /(?:^|[/._-])(?:tests?|testing|specs?|samples?|examples?|demos?|bench(?:marks?)?|docs?|build|templates?|extern(?:al)?|third.?party|vendor)(?=[/._-])/i;
const NOT_PUBLISHED = /<IsPackable>\s*false|<IsTestProject>\s*true|Include="Microsoft\.NET\.Test\.Sdk"/i;

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

function stemOf(file: string): string {
  return posix.parse(file).name;
}

/** Whether a project is laid out as `dotnet new` does it, such as `Tool/Tool.csproj`, and names its authors. */
function isPackageAtTop(file: string, text: string): boolean {
  return posix.dirname(file) === stemOf(file) && text.includes('<Authors>');
}

/** The project that has the name of the repository or of its solution, or else the one that the others build on. */
function mainProject({ name, glob, read }: Folder): string | undefined {
  const solutions = glob(['*.{sln,slnx}', '*/*.{sln,slnx}']);
  const names = [name, ...solutions.map(stemOf)].map(keyOf);
  const patterns = (solutions.length > 0 ? ALL_FOLDERS : USUAL_FOLDERS).map((start) => `${start}*.{cs,fs,vb}proj`);
  const projects = glob(patterns).map((file) => ({ file, text: read(file) }));
  const namesOf = ({ file, text }: { file: string; text: string }): string[] =>
    [stemOf(file), /<PackageId>([^<]*)/.exec(text)?.[1] ?? ''].map(keyOf);
  const own = projects.filter(({ file, text }) => {
    // The repository itself may be called `Tool.Testing`.
    const path = keyOf(stemOf(file)) === keyOf(name) ? file.replaceAll(stemOf(file), '') : file;
    return !AUXILIARY.test(path) && !/Tests?\.\w+$/.test(path) && !NOT_PUBLISHED.test(text);
  });
  const [named] = names.flatMap((key) => own.filter((project) => key !== '' && namesOf(project).includes(key)));
  if (named) return named.file;

  // Without a solution at the top, a project elsewhere may be a tool or a binding in a repository of another language.
  const hasSolution = solutions.some((file) => !file.includes('/'));
  const likely = own.filter(
    ({ file, text }) => hasSolution || /^(?:(?:src|sources?)\/|[^/]*$)/i.test(file) || isPackageAtTop(file, text),
  );
  const usersOf = (file: string): number => likely.filter(({ text }) => text.includes(posix.basename(file))).length;
  const [first, second] = likely.map(({ file }) => ({ file, users: usersOf(file) })).sort((a, b) => b.users - a.users);
  return first && first.users > (second?.users ?? -1) ? first.file : undefined;
}

function foldersAround(folder: string): string[] {
  return folder === '.' ? [''] : [`${folder}/`, ...foldersAround(posix.dirname(folder))];
}

/** The main project comes first, since its properties win over those that it imports. */
export function mainFiles(folder: Folder): string[] {
  const main = mainProject(folder);
  const folders = main ? foldersAround(posix.dirname(main)) : ['src/', ''];
  const all = folder.glob(folders.map((start) => `${start}*.props`));
  const implied = [...(main ? [main] : []), ...all.filter((file) => posix.basename(file) === 'Directory.Build.props')];
  const importers = implied.map(folder.read);
  const imported = all.filter((file) => importers.some((text) => text.includes(posix.basename(file))));
  return [...new Set([...implied, ...imported])];
}
