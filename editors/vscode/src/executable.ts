// Decides which program to run as the server.
import { constants } from "node:fs";
import { access, stat } from "node:fs/promises";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { SERVER_PATH } from "./settings";

export type Lookup = { executable: string } | { problem: string };

export async function findServer(): Promise<Lookup> {
  // The manifest restricts this setting, so in an untrusted workspace VS Code gives the user's value.
  const setting = vscode.workspace.getConfiguration().get<unknown>(SERVER_PATH);
  const wanted = typeof setting === "string" && setting.trim() ? setting.trim() : "strictlens";
  const program = wanted.replace(/^~(?=[/\\])/, homedir);

  if (path.isAbsolute(program)) {
    return firstExecutable([program], `${wanted} is not an executable file.`);
  }
  if (path.basename(program) === program) {
    // A relative entry of PATH could lead into the workspace.
    const folders = (process.env.PATH ?? "").split(path.delimiter).filter((entry) => path.isAbsolute(entry));
    return firstExecutable(within(folders, program), `${wanted} is not on PATH.`);
  }
  // The user chose the path, but the workspace supplies the file.
  if (!vscode.workspace.isTrusted) {
    return { problem: `${wanted} belongs to this workspace, which is not trusted.` };
  }
  const folders = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  return firstExecutable(within(folders, program), `${wanted} is not in this workspace.`);
}

function within(folders: string[], program: string): string[] {
  return folders.map((folder) => path.join(folder, program));
}

async function firstExecutable(candidates: string[], problem: string): Promise<Lookup> {
  const suffixes = process.platform === "win32" ? [".exe", ""] : [""];
  for (const executable of candidates.flatMap((file) => suffixes.map((suffix) => file + suffix))) {
    if (await isExecutable(executable)) {
      return { executable };
    }
  }
  return { problem };
}

async function isExecutable(file: string): Promise<boolean> {
  try {
    await access(file, constants.X_OK);
    return (await stat(file)).isFile();
  } catch {
    return false;
  }
}
