name: somesy check
description: >-
  Fail if a file is out of sync with the project's metadata. Check out with fetch-depth 0, so that somesy can tell
  which edit is newer.

inputs:
  working-directory:
    description: The folder to check in.
    default: .
  input-file:
    description: The path of somesy.toml, if somesy does not find it by itself.
    default: ""
  strict:
    description: With true, also fail on a warning.
    default: "false"
  git:
    description: With true, warn of uncredited commit authors and of a higher release tag.
    default: "false"
  archives:
    description: Built archives to check instead of the files, as one path or glob on each line.
    default: ""

runs:
  using: composite
  steps:
    - name: Build somesy
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        [ -f dist/somesy.cjs ] || npm run --silent prepare

    # An input that was put into the script itself could run as code, so each comes through the environment.
    - name: Check
      shell: bash
      env:
        FOLDER: ${{ inputs.working-directory }}
        INPUT_FILE: ${{ inputs.input-file }}
        STRICT: ${{ inputs.strict }}
        WITH_GIT: ${{ inputs.git }}
        ARCHIVES: ${{ inputs.archives }}
      run: |
        cd -- "${FOLDER:-.}"
        flags=(--format github)
        switch() {
          case "$2" in
            true) flags+=("--$1") ;;
            false | '') ;;
            *) echo "::error title=somesy usage::The input $1 must be true or false." && exit 2 ;;
          esac
        }
        switch strict "$STRICT"
        switch git "$WITH_GIT"
        if [ -n "$INPUT_FILE" ]; then flags+=("--input-file=$INPUT_FILE"); fi
        # Split at line breaks alone, and leave globs to somesy, which knows `**`.
        set -f
        IFS=$'\n'
        for archive in $ARCHIVES; do flags+=("--archive=$archive"); done
        node "$GITHUB_ACTION_PATH/bin/somesy.js" check "${flags[@]}"
