// A project as people write one: with comments, long texts, accents, and more in each file than somesy syncs.
// Its version lives in code, and every sync warns of the keyword with a comma.

const INPUT = `# The one place for our metadata.
[project]
name = "tidewatch"
description = "Predicts tides from gauge records."
abstract = """
Tidewatch fits harmonic constituents to the records of a tide gauge, \\
and predicts the water level from them."""
license = "Apache-2.0"
date-released = 2026-03-01
doi = "10.1234/tidewatch"
homepage = "https://example.org/tidewatch"
repository = "https://git.example.org/lab/tidewatch"
documentation = "https://docs.example.org/tidewatch"
keywords = [
    "tides",  # first, for the search
    'harmonic analysis',
    "sea level, mean",
]

[project.paper]
title = "Tidewatch: harmonic analysis for everyone"
doi = "10.1234/tidewatch-paper"
authors = ["Carberry, Josiah"]
journal = "Example Journal"
year = 2025

[[project.people]]
given-names = "Josiah"
family-names = "Carberry"
email = "carberry@example.org"
orcid = "https://orcid.org/0000-0002-1825-0097"
affiliation = "Example Institute"
author = true
maintainer = true

[[project.people]]
given-names = "Zoë"
name-particle = "van"
family-names = "Müller"
author = true

[[project.people]]
given-names = "Sam"
family-names = "Roe"
contribution_types = ["doc"]

[[project.entities]]
name = "Example Institute"
email = "office@example.org"
author = true

[config]
people_order = "input"
citation_version = "release"
mkdocs_file = "docs/mkdocs.yml"
skip = { mkdocs = ["description"], cff = ["email"] }
version_from = "src/tidewatch/__init__.py"
extra = [{ file = "docs/conf.py", pattern = 'release = "{version}"' }]
`;

const PYPROJECT = `[build-system]
requires = ["hatchling>=1.27"]
build-backend = "hatchling.build"

[project]
name = "tidewatch"
dynamic = ["version"]  # see below
description = "Predicts tides from gauge records."
readme = "README.md"
requires-python = ">=3.10"
license = "Apache-2.0"
authors = [
    { name = "Josiah Carberry", email = "carberry@example.org" },
    { name = "and contributors" },
]
classifiers = ["Programming Language :: Python :: 3", "Topic :: Scientific/Engineering"]
dependencies = ["numpy>=1.26", "tomli; python_version < '3.11'"]

[project.optional-dependencies]
plot = ["matplotlib"]

[project.urls]
"Bug Tracker" = "https://git.example.org/lab/tidewatch/issues"

[tool.hatch.version]
path = "src/tidewatch/__init__.py"

[tool.ruff]
line-length = 100
lint.per-file-ignores.'tests/*' = ["S101"]

[tool.coverage.report]
exclude_also = ['if __name__ == .__main__.:', "\\\\.\\\\.\\\\."]
`;

const UV_LOCK = `version = 1

[[package]]
name = "tidewatch"
source = { editable = "." }
`;

const CITATION = `# YAML 1.2
---
cff-version: 1.2.0
message: 'If you use this software, please cite the paper
  that''s named below.'
title: tidewatch
abstract: >-
  Tidewatch fits harmonic constituents to the records of a tide gauge,
  and predicts the water level from them.
keywords: [tides, harmonic analysis]
authors:
  -
    family-names: Carberry
    given-names: Josiah
    orcid: "https://orcid.org/0000-0002-1825-0097"
identifiers:
  - type: doi
    value: 10.1234/tidewatch.1
    description: The first release
preferred-citation:
  type: article
  title: "Tidewatch: harmonic analysis
    for everyone"
  journal: Example Journal
  year: 2025
  authors:
    - {family-names: Carberry, given-names: Josiah}
...
`;

const MKDOCS = `site_name: tidewatch
nav:
  - Home: index.md
  - 'How to': [install.md, use.md]
theme:
  name: material  # needs mkdocs-material
plugins:
  - search: {}
  - offline:
      enabled: !ENV [OFFLINE, false]
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
`;

const ZENODO = {
  upload_type: 'software',
  creators: [{ name: 'Carberry, Josiah', affiliation: 'Example Institute', orcid: '0000-0002-1825-0097' }],
  communities: [{ identifier: 'example' }],
};

export function handWritten() {
  return {
    '.git/HEAD': 'ref: refs/heads/main\n',
    'somesy.toml': INPUT,
    'docs/conf.py': 'project = "tidewatch"\nrelease = "0.1.0"\n',
    'pyproject.toml': PYPROJECT,
    'src/tidewatch/__init__.py':
      '"""Predicts tides."""\n\nfrom .fit import fit  # the only export\n\n__version__ = "1.0.0"\n',
    'uv.lock': UV_LOCK,
    'CITATION.cff': CITATION,
    'docs/mkdocs.yml': MKDOCS,
    '.zenodo.json': `${JSON.stringify(ZENODO, null, 4)}\n`,
  };
}
