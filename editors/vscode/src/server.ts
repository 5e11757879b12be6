// The life of the language server, and of the client that talks to it.
import { homedir } from "node:os";
import * as vscode from "vscode";
import {
  CodeLensRequest,
  DidChangeConfigurationNotification,
  InlayHintRequest,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { findServer } from "./executable";
import { SECTION, SERVER_PATH, serverSettings } from "./settings";

// The ids that other Haskell extensions use too. Other schemes, such as git's, hold old copies of a file.
export const HASKELL = ["haskell", "literate haskell"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

export type Health =
  | { state: "starting" }
  | { state: "running"; version: string }
  | { state: "stopped"; problem: string };

const INSTALL_ADVICE = `Run "pipx install ." in your clone of strictlens, or set ${SERVER_PATH}.`;

export class Server {
  health: Health = { state: "starting" };
  hintsShown = true;

  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private client: LanguageClient | undefined;
  // Counts restarts, so that one which a later one overtakes starts no process.
  private generation = 0;

  constructor(private readonly log: vscode.LogOutputChannel) {}

  get running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  async restart(): Promise<void> {
    const generation = ++this.generation;
    this.report({ state: "starting" });
    const [found] = await Promise.all([findServer(), this.stop()]);
    if (generation !== this.generation) {
      return;
    }
    if ("problem" in found) {
      this.report({ state: "stopped", problem: found.problem });
      void offerHelp(found.problem);
    } else {
      await this.start(found.executable);
    }
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // This fails for a server that has not answered yet, but still ends its process.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  toggleHints(): void {
    this.hintsShown = !this.hintsShown;
    const hints = this.running?.getFeature(InlayHintRequest.method);
    const lenses = this.running?.getFeature(CodeLensRequest.method);
    for (const editor of vscode.window.visibleTextEditors) {
      hints?.getProvider(editor.document)?.onDidChangeInlayHints.fire();
      lenses?.getProvider(editor.document)?.onDidChangeCodeLensEmitter.fire();
    }
    this.changed.fire();
  }

  private async start(executable: string): Promise<void> {
    this.log.info(`Starting ${executable}`);
    const client = this.createClient(executable);
    this.client = client;
    const update = (): void => {
      if (client === this.client) {
        this.report(healthOf(client));
      }
    };
    client.onDidChangeState(update);
    await client.start().catch((error: unknown) => {
      this.log.error(String(error));
    });
    update();
  }

  private createClient(command: string): LanguageClient {
    // Not in the workspace: version managers' shims choose a program by the files in their folder.
    const launch = { command, args: ["serve"], options: { cwd: homedir() } };
    const client: LanguageClient = new LanguageClient(SECTION, "strictlens", launch, {
      documentSelector: HASKELL,
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: serverSettings,
      middleware: {
        provideInlayHints: (document, range, token, next) =>
          this.hintsShown ? next(document, range, token) : [],
        provideCodeLenses: (document, token, next) => (this.hintsShown ? next(document, token) : []),
        workspace: {
          configuration: ({ items }) => items.map(serverSettings),
          didChangeConfiguration: () =>
            client.sendNotification(DidChangeConfigurationNotification.type, {
              settings: { [SECTION]: serverSettings() },
            }),
        },
      },
    });
    return client;
  }

  private report(health: Health): void {
    this.health = health;
    this.changed.fire();
  }
}

function healthOf(client: LanguageClient): Health {
  switch (client.state) {
    case State.Starting:
      return { state: "starting" };
    case State.Running:
      return { state: "running", version: client.initializeResult?.serverInfo?.version ?? "" };
    default:
      return { state: "stopped", problem: "The server stopped. Its log may say why." };
  }
}

async function offerHelp(problem: string): Promise<void> {
  const [openSetting, retry] = ["Open Setting", "Try Again"];
  // A notification turns [text](target) into a link, and the problem quotes a setting.
  const message = `Cannot start the strictlens server: ${problem.replaceAll("](", "] (")} ${INSTALL_ADVICE}`;
  const choice = await vscode.window.showWarningMessage(message, openSetting, retry);
  if (choice === openSetting) {
    await vscode.commands.executeCommand("workbench.action.openSettings", SERVER_PATH);
  } else if (choice === retry) {
    await vscode.commands.executeCommand("strictlens.restart");
  }
}
