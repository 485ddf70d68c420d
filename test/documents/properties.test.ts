import { isDeepStrictEqual } from 'node:util';
import iarna from '@iarna/toml';
import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { runTool, testWith } from '../tools.js';
import { type Case, casesOf, startsWith } from './generate/cases.js';
import { languages } from './generate/languages.js';
import { type Data, isFields, partsOf } from './generate/page.js';
import { settings } from './generate/settings.js';
import { type Name, names, syntaxes } from './syntaxes.js';

const xmlParser = new XMLParser({
  parseTagValue: false,
  ignoreDeclaration: true,
  htmlEntities: true,
  trimValues: false,
});

const readers: Partial<Record<Name, (text: string) => unknown>> = {
  json: JSON.parse,
  jsonc: (text) => JSON.parse(text.replace(/("(?:\\.|[^"\\])*")|\/\/.*|,(?=(?:\s|\/\/.*\n|\/\/.*\r)*[\]}])/g, '$1')),
  toml: (text) => parseToml(text.replaceAll('\r\n', '\n')),
  yaml: (text) => parseYaml(text) ?? {},
  xml: (text) => asElements(xmlParser.parse(text)),
};

/** XML has no lists of none or one, no empty tables, and no text around elements. */
function asElements(data: Data): Data {
  if (typeof data === 'string') return data.trim();
  if (Array.isArray(data)) return data.length === 1 ? asElements(data[0]) : data.map(asElements);
  const parts = Object.entries(data).filter(([key, part]) => key !== '#text' && (part === '' || part.length !== 0));
  return parts.length > 0 ? Object.fromEntries(parts.map(([key, part]) => [key, asElements(part)])) : '';
}

/** Comparable whatever the order of keys and the prototype of tables. */
function sorted(data: Data): unknown {
  if (!isFields(data)) return Array.isArray(data) ? data.map(sorted) : data;
  return new Map(Object.entries(data).map(([key, part]) => [key, sorted(part)]));
}

function isSubsequence(part: string, whole: string): boolean {
  let found = 0;
  for (let index = 0; index < whole.length; index++) if (whole[index] === part[found]) found++;
  return found === part.length;
}

function edited(name: Name, { page, changes }: Case): string {
  return syntaxes[name].parse(page.text).edit(changes).text;
}

function expectNothingElseChanged({ page, before, changes }: Case, text: string): void {
  const dropped = changes.flatMap(({ drops }) => drops);
  for (const comment of page.comments) {
    if (!dropped.some((path) => startsWith(comment.about, path))) expect(text).toContain(comment.text);
  }
  if (page.text.includes('\n') && !/(?<!\r)\n/.test(page.text)) expect(text).not.toMatch(/(?<!\r)\n/);
  if (!page.text.includes('\r')) expect(text).not.toContain('\r');
  if (page.text.trim() && text.trim()) expect(text.endsWith('\n')).toBe(page.text.endsWith('\n'));
  if (changes.length !== 1) return;

  const [{ kind, path, value }] = changes;
  const span = page.spans.get(JSON.stringify(path));
  const isOneLine = (content: string): boolean => /^[^\n]+$/.test(content);
  if (kind === 'retext' && span && isOneLine(`${value}`) && isOneLine(page.text.slice(span.start, span.end))) {
    expect(text.slice(0, span.start)).toBe(page.text.slice(0, span.start));
    expect(text.slice(text.length - page.text.length + span.end)).toBe(page.text.slice(span.end));
  }
  // A table that is or becomes empty changes its form.
  const parent = path.slice(0, -1).reduce((data: Data, step) => new Map(partsOf(data)).get(step) ?? '', before);
  const siblings = partsOf(parent).length;
  if (kind === 'insert' && siblings > 0) expect(isSubsequence(page.text, text), 'only adds').toBe(true);
  if (kind === 'remove' && siblings > 1) expect(isSubsequence(text, page.text), 'only removes').toBe(true);
}

describe.each(names)('%s', (name) => {
  test('an edit gives the old data plus the change, leaves all else, and is done after one run', () => {
    const syntax = syntaxes[name];
    const property = fc.property(casesOf(languages[name]), (sample) => {
      const result = syntax.parse(edited(name, sample));
      const read = readers[name]?.(result.text) ?? result.data;
      expect(sorted(read as Data)).toEqual(sorted(name === 'xml' ? asElements(sample.after) : sample.after));
      expectNothingElseChanged(sample, result.text);
      expect(result.edit([{ path: [], value: sample.after }]).text).toBe(result.text);
    });
    fc.assert(property, settings);
  });
});

/** Nothing if the text is not in the TOML that it knows, which is older than 1.0. */
function readWithIarna(text: string): Data | undefined {
  try {
    return iarna.parse(text.replaceAll('\r\n', '\n'));
  } catch {
    return undefined;
  }
}

test('@iarna/toml reads edited TOML as meant, if it read the text before', () => {
  const readable = fc
    .sample(casesOf(languages.toml), settings)
    .filter(({ page, before }) => isDeepStrictEqual(sorted(readWithIarna(page.text)), sorted(before)));
  expect(readable.length).toBeGreaterThan(settings.numRuns / 2);
  for (const sample of readable) {
    const text = edited('toml', sample);
    expect(sorted(readWithIarna(text)), text).toEqual(sorted(sample.after));
  }
});

function expectPythonAgrees(name: Name, definition: string): void {
  const samples = fc.sample(casesOf(languages[name]), settings);
  const texts = samples.map((sample) => edited(name, sample));
  const program = `import json, sys\n${definition}\nprint(json.dumps([read(text) for text in json.load(sys.stdin.buffer)]))`;
  const read: Data[] = JSON.parse(runTool(['python3', '-c', program], { input: JSON.stringify(texts) }));
  for (const [index, { after }] of samples.entries()) expect(sorted(read[index]), texts[index]).toEqual(sorted(after));
}

testWith('pyyaml')('PyYAML reads edited YAML as meant', () => {
  expectPythonAgrees('yaml', 'import yaml\ndef read(text): return yaml.safe_load(text) or {}');
});

testWith('python')('tomllib, which knows only TOML 1.0, reads edited TOML as meant', () => {
  expectPythonAgrees('toml', 'from tomllib import loads as read');
});

testWith('python')('configparser reads edited INI as meant', () => {
  expectPythonAgrees(
    'ini',
    `import configparser
def read(text):
    parser = configparser.RawConfigParser()
    parser.optionxform = str
    parser.read_string(text)
    return {name: dict(parser[name]) for name in parser.sections()}`,
  );
});
