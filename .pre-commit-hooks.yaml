- id: strictlens
  name: strictlens
  description: Finds space leaks and hangs in Haskell.
  language: python
  # A project's own `args` come after these, and the later flag wins.
  entry: strictlens check --quiet --force-exclude --fail-on warning
  files: \.l?hs$
  # One process shares what it learns of the imports, and uses every core itself.
  require_serial: true
