# `stages` cannot keep these hooks to commits: pre-commit before 3.2 rejects the new names of the stages, and 4 warns of
# the old ones. So somesy tells the stage itself, and `files` hands it the message in the stages that have one.

- id: somesy
  name: somesy
  description: Sync the project's metadata into every file that repeats it.
  entry: somesy
  args: [sync]
  language: node
  files: (COMMIT_EDITMSG|MERGE_MSG)$
  require_serial: true
  always_run: true

- id: somesy-check
  name: somesy check
  description: Fail if a file is out of sync with the project's metadata, and change nothing.
  entry: somesy check
  language: node
  pass_filenames: false
  always_run: true

- id: somesy-fill
  name: somesy fill
  description: Render a template with the project's metadata. Without args, write AUTHORS.md.
  entry: somesy fill
  args: [--template, authors, --output-file, AUTHORS.md]
  language: node
  files: (COMMIT_EDITMSG|MERGE_MSG)$
  require_serial: true
  always_run: true
