// Sample lines with their verdicts. A rule in src/init/version needs a row here that fails without it.
//
// A row is a description, a file, its text, the verdict, and perhaps options. The verdict is the list of patterns that
// `init` writes for the file. The project is called `tool`, and its version is 2.3.4 unless `version` gives another.
// `was` has the text of the file at the earlier releases, the newest first: 2.2.0, 2.1.0 and 2.0.0, unless `releases`
// gives others. They have no tags if `tagged` is false. `beside` has further files. The rest of the verdict is
// `isTarget` for a file that gets a target key, and `declares` and `unmoved` for what the report names.

const NONE = [];
const COMMON = { version: '1.0.0' };
const DUNDER = '__version__ = "2.3.4"\n';
const PAGE = 'https://example.org/lab/tool';

const macros = (prefix, ...numbers) =>
  numbers.map((number, index) => `#define ${prefix}_${['MAJOR', 'MINOR', 'PATCH'][index]} ${number}\n`).join('');
const parts = (prefix) => [`${prefix}_MAJOR {major}`, `${prefix}_MINOR {minor}`, `${prefix}_PATCH {patch}`];
const bibtex = (type, ...fields) => `@${type}{doe,\n${fields.map((field) => `  ${field},\n`).join('')}}\n`;
const badge = (path) => `![](https://img.example.org/badge/${path}-blue)\n`;
const codemeta = (key, address) => `{\n  "name": "tool",\n  "${key}": "${address}"\n}\n`;
const npm = (name, version) => `{ "name": "${name}", "version": "${version}" }\n`;
const OTHER = { declares: '1.9.0' };
const built = (...versions) => ({ was: versions.map((version) => `Built as ${version}\n`) });

