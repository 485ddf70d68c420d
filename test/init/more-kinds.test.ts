import { parse } from '@iarna/toml';
import { expect, test } from 'vitest';
import { example } from '../examples.js';
import { project } from '../project.js';

/** Runs `init` on these files, expects a sync to leave them alone, and returns the input. */
async function adopted(files) {
  const folder = project(files);
  await folder.ok('init');
  await folder.sync();
  expect(Object.fromEntries(Object.keys(files).map((name) => [name, folder.text(name)]))).toEqual(files);
  // This parser refuses a comment that ends in CRLF.
  return { folder, input: parse(folder.text('somesy.toml').replaceAll('\r\n', '\n')) };
}

const AS_ON_WINDOWS = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;

test.each([
  [
    'nextflow',
    'nextflow.config',
    '1.3.0',
    { doi: '10.5281/zenodo.456', documentation: 'https://example.org/tides/docs' },
  ],
  ['gemspec', 'tool.gemspec', '1.3.0.rc1', { issues: 'https://example.org/tides/issues' }],
  ['cabal', 'tool.cabal', '1.3.0.1', { repository: 'https://example.org/lab/tides' }],
  ['msbuild', 'Tool.csproj', '1.3.0-rc.1', { keywords: ['tides', 'sea level'] }],
  ['octave', 'DESCRIPTION', '1.3.0', { name: 'tool' }],
  ['datapackage', 'datapackage.json', '1.3.0', { type: 'dataset', title: 'Tides of the world' }],
])('init reads all that a sync wrote into the %s example', async (id, file, version, more) => {
  const { input } = await adopted({ [file]: AS_ON_WINDOWS(example(id).after[file]) });
  const shared = { description: 'It counts the tides.', license: 'Apache-2.0', homepage: 'https://example.org/tides' };
  expect(input.project).toMatchObject({ ...shared, ...more, version });
  expect(input.project.people.map((person) => [person['family-names'], person.author])).toEqual([
    ['Doe', true],
    ['Roe', true],
  ]);
  expect(input.config).toMatchObject({ [`${id}_file`]: file });
  expect([input.config.skip, input.config.extra]).toEqual([undefined, undefined]);
});

test('in a solution, the version moves in the projects that share it, and in no dependency', async () => {
  const projectWith = (properties) =>
    `<Project>\n<PropertyGroup>\n${properties}\n</PropertyGroup>\n<ItemGroup>\n<PackageReference Include="Other" Version="2.3.4" />\n</ItemGroup>\n</Project>\n`;
  const files = (version) => ({
    'Tool.sln': '',
    'Directory.Build.props': projectWith(
      '<Authors>Jane Doe</Authors>\n<PackageLicenseExpression>MIT</PackageLicenseExpression>',
    ),
    'src/Tool/Tool.csproj': projectWith(
      `<Description>A tool.</Description>\n<Version>${version}</Version>\n<FileVersion>${version}</FileVersion>`,
    ),
    'src/Plots/Plots.csproj': projectWith(`<Description>Its plots.</Description>\n<Version>${version}</Version>`),
    'tests/Tool.Tests/Tool.Tests.csproj': projectWith(
      '<Description>Its tests.</Description>\n<Version>1.0.0</Version>',
    ),
  });
  const { folder, input } = await adopted(files('2.3.4'));
  expect(input.project.description).toBe('A tool.');
  await folder.ok('bump', 'minor');
  expect(folder.files()).toMatchObject(files('2.4.0'));
});

test.each([
  ['Tides/Tides.fsproj', 'Tides/Tides.fsproj'],
  ['bindings/Tides.fsproj', undefined],
])('without a solution, %s is the project only in a folder of its name', async (file, found) => {
  const properties = '<Authors>Jane Doe</Authors><Description>A tool.</Description>';
  const folder = project({ [file]: `<Project><PropertyGroup>${properties}</PropertyGroup></Project>\n` });
  await folder.ok('init');
  expect(/msbuild_file = "(.*)"/.exec(folder.text('somesy.toml'))?.[1]).toBe(found);
});

test('the report of an nf-core pipeline links to the current release', async () => {
  const files = (version) => ({
    'nextflow.config': example('nextflow').after['nextflow.config'].replace('v1.3.0', version),
    'assets/multiqc_config.yml': `report_comment: See https://example.org/lab/tool/releases/tag/${version} for more.\n`,
  });
  const { folder } = await adopted(files('1.0.0'));
  await folder.ok('bump', 'minor');
  expect(folder.files()).toMatchObject(files('1.1.0'));
});
