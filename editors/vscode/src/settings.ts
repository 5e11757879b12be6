import * as vscode from "vscode";

export const SECTION = "strictlens";
export const SERVER_PATH = `${SECTION}.serverPath`;

/** The section without the extension's own key. The server checks the values, and reports bad ones. */
export function serverSettings(): object {
  const section = vscode.workspace.getConfiguration().get<object>(SECTION, {});
  return Object.fromEntries(Object.entries(section).filter(([key]) => `${SECTION}.${key}` !== SERVER_PATH));
}
