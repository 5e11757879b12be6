import * as vscode from "vscode";
import { ExplanationPanel } from "./explanation";
import { Server } from "./server";
import { SERVER_PATH } from "./settings";
import { showStatus } from "./status";

let started: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("strictlens", { log: true });
  const server = new Server(log);
  const explanation = new ExplanationPanel(server);

  context.subscriptions.push(
    log,
    explanation,
    showStatus(server),
    vscode.commands.registerCommand("strictlens.explain", () => explanation.explainAtCursor()),
    vscode.commands.registerCommand("strictlens.restart", () => server.restart()),
    vscode.commands.registerCommand("strictlens.showLog", () => {
      log.show();
    }),
    vscode.commands.registerCommand("strictlens.toggleHints", () => {
      server.toggleHints();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(SERVER_PATH)) {
        await server.restart();
      }
    }),
  );
  started = server;
  void server.restart();
}

export function deactivate(): Promise<void> | undefined {
  return started?.stop();
}
