// The status bar item, and the menu that a click on it opens.
import * as vscode from "vscode";
import { HASKELL, type Server } from "./server";

const MENU_COMMAND = "_strictlens.menu";

export function showStatus(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right);
  item.name = "strictlens";
  item.command = MENU_COMMAND;

  const update = (): void => {
    [item.text, item.tooltip] = describe(server);
    item.backgroundColor =
      server.health.state === "stopped" ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    const document = vscode.window.activeTextEditor?.document;
    if (document && vscode.languages.match(HASKELL, document)) {
      item.show();
    } else {
      item.hide();
    }
  };
  update();

  return vscode.Disposable.from(
    item,
    server.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    // Also fired when a document's language changes.
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.commands.registerCommand(MENU_COMMAND, () => showMenu(server)),
  );
}

function describe({ health, hintsShown }: Server): [text: string, tooltip: string] {
  switch (health.state) {
    case "starting":
      return ["$(loading~spin) strictlens: starting", "The server is starting."];
    case "stopped":
      return ["$(warning) strictlens: stopped", health.problem];
    case "running":
      return [
        hintsShown ? "$(eye) strictlens" : "$(eye-closed) strictlens: hints off",
        `strictlens ${health.version} is running.`,
      ];
  }
}

async function showMenu(server: Server): Promise<void> {
  const choices: (vscode.QuickPickItem & { run: [command: string, ...rest: string[]] })[] = [
    { label: server.hintsShown ? "Hide hints" : "Show hints", run: ["strictlens.toggleHints"] },
    { label: "Explain the function at the cursor", run: ["strictlens.explain"] },
    { label: "Choose hints and warnings", run: ["workbench.action.openSettings", "strictlens"] },
    { label: "Restart the server", run: ["strictlens.restart"] },
    { label: "Show the log", run: ["strictlens.showLog"] },
  ];
  const choice = await vscode.window.showQuickPick(choices, { title: "strictlens" });
  if (choice) {
    await vscode.commands.executeCommand(...choice.run);
  }
}
