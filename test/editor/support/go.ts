import * as vscode from 'vscode';

/** A file with one struct, from its fields. ' stands for a backtick. */
export function struct(...fields: string[]): string {
  const body = fields.map((field) => `\t${field.replaceAll("'", '`')}\n`).join('');
  return `package p\n\ntype T struct {\n${body}}\n`;
}

export function run(command: string, ...args: unknown[]): Thenable<unknown> {
  return vscode.commands.executeCommand(`goStructTags.${command}`, ...args);
}
