"""What a .cabal file or a package.yaml says about the modules beside it."""
