// A wheel that holds only an executable: https://packaging.python.org/en/latest/specifications/binary-distribution-format/
import { createHash } from 'node:crypto';
import { createWriteStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { extensionOf, PLATFORMS } from './platforms.js';

/** Writes the wheel into `folder`. `licenses` has the text of each licence file by its name. */
export async function writeWheel(platform, folder, executable, licenses) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  // Python writes 2.0.0-rc.1 without the hyphen, which separates the parts of a wheel's name.
  const version = manifest.version.replace(/-(\w+)\.?/, '$1');
  const stem = `somesy_ts-${version}`;
  const tag = `py3-none-${PLATFORMS[platform].wheelTag}`;
  const command = `${stem}.data/scripts/somesy${extensionOf(platform)}`;
  const info = `${stem}.dist-info`;
  const files = [
    [command, readFileSync(executable)],
    ...Object.entries(licenses).map(([name, text]) => [`${info}/licenses/${name}`, text]),
    [`${info}/METADATA`, metadata(manifest, version, Object.keys(licenses))],
    [`${info}/WHEEL`, `Wheel-Version: 1.0\nGenerator: somesy-ts\nRoot-Is-Purelib: false\nTag: ${tag}\n`],
  ];
  files.push([`${info}/RECORD`, `${files.map(recordLine).join('')}${info}/RECORD,,\n`]);

  const zip = new ZipFile();
  for (const [name, content] of files) {
    zip.addBuffer(Buffer.from(content), name, { mode: name === command ? 0o100755 : 0o100644 });
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(join(folder, `${stem}-${tag}.whl`)));
}

function metadata({ name, description, keywords, license }, version, licenseFiles) {
  const fields = [
    'Metadata-Version: 2.4',
    `Name: ${name}`,
    `Version: ${version}`,
    `Summary: ${description}`,
    `Keywords: ${keywords}`,
    `License: ${license}`,
    ...licenseFiles.map((file) => `License-File: ${file}`),
    'Description-Content-Type: text/markdown',
  ];
  return `${fields.join('\n')}\n\n${readFileSync('README.md', 'utf8')}`;
}

function recordLine([name, content]) {
  return `${name},sha256=${createHash('sha256').update(content).digest('base64url')},${Buffer.byteLength(content)}\n`;
}
