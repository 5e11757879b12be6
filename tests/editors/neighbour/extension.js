const { Hover, InlayHint, languages, Position } = require("vscode");

exports.activate = () => {
  languages.registerInlayHintsProvider("haskell", {
    provideInlayHints: () => [new InlayHint(new Position(0, 0), "(neighbour)")],
  });
  languages.registerHoverProvider("haskell", { provideHover: () => new Hover("from next door") });
};
