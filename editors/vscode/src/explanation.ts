// The panel with a function's full explanation and the picture of its lattice.
import * as vscode from "vscode";
import { RequestType, type TextDocumentPositionParams } from "vscode-languageclient/node";
import { HASKELL, type Server } from "./server";

interface Explanation {
  name: string;
  text: string;
  svg?: string | null;
}

const EXPLAIN = new RequestType<TextDocumentPositionParams, Explanation | null, void>("strictlens/explain");

export class ExplanationPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  // What the panel shows, until an edit puts it in doubt.
  private current: Explanation | undefined;

  // An edit to any module may change the answer, through an import.
  private readonly edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (this.panel && this.current && contentChanges.length > 0 && vscode.languages.match(HASKELL, document)) {
      this.panel.webview.html = page(this.current, "The code has changed since this was worked out.");
      this.current = undefined;
    }
  });

  constructor(private readonly server: Server) {}

  async explainAtCursor(): Promise<void> {
    const client = this.server.running;
    if (!client) {
      void vscode.window.showWarningMessage("The strictlens server is not running.");
      return;
    }
    const editor = vscode.window.activeTextEditor;
    let explanation: Explanation | null = null;
    if (editor && vscode.languages.match(HASKELL, editor.document)) {
      const params = client.code2ProtocolConverter.asTextDocumentPositionParams(
        editor.document,
        editor.selection.active,
      );
      explanation = await vscode.window.withProgress(
        { location: vscode.ProgressLocation.Window, title: "strictlens: explaining" },
        () => client.sendRequest(EXPLAIN, params),
      );
    }
    if (explanation) {
      this.show(explanation);
    } else {
      void vscode.window.showInformationMessage("Put the cursor on the name of a Haskell function.");
    }
  }

  dispose(): void {
    this.edits.dispose();
    this.panel?.dispose();
  }

  private show(explanation: Explanation): void {
    if (!this.panel) {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.panel = vscode.window.createWebviewPanel("strictlens.explanation", "", place, {
        localResourceRoots: [],
      });
      this.panel.onDidDispose(() => (this.panel = undefined));
    }
    this.current = explanation;
    this.panel.title = `Strictness of ${explanation.name}`;
    this.panel.webview.html = page(explanation);
    this.panel.reveal(undefined, true);
  }
}

function page({ name, text, svg }: Explanation, warning?: string): string {
  // As an image, the SVG can neither run a script nor load anything.
  const picture = svg
    ? `<img alt="The argument lattice of ${escaped(name)}, with its frontier marked"
            src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}">`
    : "<p>The argument lattice is too large to draw.</p>";
  // Each line is a block, so that one which wraps in a narrow panel gets a hanging indent.
  const lines = text.split("\n").map((line) => `<span>${escaped(line)}</span>`);
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
  <style>
    pre { font: var(--vscode-editor-font-size) / 1.4 var(--vscode-editor-font-family); white-space: pre-wrap; }
    pre span { display: block; min-height: 1lh; padding-left: 4ch; text-indent: -4ch; }
    img { background: white; border-radius: 4px; max-height: none; }
    [role=alert] { color: var(--vscode-editorWarning-foreground); }
  </style>
</head>
<body>
  ${warning ? `<p role="alert">${warning}</p>` : ""}
  <pre>${lines.join("")}</pre>
  ${picture}
</body>
</html>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`);
}
