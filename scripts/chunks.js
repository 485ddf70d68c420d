// Which file of src goes into which chunk of the command. A run pays for the chunks that it loads, so what few runs
// need stays out of the core. Moving a file changes no result, and the build refuses a division that cannot work.
import picomatch from 'picomatch';

export const CORE = 'core';

/** In the core, although a glob below has them. */
const ALWAYS = [
  'cli/commands/{all,sync,check}',
  'documents/{ini,xml}/syntax',
  'documents/layout/source',
  'ecosystems/*/index',
  'export/formats/names',
  'sync/followers/{index,stale-locks}',
];

const FULL_PARSER_AND_EDITOR = '{edit,read,print,body,sections,style,replace,parse,lenient-lexer}';

/** The first match counts. Any other file of an ecosystem is in a chunk of that name, and the rest is in the core. */
const CHUNKS = {
  // Other commands, and flags that a hook does not have.
  questions: ['cli/ask'],
  init: ['init/**', 'cli/commands/init*'],
  status: ['status/**', 'cli/commands/status'],
  templates: ['export/template/**', 'cli/commands/fill'],
  export: ['export/**', 'cli/commands/{export,get,schema}', 'cli/output'],
  release: [
    'cli/commands/*',
    'sync/{bump,commit,credit,raised-version,set-field,set-version,tags,version-home}',
    'model/versions/bump',
  ],
  archives: ['archives/*', 'ecosystems/**/published'],
  git: ['files/{git,git-index,memory,staged}'],
  diff: ['cli/report/diff', 'sync/diff'],

  // What only a change or a fault calls for.
  'toml-editor': [`documents/toml/${FULL_PARSER_AND_EDITOR}`],
  'json-editor': [`documents/json/${FULL_PARSER_AND_EDITOR}`],
  'yaml-editor': [`documents/yaml/${FULL_PARSER_AND_EDITOR}`],
  'xml-editor': [`documents/xml/${FULL_PARSER_AND_EDITOR}`],
  editor: ['documents/layout/*', 'documents/ini/edit', 'documents/excerpt'],
  patch: ['documents/{diff,patch}'],
  write: ['sync/apply', 'files/{journal,lock,runs,staging}'],
  followers: ['sync/followers/*', 'ecosystems/{ranges,sorted-claims}'],
  'cargo-followers': ['ecosystems/cargo/{dependencies,lock}'],
  'npm-followers': ['ecosystems/npm/{dependencies,locks/*,overrides,resolve,specifiers}'],
  'python-followers': ['ecosystems/python/packages/{dependencies,hashed-locks,sources,specifiers,uv-lock}'],
  'julia-followers': ['ecosystems/julia/{compat,dependencies}'],
  'maven-followers': ['ecosystems/maven/dependencies'],
  'composer-followers': ['ecosystems/composer/{constraints,content-hash,dependencies}'],
  messages: ['cli/help', 'cli/report/github', 'diagnostics/suggest', 'input/faults'],

  // What only some inputs have.
  packages: ['input/{package-folders,workspaces}'],
  extra: ['input/{extra,extra-pattern,version-source}', 'documents/pattern/*', 'model/pattern', 'rows/extra'],
  spdx: ['model/spdx-words'],
  wildcards: ['files/wildcards'],
  tuning: ['cli/tuning'],

  // What only some files have.
  zenodo: ['ecosystems/citation/zenodo/*'],
  paper: ['ecosystems/citation/**/{former,funders,funding,grants,journal,paper}', 'model/paper*'],
  identifiers: ['ecosystems/citation/**/{identifiers,lists,reading}'],
  'json-ld': ['ecosystems/citation/codemeta/{references,roles,spelling,view}'],
  encodings: ['files/other-encodings'],
  'name-lists': ['rows/people/{name-list,pair-up}'],
  code: ['documents/code/*', 'ecosystems/code/*'],
  r: ['documents/dcf/*'],
  'setup-cfg': ['ecosystems/python/setup-cfg/*', 'documents/ini/*'],
  'setup-py': ['ecosystems/python/setup-py/*'],
  'python-code': ['ecosystems/python/code/*'],
  'python-packages': ['ecosystems/python/packages/{identity,workspace}'],
  'maven-reactor': ['ecosystems/maven/{properties,ranges,reactor}'],
  maven: ['documents/xml/*', 'model/versions/maven'],
  composer: ['model/versions/composer'],

  // Most projects have the first two. The others cost less to load than a chunk does to open.
  [CORE]: ['ecosystems/{citation,python}/**', 'ecosystems/{fortran,julia,mkdocs}/*'],
};

const MATCHERS = [[CORE, ALWAYS], ...Object.entries(CHUNKS)].map(([name, globs]) => ({ name, has: picomatch(globs) }));
const known = new Map();

/** `path` starts at src, and has no ending. */
export function chunkOf(path) {
  if (!known.has(path)) {
    known.set(path, MATCHERS.find(({ has }) => has(path))?.name ?? /^ecosystems\/([^/]+)\//.exec(path)?.[1] ?? CORE);
  }
  return known.get(path);
}
