import { type Path, textAt } from '../../documents/value.js';
import { xml } from '../../documents/xml/syntax.js';
import { placeOf } from '../../drafts/draft.js';
import { artifactsIn, hasExpression, propertyIn } from '../../ecosystems/maven/model.js';
import { groupBy } from '../../group-by.js';
import { mavenModules, pomAt } from '../../input/workspaces.js';
import { addClaims, following } from './claims.js';
import {
  type Context,
  differs,
  foldersToSearch,
  type Manifest,
  manifestAt,
  manifestsIn,
  reachable,
  warnStale,
} from './manifests.js';
import { definerOf, expand, type Module, modulesOf, propertyPath, versionOf } from './maven-model.js';

const FILE = 'pom.xml';
const WATCHED: readonly Path[] = [
  ['project', 'version'],
  ['project', 'properties'],
];

/** A `<version>` element, and what it must come to after the sync. */
interface Use {
  readonly module: Module;
  readonly path: Path;
  readonly text: string;
  readonly wanted: string | undefined;
  /** The module that it names, if it would stop doing so. */
  readonly leader?: Module;
}

/** The versions by which the modules of a project name each other: as parent, dependency, plugin or extension. */
export function followMaven(context: Context): void {
  const start = manifestsIn(context, foldersToSearch(context, FILE, WATCHED), FILE, xml);
  const { all, byId } = modulesOf(reachable(start, (manifest) => relativesOf(context, manifest)));
  const uses = all.flatMap((module) =>
    artifactsIn(module.manifest.before, []).flatMap((path) => useAt(module, path, byId) ?? []),
  );

  const usesByHome = groupBy(uses, (use) => {
    const home = homeOf(use);
    return home && `${home.manifest.draft.realPath}\n${home.path.join('\n')}`;
  });
  for (const group of usesByHome.values()) {
    const home = homeOf(group[0]);
    // A property can follow only if that suits everything that takes its version from it.
    const isAgreed = group.every(({ wanted }) => wanted === group[0].wanted);
    for (const { module, path, text, wanted, leader } of group) {
      if (!leader) continue;
      if (home && isAgreed) addClaims(home.manifest.draft, [following(leader.manifest, 'version', home.path, wanted)]);
      else {
        const name = textAt(leader.manifest.before, ['project', 'artifactId']);
        const reason = home ? 'also stands for another version' : 'is not one property of these POMs';
        const message = `${name} has version ${wanted}, but ${text} cannot follow: it ${reason}.`;
        warnStale(context, message, 'Change this version by hand.', placeOf(module.manifest.draft, path));
      }
    }
  }
}

function relativesOf(context: Context, { draft, folder, before }: Manifest): Manifest[] {
  const { store } = context;
  const parent = pomAt(store, folder, textAt(before, ['project', 'parent', 'relativePath']) ?? '..');
  const paths = [...(parent ? [parent] : []), ...mavenModules(store, draft.realPath, before)];
  return paths.flatMap((path) => manifestAt(context, path, xml) ?? []);
}

function useAt(module: Module, artifact: Path, byId: ReadonlyMap<string, Module>): Use | undefined {
  const { before, after } = module.manifest;
  const path = [...artifact, 'version'];
  const text = textAt(after, path);
  if (text === undefined) return undefined;
  const use = { module, path, text, wanted: expand(module, 'after', text) };
  if (artifact.length === 1) return use;

  const read = (key: string): string | undefined => expand(module, 'before', textAt(before, [...artifact, key]));
  const target = byId.get(`${read('groupId')}:${read('artifactId')}`);
  if (!target) return use;
  const version = versionOf(target);
  const found = read('version');
  // Another version means a release from a repository. One that cannot be worked out may mean the module.
  const isPinned = found === `[${version.before}]`;
  const meansTarget = found === undefined ? differs(version) : isPinned || found === version.before;
  const wanted = isPinned ? `[${version.after}]` : version.after;
  const isStale = meansTarget && version.after !== undefined && use.wanted !== wanted;
  return isStale ? { ...use, wanted, leader: target } : use;
}

/** Where a version is written out: in its own element, or in the one property that this consists of. */
function homeOf({ module, path, text }: Use): { manifest: Manifest; path: Path } | undefined {
  if (!hasExpression(text)) return { manifest: module.manifest, path };
  const name = propertyIn(text) ?? '';
  const manifest = definerOf(module, name)?.manifest;
  const isLiteral = manifest && !hasExpression(textAt(manifest.before, propertyPath(name)));
  return isLiteral ? { manifest, path: propertyPath(name) } : undefined;
}