// biome-ignore format: The table is easier to read with one row on each line.
export const SAMPLES = [
  // A variable, a constant or a macro
  ['a variable in a file about the project', 'tool/__init__.py', DUNDER, ['__version__ = "{version}"']],
  ['the same at a common version', 'tool/__init__.py', '__version__ = "1.0.0"\n', ['__version__ = "{version}"'], COMMON],
  ['a list of the numbers', 'tool/_version.py', 'version_info = (2, 3, 4)\n', ['version_info = ({major}, {minor}, {patch})']],
  ['an array with a size', 'src/api.f90', 'tool_version_compact(3) = [2, 3, 4]\n', ['tool_version_compact(3) = [{major}, {minor}, {patch}]']],
  ["a label with the project's name", 'main.c', '#define TOOL_VERSION_STRING "2.3.4"\n#define ZLIB_VERSION "2.3.4"\n', ['TOOL_VERSION_STRING "{version}"']],
  ["a variable in a file with the project's name", 'tool.sh', 'version=1.0.0\n', ['version={version}'], COMMON],
  ['a constant with a type', 'src/lib.rs', 'pub const VERSION: &str = "2.3.4";\n', ['VERSION: &str = "{version}"']],
  ['a constant in data', 'build.yml', 'const:\n  - const version: 2.3.4\n', NONE],
  ['a label with a name that has a neutral word', 'api.h', '#define TIDE_APP_VERSION "2.3.4"\n', ['TIDE_APP_VERSION "{version}"'], { beside: { 'package.json': '{ "name": "tide-app" }' } }],
  ['a constant in a block', 'const.go', 'const (\n\tVersion = "2.3.4"\n)\n', ['Version = "{version}"']],
  ['__version__ in any file', 'tool/cli.py', DUNDER, ['__version__ = "{version}"']],
  ['a constant at a common version', 'tool/format.py', 'VERSION = "1.0.0"\n', NONE, COMMON],
  ['a constant at a version with one high number', 'tool/format.py', 'VERSION = "5.0.0"\n', ['VERSION = "{version}"'], { version: '5.0.0' }],
  ['a constant at a version of two numbers', 'tool/format.py', 'VERSION = "2.3"\n', NONE, { version: '2.3' }],
  ['a constant with only two of the numbers', 'tool/format.py', 'VERSION = "2.3"\n', NONE],
  ['a variable that is no constant', 'tool/cli.py', 'version = "2.3.4"\n', NONE],
  ['a label without the word', 'tool/__init__.py', 'tool = "2.3.4"\n', NONE],
  ['the version of something else', 'tool/version.py', 'SCHEMA_VERSION = "2.3.4"\nMIN_VERSION = "2.3.4"\n', NONE],
  ['a file whose name only ends like "version"', 'tool/conversion.py', 'version = "2.3.4"\n', NONE],
  ['a comment', 'tool/__init__.py', `# ${DUNDER}`, NONE],
  ['code in a page', 'docs/guide.md', 'TOOL_VERSION = "2.3.4"\n', NONE],
  ['a longer version', 'tool/cli.py', '__version__ = "2.3.4.1"\nVERSION = "2.3.4rc1"\n', NONE],
  ['a very long line', 'tool/__init__.py', `__version__ = "2.3.4" # ${'x'.repeat(1000)}\n`, NONE],
  ['too many mentions', 'tool/__init__.py', DUNDER.repeat(201), NONE],

  // A set of parts
  ["parts with the project's name", 'api.h', `${macros('TOOL', 1, 0, 0)}#define TOOL_ABI_MAJOR 1\n`, parts('TOOL'), COMMON],
  ['parts without a name', 'api.h', macros('VERSION', 2, 3, 4), parts('VERSION')],
  ['the same at a common version', 'api.h', macros('VERSION', 1, 0, 0), NONE, COMMON],
  ['the same in a file about the project', 'version.h', macros('VERSION', 1, 0, 0), parts('VERSION'), COMMON],
  ['two parts', 'api.h', macros('TOOL', 2, 3), parts('TOOL').slice(0, 2)],
  ['three parts and a fourth line', 'api.h', `${macros('TOOL', 2, 3, 4)}#define TOOL_RELEASE 0\n`, parts('TOOL')],
  ['a last part that is called release', 'api.h', `${macros('TOOL_VERSION', 2, 3)}#define TOOL_VERSION_RELEASE 4\n`, [...parts('TOOL_VERSION').slice(0, 2), 'TOOL_VERSION_RELEASE {patch}']],
  ['parts with another major', 'api.h', macros('TOOL', 9, 3, 4), NONE],
  ['parts with another minor', 'api.h', macros('TOOL', 2, 9, 4), NONE],
  ['two parts without a name', 'api.h', macros('VERSION', 2, 3), NONE],
  ['the parts of something else', 'api.h', macros('ZLIB', 2, 3, 4), NONE],
  ['parts of which one differs', 'version.h', macros('VERSION', 2, 3, 9), NONE],

  // A file's own key
  ['a file with only the version', 'VERSION', '1.0.0\n', ['{version}'], COMMON],
  ['the same with a v', 'version.txt', 'v2.3.4', ['v{version}']],
  ['the same with more words', 'VERSION', 'Needs 2.3.4\n', NONE],
  ['the same with more lines', 'VERSION', '2.3.4\n2.2.0\n', NONE],
  ['the same in a folder', 'data/VERSION', '2.3.4\n', ['{version}']],
  ['the same at a common version', 'data/VERSION', '1.0.0\n', NONE, COMMON],
  ["the same in the project's folder", 'tool/VERSION', '1.0.0\n', ['{version}'], COMMON],
  ['Sphinx', 'docs/conf.py', "version = '2.3'\r\nrelease = u'2.3.4'\r\n", ["version = '{major}.{minor}'", "release = u'{version}'"]],
  ['Doxygen', 'Doxyfile', 'PROJECT_NUMBER  = v2.3.4\n', ['PROJECT_NUMBER  = v{version}']],
  ['another key of Doxygen', 'Doxyfile', 'MATHJAX = 2.3.4\n', NONE],
  ['RPM', 'rpm/package.spec', 'Version: 2.3.4\n', ['Version: {version}']],
  ['Make', 'Makefile', 'VERSION := 1.0.0\n', ['VERSION := {version}'], COMMON],
  ['Docker', 'Dockerfile', 'LABEL org.opencontainers.image.version="2.3.4"\n', ['org.opencontainers.image.version="{version}"']],
  ['conda', 'recipe/meta.yaml', '{% set version = "2.3.4" %}\n', ['version = "{version}"']],
  ['conda with two numbers', 'recipe/meta.yaml', '{% set version = "2.3" %}\n', NONE],
  ['conda at a common version', 'recipe/meta.yaml', '{% set version = "1.0.0" %}\n', NONE, COMMON],
  ["a release tool's own file", '.release-please-manifest.json', '{ ".": "2.3.4" }\n', ['".": "{version}"']],
  ['another key of a release tool', '.release-please-manifest.json', '{ "other": "2.3.4" }\n', NONE],
  ["a release tool's section", 'setup.cfg', '[bumpversion]\ncurrent_version = 1.0.0\n', ['current_version = {version}'], COMMON],
  ['the same key in another section', 'setup.cfg', '[bumpversion]\n[other]\ncurrent_version = 2.3.4\n', NONE],
  ['a key beside the name', 'schema.json', '{\n  "version": "2.3.4",\n  "author": {\n    "name": "Lab"\n  },\n  "name": "tool: Tides"\n}\n', ['"version": "{version}"']],
  ['a key below the name', 'app.ini', 'name = tool\nversion = 2.3.4\n', ['version = {version}']],
  ['a key far below the name', 'app.ini', 'name = tool\na = 1\nb = 1\nc = 1\nd = 1\nversion = 2.3.4\n', NONE],
  ['a key beside another name', 'deps.yaml', '- name: tool\n- name: other\n  version: 2.3.4\n', NONE],
  ['a key with the name in a table below it', 'app.yaml', 'name: other\nversion: 2.3.4\nneeds:\n  name: tool\n', NONE],
  ['a key with the name in a list below it', 'app.yaml', 'name: other\nversion: 2.3.4\nneeds:\n- name: tool\n', NONE],
  ['a key with the name in the next table', 'app.yaml', 'a:\n  name: other\n  version: 2.3.4\nb:\n  name: tool\n', NONE],
  ['a key with the name in the table before', 'app.yaml', 'a:\n  name: tool\nb:\n  name: other\n  version: 2.3.4\n', NONE],

  // The version of a file's format
  ["RStudio's project file", 'tool.Rproj', 'Version: 1.0\n', NONE, { version: '1.0' }],
  ['a desktop entry', 'tool.desktop', '[Desktop Entry]\nName=tool\nVersion=1.0\n', NONE, COMMON],
  ["an editor's settings", '.vscode/launch.json', '{\n  "name": "tool",\n  "version": "1.0.0"\n}\n', NONE, COMMON],
  ['XML under any name', 'tool.plist', '<?xml version="1.0"?>\n<plist version="1.0"/>\n', NONE, COMMON],
  ['data without the name', 'tool.json', '{ "version": "2.3.4" }\n', NONE],

  // Files that are not about the project as it is
  ['a changelog', 'CHANGELOG', 'TOOL_VERSION = "2.3.4"\n', NONE],
  ['a test', 'tests/version.py', DUNDER, NONE],
  ['a vendored package', 'tool/_vendor/six/__init__.py', DUNDER, NONE],
  ['an example', 'examples/app/__init__.py', DUNDER, NONE],
  ["an example's README", 'examples/app/README.md', 'pip install tool==2.3.4\n', NONE],
  ['the folder of a release', 'docs/v2.3/version.py', DUNDER, NONE],
  ['a workflow', '.github/workflows/ci.yml', 'TOOL_VERSION: 2.3.4\n', NONE],
  ['a table', 'data.csv', 'TOOL_VERSION=2.3.4\n', NONE],
  ['a generated file', 'tool/_version.py', `# file generated by the build\n${DUNDER}`, NONE],
  ['a file that only speaks of generating', 'tool/cli.py', `# Tides are generated here.\n${DUNDER}`, ['__version__ = "{version}"']],
  ['a binary file', 'tool/version.bin', '\0\nVERSION = "2.3.4"\n', NONE],
  ['a note', 'README.md', 'This is new in tool==2.3.4\n', NONE],

  // A reference to the release
  ['a requirement', 'README.md', 'pip install tool==2.3.4 other==2.3.4\nTool 2.3.4 is the last for Python 2.\n', ['tool=={version}']],
  ['a requirement in another page', 'docs/guide.md', 'pip install tool==2.3.4\n', NONE],
  ['a requirement of two numbers', 'README.md', 'pip install tool==2.3\n', NONE],
  ["Maven's dependency", 'README.md', '<artifactId>tool</artifactId>\n<version>2.3.4</version>\n', ['tool</artifactId>\n<version>{version}</version>']],
  ['an archive', 'INSTALL', 'Unpack tool-2.3.4.zip and other-2.3.4.zip.\n', ['tool-{version}.zip']],
  ["an archive's address", 'README.md', `${PAGE}/archive/v2.3.4.zip\n`, ['tool/archive/v{version}.zip']],
  ['a link that starts like a place', 'README.md', `${PAGE}/archive/v2.3.4.zip\n${PAGE}/archive/v2.3.4/faq\n`, ['tool/archive/v{version}.zip', 'tool/archive/v{version}/']],
  ['a link in the news', 'README.md', `The first release is ${PAGE}/releases/tag/v2.3.4\n`, NONE],
  ['links that start alike without the name', 'README.md', 'See example.org/v2.3.4/api\nOr example.org/v2.3.4/faq\n', ['See example.org/v{version}/'], { was: ['See example.org/v2.2.0/api\n'] }],
  ['a badge', 'README.md', badge('version-1.0.0'), ['version-{version}-blue'], COMMON],
  ['a badge for the latest release', 'README.md', badge('latest%20release-v2.3.4'), ['20release-v{version}-blue']],
  ['a badge with a text and a link', 'README.md', `[![Version 2.3.4](https://example.org/badge.svg)](${PAGE}/tree/v2.3.4)\n`, ['Version {version}]', 'tool/tree/v{version})']],
  ['a picture', 'README.md', '![Version 2.3.4](screen.png)\n', NONE],
  ['the badge of something else', 'README.md', badge('julia-2.3.4'), NONE],
  ['a badge in a folder', 'plugin/README.md', badge('version-2.3.4'), NONE],
  ['the same with the name', 'plugin/README.md', badge('tool-2.3.4'), ['tool-{version}-blue']],
  ['BibTeX', 'README.md', bibtex('software', 'title = {{tool}: Tides}', 'version = {1.0.0}'), ['tool}: Tides},\n  version = {{version}}'], COMMON],
  ['BibTeX on one line', 'README.md', '@misc{doe, title={tool}, version={2.3.4}}\n', ['tool}, version={{version}}']],
  ['BibTeX as R prints it', 'README.md', '#> @Manual{,\n#>   title = {tool},\n#>   note = {R package version 2.3.4},\n#> }\n#> It needs other 2.3.4.\n#>\nother = 2.3.4\n', ['tool},\n#>   note = {R package version {version}}']],
  ['BibTeX with a note and a DOI', 'CITATION.bib', bibtex('Manual', 'title = {tool}', 'note = {R package version 2.3.4}', 'doi = {10.1234/tide-2.3.4}'), ['version {version}}']],
  ['the BibTeX of something else', 'README.md', bibtex('software', 'title = {tool}') + bibtex('software', 'title = {other}', 'version = {2.3.4}'), NONE],
  ['the BibTeX of a preprint', 'README.md', bibtex('misc', 'title = {tool 2.3.4: Tides}'), NONE],
  ['a line above BibTeX', 'README.md', `other = 2.3.4\n\n${bibtex('misc', 'title = {tool}', 'version = {2.3.4}')}`, ['tool},\n  version = {{version}}']],
  ['the BibTeX of an article', 'README.md', bibtex('article', 'title = {Tides in tool, version 2.3.4}'), NONE],
  ['a citation as text', 'README.md', 'Doe, J. (2026). tool (Version 2.3.4).\n', ['tool (Version {version})']],
  ['the citation of something else', 'README.md', 'Doe, J. (2026). other (Version 2.3.4).\n', NONE],
  ['an address in a citation file', 'codemeta.json', codemeta('releaseNotes', `${PAGE}/releases/tag/v2.3.4`), ['releases/tag/v{version}"']],
  ['an address with the version twice', 'codemeta.json', codemeta('downloadUrl', `${PAGE}/releases/download/v2.3.4/bin-2.3.4.zip`), ['releases/download/v{version}/', 'bin-{version}.zip']],
  ['the address of something else', 'codemeta.json', codemeta('downloadUrl', `${PAGE}-data/archive/v2.3.4.zip`), NONE],
  ['a download address in any file', 'site.yml', `download_url: ${PAGE}/archive/v2.3.4.zip\n`, ['tool/archive/v{version}.zip']],
  ["an address in nf-core's report", 'assets/multiqc_config.yml', `report: ${PAGE}/releases/tag/2.3.4\n`, ['releases/tag/{version}']],
  ['another address in any file', 'site.yml', `data: ${PAGE}/archive/v2.3.4.zip\n`, NONE, { beside: { 'codemeta.json': '{ "name": "tool" }' } }],
  ['an address in a manifest', 'package.json', codemeta('data', `${PAGE}/archive/v2.3.4.zip`), NONE],

  // History
  ['a line without history', 'about.html', 'Built as 2.3.4\n', NONE],
  ['a line that was in step at the last release', 'about.html', 'Built as 2.3.4\n', ['Built as {version}'], built('2.2.0')],
  ['a line that was forgotten once', 'about.html', 'Built as 2.3.4\n', ['Built as {version}'], built('2.1.0', '2.1.0', '2.0.0')],
  ['a line that was in step only once, long ago', 'about.html', 'Built as 2.3.4\n', NONE, built('2.1.0', '2.1.0')],
  ['a line whose other numbers change', 'about.html', 'Built as 2.3.4 in 2026\n', ['Built as {version}'], built('2.2.0 in 2025')],
  ['an idiom that never changed', 'six/__init__.py', DUNDER, NONE, { was: [DUNDER] }],
  ['an idiom that was out of step', 'tool/__init__.py', DUNDER, ['__version__ = "{version}"'], { was: ['__version__ = "1.0.0"\n'] }],
  ['an idiom that was raised early once', 'tool/__init__.py', DUNDER, ['__version__ = "{version}"'], { was: [DUNDER, '__version__ = "2.1.0"\n'] }],
  ['a reference that was out of step', 'README.md', 'tool==2.3.4\n', NONE, { was: ['tool==1.0.0\n'] }],
  ['a reference that named the release during its candidate', 'README.md', 'tool==2.3.4\n', ['tool=={version}'], { was: ['tool==2.3.4\n'], releases: ['2.3.4rc1'] }],
  ['a line that was in step in the commits', 'about.html', 'Built as 2.3.4\n', ['Built as {version}'], { ...built('2.2.0'), tagged: false }],
  ['a reference that named the release during development', 'README.md', 'tool==2.3.4\n', ['tool=={version}'], { was: ['tool==2.3.4\n'], releases: ['2.3.0.dev0'], tagged: false }],
  ['a list of releases', 'README.md', '## Tool 2.3.4\n## Tool 2.2.0\n', NONE, { was: ['## Tool 2.2.0\n## Tool 2.1.0\n'] }],
  ['lines that look alike and are paired in order', 'about.ini', 'key = 7.0\nkey = 2.3.4\nend\n', ['key = {version}\nend'], { was: ['key = 6.0\nkey = 2.2.0\nend\n'] }],
  ['a line that replaced several unlike ones', 'about.html', 'Built as 2.3.4\n', NONE, { was: ['<p>\nBuilt as 2.2.0\n<p>\nBuilt as 7.0\n'] }],
  ['a line among new ones that look alike', 'about.ini', '[a]\nkey = 2.3.4\n[b]\nkey = 7.0\n', NONE, { was: ['[c]\nkey = 2.2.0\n'] }],
  ['one of two lines that look alike', 'about.ini', '[ours]\nv = 2.3.4\n[new]\nv = 7.0\n', ['ours]\nv = {version}'], { was: ['[ours]\nv = 2.2.0\n'] }],
  ['two numbers beside the name', 'README.md', 'Needs Julia 2.3.\n\ntool = "2.3"\n', ['tool = "{major}.{minor}"'], { was: ['Needs Julia 2.2.\n\ntool = "2.2"\n'] }],
  ['two numbers that last changed five releases ago', 'README.md', 'tool = "2.3"\n', ['tool = "{major}.{minor}"'], { was: [...Array(4).fill('tool = "2.3"\n'), 'tool = "2.2"\n'], releases: ['2.3.3', '2.3.2', '2.3.1', '2.3.0', '2.2.0'] }],
  ['a list of numbers that is about a version', 'app.rc', 'FILEVERSION 2,3,4\n', ['FILEVERSION {major},{minor},{patch}'], { was: ['FILEVERSION 2,2,0\n'] }],
  ['any other list of numbers', 'plot.py', 'shape = (2, 3, 4)\n', NONE, { was: ['shape = (2, 2, 0)\n'] }],
  ['parts of which one was in step', 'api.h', macros('TL', 2, 3, 4), parts('TL'), { was: [macros('TL', 2, 2, 0)] }],
  ['parts that never changed', 'version.h', macros('VERSION', 2, 3, 4), NONE, { was: [macros('VERSION', 2, 3, 4)] }],
  ['one part alone', 'api.h', '#define TL_MINOR 3\n', NONE, { was: ['#define TL_MINOR 2\n'] }],

  // A package in a folder
  ["a package with the project's name in its own", 'a/b/c/package.json', npm('tool-ui', '1.0.0'), NONE, { ...COMMON, isTarget: true }],
  ['a package with another name', 'ui/package.json', npm('ui', '2.3.4'), NONE, { isTarget: true }],
  ['the same at a common version', 'ui/package.json', npm('ui', '1.0.0'), NONE, COMMON],
  ['the same in a deep folder', 'a/b/c/package.json', npm('ui', '2.3.4'), NONE],
  ['the same if it was in step', 'a/b/c/package.json', npm('ui', '2.3.4'), NONE, { isTarget: true, was: [npm('ui', '2.2.0')] }],
  ['a package that never changed', 'ui/package.json', npm('tool-ui', '2.3.4'), NONE, { was: [npm('tool-ui', '2.3.4')] }],
  ['a package that is an example', 'examples/package.json', npm('tool-ui', '2.3.4'), NONE],
  ['an idiom in a package with another version', 'ui/version.js', 'const VERSION = "2.3.4";\n', NONE, { beside: { 'ui/package.json': npm('tool-ui', '7.0.1') } }],

  // A declaration of another version
  ['a declaration', 'src/tool/__init__.py', '__version__ = "1.9.0"\n', NONE, OTHER],
  ['a declaration in Go', 'cmd/version.go', 'const Version = "1.9.0"\n', NONE, OTHER],
  ["a declaration in a release tool's file", 'tbump.toml', '[version]\ncurrent = "1.9.0"\npython = "3.9"\n', NONE, OTHER],
  ["a declaration in a release tool's section", 'setup.cfg', '[bumpversion]\ncurrent_version = 1.9.0\n[other]\nVERSION = 3.9\n', NONE, OTHER],
  ['a declaration in a folder of something else', 'six/__init__.py', '__version__ = "1.9.0"\n', NONE],
  ['a fallback', 'tool/__init__.py', 'except ImportError:\n    __version__ = "1.9.0"\n', NONE],
  ['a declaration in a comment', 'tool/__init__.py', '# __version__ = "1.9.0"\n', NONE],
  ['a generated declaration', 'tool/_version.py', '# generated\n__version__ = "1.9.0"\n', NONE],
  ['another label', 'tool/_version.py', 'PYTHON = "1.9.0"\n', NONE],

  // Half of the version, beside a place
  ['a hexadecimal macro', 'api.h', `${macros('TOOL', 2, 3, 4)}#define TOOL_HEX 0x020300\n#define MASK 0xff\n`, parts('TOOL'), { unmoved: ['TOOL_HEX'] }],
  ['packed numbers far from the place', 'api.h', `${macros('TOOL', 2, 13, 4)}${'\n'.repeat(6)}#define TOOL_VERNUM 0x020D04F0\n#define TOOL_VERSION_ID 21304\n#define ABI_VERSION 0x10\n`, parts('TOOL'), { version: '2.13.4', unmoved: ['TOOL_VERNUM', 'TOOL_VERSION_ID'] }],
  ['a suffix key', 'version.json', '{\n  "name": "tool",\n  "version": "2.3.4",\n  "suffix": "",\n  "tag": "latest"\n}\n', ['"version": "{version}"'], { unmoved: ['suffix'] }],
  ['a number that is not the version', 'api.h', `${macros('TOOL', 2, 3, 4)}#define ABI_VERSION 900\n`, parts('TOOL')],
  ['a place with the word in its label', 'tool/__init__.py', 'tool_version_tag = "2.3.4"\n', ['tool_version_tag = "{version}"'], { was: ['tool_version_tag = "2.2.0"\n'] }],
  ['a common word beside parts', 'version.py', 'major = 2\nminor = 3\nmicro = 4\nextra = ""\n# tag = ""\nif extra == "": pass\n', ['major = {major}', 'minor = {minor}', 'micro = {patch}'], { unmoved: ['extra'] }],
  ['a common word with "version"', 'tool/__init__.py', `${DUNDER}VERSION_TAG = "dev"\n`, ['__version__ = "{version}"'], { unmoved: ['VERSION_TAG'] }],
  ['a suffix far from the place', 'tool/__init__.py', `${DUNDER}${'\n'.repeat(5)}suffix = ".txt"\n`, ['__version__ = "{version}"']],
  ['a suffix in a page', 'README.md', 'tool==2.3.4\nsuffix = ".txt"\n', ['tool=={version}']],
];
