import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import { POM_FORMAT } from './manifest.js';

const MANIFEST = 'META-INF/MANIFEST.MF';

export const PUBLISHED_JAR: Published = {
  scheme: MAVEN_VERSION,
  members: ['pom.properties', 'pom.xml', 'MANIFEST.MF'],
  declarations(archive: ArchiveFiles): Declaration[] {
    const descriptors = archive.paths.filter((path) => /^META-INF\/maven\/[^/]+\/[^/]+\/pom\.properties$/.test(path));
    return descriptors.length > 0 ? descriptors.map((path) => fromDescriptor(archive, path)) : fromManifest(archive);
  },
};

/**
 * Maven puts the unchanged POM into the jar, and the resolved coordinates into pom.properties beside it:
 * https://maven.apache.org/shared/maven-archiver/#class_archive
 */
function fromDescriptor({ paths, text, data }: ArchiveFiles, path: string): Declaration {
  const property = (key: string): string | undefined =>
    new RegExp(`^${key}=(.+)`, 'm').exec(text(path))?.[1]?.trim().replace(/\\(.)/g, '$1');
  const pomPath = path.replace(/properties$/, 'xml');
  const license = paths.includes(pomPath) ? declaredIn(POM_FORMAT, data(pomPath, POM_FORMAT)).license : undefined;
  return { path, name: property('artifactId'), version: property('version'), license };
}

/**
 * Other build tools state the version only here:
 * https://docs.oracle.com/en/java/javase/21/docs/specs/jar/jar.html#main-attributes
 */
function fromManifest({ paths, text }: ArchiveFiles): Declaration[] {
  if (!paths.includes(MANIFEST)) return [];
  const [main = ''] = text(MANIFEST)
    .replace(/\r?\n /g, '')
    .split(/\r?\n\r?\n/);
  const version = /^Implementation-Version: (.+)/im.exec(main)?.[1]?.trim();
  return version ? [{ path: MANIFEST, version }] : [];
}
