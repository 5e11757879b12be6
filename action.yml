name: strictlens
description: Finds space leaks and hangs in Haskell, and annotates the lines.
branding:
  icon: search
  color: purple

inputs:
  paths:
    description: Files and folders, parted by spaces, or one on each line.
    default: .
  fail-on:
    description: The least severity that fails the step. One of error, warning, information and hint.
    default: warning
  baseline:
    description: A file from `strictlens check --write-baseline`. Only findings that it lacks are reported.
    default: ""

# Inputs reach the scripts only through the environment, so that no shell ever reads one as code.
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with:
        python-version: "3.11"
        update-environment: false

    - name: Install strictlens
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      # With -I, no file of the checked project is taken for a Python module.
      run: |
        "$PYTHON" -I -m venv --without-pip "$RUNNER_TEMP/strictlens"
        "$PYTHON" -I -m pip --python "$RUNNER_TEMP/strictlens" install --quiet "$GITHUB_ACTION_PATH"

    - name: Run strictlens
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        FAIL_ON: ${{ inputs.fail-on }}
        BASELINE: ${{ inputs.baseline }}
      run: |
        flags=(--format github "--fail-on=$FAIL_ON")
        if [ -n "$BASELINE" ]; then flags+=("--baseline=$BASELINE"); fi
        if [[ $PATHS == *$'\n'* ]]; then IFS=$'\r\n'; fi
        read -r -d '' -a paths <<<"$PATHS" || true
        program=$RUNNER_TEMP/strictlens/bin/strictlens
        if [ "$RUNNER_OS" = Windows ]; then program=$RUNNER_TEMP/strictlens/Scripts/strictlens; fi
        "$program" check "${flags[@]}" -- "${paths[@]:-.}"
