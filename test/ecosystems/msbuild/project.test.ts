import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { mainFiles } from '../../../src/ecosystems/msbuild/main-files.js';
import { raised, syncedAs } from '../opt-in.js';

const group = (properties, condition = '') => `<PropertyGroup${condition}>${properties}</PropertyGroup>`;
const fileWith = (properties, more = '') => `<Project>${group(properties)}${more}</Project>`;
const msbuild = (properties, fields?) => syncedAs('msbuild', { 'Tool.csproj': fileWith(properties) }, fields);

test.each([
  `\ufeff<?xml version="1.0"?>\r\n<!-- <Version>0.1.0</Version> -->\r\n${fileWith('<version>\r\n\t§ </version>')}`,
  fileWith(`<Version Condition=" '$(Version)' == '' ">§</Version><Version Condition="'$(CI)' > 0">$(Tag)</Version>`),
  fileWith('<Version>§</Version>', group('<Version>0.0.1-debug</Version>', ' Condition="$(Debug)"')),
  fileWith('<Version>§</Version>', group('<Version>§</Version>', ' Condition="$(Release)"')),
  fileWith('', `<Choose><When Condition="$(A)">${group('<Version>§</Version>')}</When></Choose>`),
  fileWith('<Version>§</Version>', `<Target Name="A">${group('<Version>0.1.0</Version>')}</Target>`),
  fileWith('<Release><![CDATA[§]]></Release><Version>$(Release)</Version><PackageVersion>$(Version)</PackageVersion>'),
  fileWith('<Version>§</Version><PackageVersion>§</PackageVersion><VersionPrefix>0.1.0</VersionPrefix>'),
  fileWith('<VersionPrefix>§</VersionPrefix><VersionSuffix>$(Build)</VersionSuffix>'),
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('msbuild', 'Tool.csproj', text);
  expect(found).toEqual(wanted);
});

const parts = (prefix, suffix, version = '') =>
  `<VersionPrefix>${prefix}</VersionPrefix><VersionSuffix>${suffix}</VersionSuffix>${version}`;
const joinedBy = (sign) => `<Version>$(VersionPrefix)${sign}$(VersionSuffix)</Version>`;
const numbers = (major, minor) => `<A>${major}</A><B>${minor}</B><Version>$(A).$(B)</Version>`;

test.each([
  [parts('1.0.0', 'rc.1'), '1.0.0', parts('1.0.0', '')],
  [parts('1.0.0', ''), '1.1.0b2', parts('1.1.0', 'beta.2')],
  [parts('1.0.0', '-rc.1', joinedBy('')), '1.0.0-rc.2', parts('1.0.0', '-rc.2', joinedBy(''))],
  [numbers(1, 2), '2.0', numbers(2, 0)],
  ['<Version>1.0.0.0</Version>', '1.0.0', '<Version>1.0.0.0</Version>'],
  ['<Version>1.0.0</Version>', '1.2.3.4', '<Version>1.2.3.4</Version>'],
])('%s gets the version %s', async (before, version, after) => {
  expect(await msbuild(before, { version })).toMatchObject({ text: fileWith(after), codes: [] });
});

test.each([
  ['<VersionPrefix>0.1.0</VersionPrefix>', '1.0.0-rc.1'],
  [parts('1.0.0', 'rc.1', joinedBy('-')), '1.0.0'],
])('%s cannot hold the version %s', async (before, version) => {
  expect(await msbuild(before, { version })).toMatchObject({ text: fileWith(before), codes: ['unreached-version'] });
});

test('writes nothing that MSBuild would expand', async () => {
  const { text } = await msbuild('<Description>Old</Description>', { description: '$(A) @(B) %(C) %41 5% $5 <&>' });
  expect(text).toBe(fileWith('<Description>%24(A) %40(B) %25(C) %2541 5% $5 &lt;&amp;&gt;</Description>'));
});

test('an address that repeats the other follows it without a warning', async () => {
  const urls = (url) => `<RepositoryUrl>${url}</RepositoryUrl><PackageProjectUrl>$(RepositoryUrl)</PackageProjectUrl>`;
  const url = 'https://example.org/new';
  const synced = await msbuild(urls('https://example.org/old'), { repository: url, homepage: url });
  expect(synced).toMatchObject({ text: fileWith(urls(url)), codes: [] });
});

test('the authors do not overwrite the company that they refer to', async () => {
  const before = '<Company>Example Lab</Company><Authors>$(Company)</Authors>';
  expect(await msbuild(before)).toMatchObject({ text: fileWith(before), codes: ['left-out'] });
});

test('`keys` on a synced file says what to use instead', async () => {
  const { folder } = await msbuild('<Version>1.0.0</Version><FileVersion>1.0.0</FileVersion>');
  const extra = '[[config.extra]]\nfile = "Tool.csproj"\nkeys = { version = "PropertyGroup.FileVersion" }\n';
  folder.write({ 'somesy.toml': folder.text('somesy.toml') + extra });
  expect(await folder.refuses('sync')).toContain('Use `pattern`.');
});

const REFERS = '<ProjectReference Include="..\\Core\\Core.csproj" />';

test.each([
  [
    'the project with its name, and what that imports',
    {
      'Directory.Build.props': '',
      'src/Directory.Build.props': '<Import Project="Package.props" />',
      'src/Package.props': '',
      'src/Unused.props': '',
      'src/Tool/Tool.fsproj': '',
      'src/Tool.Plots/Tool.Plots.csproj': '',
      'tests/Directory.Build.props': '',
    },
    ['src/Tool/Tool.fsproj', 'src/Directory.Build.props', 'Directory.Build.props', 'src/Package.props'],
  ],
  [
    'the project that is named like the solution',
    { 'Tides.sln': '', 'a/b/Tides/Tides.csproj': '', 'App/App.csproj': '', 'samples/Tool.csproj': '' },
    ['a/b/Tides/Tides.csproj'],
  ],
  [
    'the project that the others build on',
    { 'src/App/App.csproj': REFERS, 'src/Core/Core.csproj': '' },
    ['src/Core/Core.csproj'],
  ],
  [
    'the only one that is published',
    { 'A.csproj': '', 'A.Tests.csproj': '', 'UnitTests.csproj': '', 'B.csproj': '<IsPackable>false</IsPackable>' },
    ['A.csproj'],
  ],
  [
    'only what equal projects share',
    { 'A.csproj': '', 'B.csproj': '', 'Directory.Build.props': '' },
    ['Directory.Build.props'],
  ],
  ['no helper of a project in another language', { 'helper/Helper.csproj': '' }, []],
])('init chooses %s', (_, files, chosen) => {
  const glob = (patterns) =>
    patterns.flatMap((pattern) => Object.keys(files).filter((file) => picomatch(pattern)(file)));
  expect(mainFiles({ name: 'tool', glob, read: (file) => files[file] })).toEqual(chosen);
});
