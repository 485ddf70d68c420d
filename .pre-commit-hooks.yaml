- id: somesy
  name: somesy
  description: Sync the project's metadata into every file that repeats it.
  entry: somesy
  args: [sync]
  language: node
  pass_filenames: false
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
  pass_filenames: false
  always_run: true
