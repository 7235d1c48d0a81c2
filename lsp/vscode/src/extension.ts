// Starts muskox-lsp for grammars and scanners, and keeps it told of the settings.

import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient, type LanguageClientOptions } from "vscode-languageclient/node";

const LANGUAGES: string[] = ["yacc", "lex", "bnf", "ebnf"];

let client: LanguageClient | undefined;
/** The last restart. Each waits for the one before, so that only one server ever runs. */
let restarted: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("muskox.restart", restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("muskox.path")) void restart();
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return restarted.then(stop);
}

function restart(): Promise<void> {
  restarted = restarted.then(stop).then(start);
  return restarted;
}

async function start(): Promise<void> {
  const settings = workspace.getConfiguration("muskox");
  const command = settings.get<string>("path") || "muskox-lsp";
  const options: LanguageClientOptions = {
    documentSelector: LANGUAGES.flatMap((language) => [
      { language, scheme: "file" },
      { language, scheme: "untitled" },
    ]),
    initializationOptions: settings,
    synchronize: { configurationSection: "muskox" },
  };
  client = new LanguageClient("muskox", "Muskox", { command }, options);
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(`Cannot start ${command}. Install it, or set muskox.path.`);
  }
}

/** A server that never started, or does not answer, needs no more than to be forgotten. */
async function stop(): Promise<void> {
  await client?.dispose().catch(() => undefined);
  client = undefined;
}
