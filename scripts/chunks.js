// Which file of src goes into which chunk of the command. A run pays for the chunks that it loads, so what few runs
// need stays out of `core`. Moving a file changes no result, and the build refuses a division that cannot work.

export const CORE = 'core';

/** The first match counts. `$1` is the pattern's group. */
const CHUNKS = [
  [/^ecosystems\/[\w-]+\/index$/, CORE],

  // Other commands, and flags that a hook does not have.
  [/^cli\/commands\/(?:all|sync|check)$/, CORE],
  [/^cli\/ask$/, 'questions'],
  [/^(?:init\/|cli\/commands\/init)/, 'init'],
  [/^(?:status\/|cli\/commands\/status)/, 'status'],
  [/^(?:export\/template\/|cli\/commands\/fill)/, 'templates'],
  [/^export\/formats\/names$/, CORE],
  [/^(?:export\/|cli\/commands\/(?:export|get|schema)|cli\/output)/, 'export'],
  [
    /^(?:cli\/commands\/|sync\/(?:bump|commit|raised-version|set-field|set-version|version-home|tags|credit)$)/,
    'release',
  ],
  [/^(?:archives\/|ecosystems\/(?:\w+\/)?published$)/, 'archives'],
  [/^files\/(?:git|git-index|staged|memory)$/, 'git'],
  [/^(?:cli\/report\/diff|sync\/diff)$/, 'diff'],

  // What only a change or a fault calls for.
  [
    /^documents\/(toml|json|yaml|xml)\/(?:edit|read|print|body|sections|style|replace|parse|lenient-lexer)$/,
    '$1-editor',
  ],
  [/^documents\/(?:ini\/edit|layout\/(?!source)|excerpt)/, 'editor'],
  [/^documents\/(?:diff|patch)$/, 'patch'],
  [/^(?:sync\/apply|files\/(?:lock|journal|runs|staging))$/, 'write'],
  [/^(?:sync\/followers\/(?!index|stale-locks)|ecosystems\/(?:ranges|sorted-claims)$)/, 'followers'],
  [/^ecosystems\/(cargo|composer|julia|maven|npm)\/(?:dependencies|compat|constraints)$/, '$1-followers'],
  [/^ecosystems\/(cargo)\/lock$/, '$1-followers'],
  [/^ecosystems\/maven\/(?:properties|reactor|ranges)$/, 'maven-reactor'],
  [/^ecosystems\/python\/packages\/(?:identity|workspace)$/, 'python-packages'],
  [/^ecosystems\/(npm)\/(?:locks\/|overrides|resolve|specifiers)/, '$1-followers'],
  [/^ecosystems\/(python)\/packages\/(?:dependencies|sources|specifiers|uv-lock|hashed-locks)$/, '$1-followers'],
  [/^(?:input\/faults|diagnostics\/suggest|cli\/help|cli\/report\/github)$/, 'messages'],

  // What only some projects have.
  [/^ecosystems\/(?:python|citation)\/(setup-cfg|setup-py|zenodo)\//, '$1'],
  [/^ecosystems\/python\/code\//, 'python-code'],
  [/^ecosystems\/citation\/(?:(?:codemeta|cff)\/)?(?:fund\w+|grants|journal|paper|former)$/, 'paper'],
  [/^ecosystems\/citation\/(?:(?:codemeta|cff)\/)?(?:identifiers|lists|reading)$/, 'identifiers'],
  [/^model\/paper/, 'paper'],
  [/^ecosystems\/citation\/codemeta\/(?:view|spelling|references|roles)$/, 'json-ld'],
  [/^ecosystems\/citation\//, CORE],
  [/^files\/other-encodings$/, 'encodings'],
  [/^(?:input\/(?:extra|extra-pattern|version-source)|model\/pattern|rows\/extra|documents\/pattern\/)/, 'extra'],
  [/^model\/versions\/(composer|maven)$/, '$1-version'],
  [/^model\/versions\/bump$/, 'release'],
  [/^rows\/people\/(?:name-list|pair-up)$/, 'name-lists'],
  [/^input\/(?:package-folders|workspaces)$/, 'packages'],
  [/^(?:documents|ecosystems)\/code\//, 'code'],
  [/^ecosystems\/([\w-]+)\//, '$1'],
  [/^documents\/(?:xml|ini)\/syntax$/, CORE],
  [/^documents\/xml\//, 'xml'],
  [/^documents\/ini\//, 'setup-cfg'],
  [/^documents\/dcf\//, 'r'],
  [/^input\/config-schema$/, 'config'],
  [/^files\/wildcards$/, 'wildcards'],
  [/^model\/spdx-words$/, 'spdx'],
  [/^cli\/tuning$/, 'tuning'],
];

const known = new Map();

/** `path` starts at src, and has no ending. */
export function chunkOf(path) {
  if (!known.has(path)) {
    const [pattern, name] = CHUNKS.find(([candidate]) => candidate.test(path)) ?? [];
    known.set(path, name?.replace('$1', pattern.exec(path)[1]) ?? CORE);
  }
  return known.get(path);
}
