// This file has options for every build, such as `-Drevision=1.2.0`: https://maven.apache.org/configure.html

export const CONFIG_FILE = '.mvn/maven.config';

/** The ranges in which the text sets a property. The last one counts. */
export function findConfigured(text: string, name: string): { start: number; end: number }[] {
  return [...text.matchAll(/(?:^[ \t]*#.*)|(?<=^|\s)(["']?(?:-D|--define[=\s])\s*["']?([\w.-]+)=["']?)([^\s"']*)/gm)]
    .filter((match) => match[2] === name)
    .map(({ 1: head = '', 3: value = '', index }) => ({
      start: index + head.length,
      end: index + head.length + value.length,
    }));
}

export function configuredValue(text: string, name: string): string | undefined {
  const last = findConfigured(text, name).at(-1);
  return last && text.slice(last.start, last.end);
}
