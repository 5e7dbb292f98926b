#!/usr/bin/env node
// Stands in for the `code` executable that @vscode/test-electron starts, where there is no desktop.
import fs from 'node:fs';
import { format, parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { startServer } from './server.mjs';

/** A suite that says nothing for this long has hung, or never started. */
const silenceLimit = 180_000;

/** Start-up chatter, and complaints about optional native modules that we do not build. */
const noise =
  /^(Resolv\w+ connection token|Creating a socket|\[Service Worker\]|\[node\.js fs\] readdir|\[reconnection-grace-time\]|ChatSessionStore|Creation of workbench)|is (un)?responsive|same-origin iframe|additional builtin extensions|native-watchdog|spdlog|vsda/;

const { values, positionals } = parseArgs({ strict: false, allowPositionals: true });
const { extensionDevelopmentPath, extensionDevelopmentKind, extensionTestsPath } = values;

// In a browser VS Code ignores the option extensionDevelopmentKind; a setting does the same.
const { publisher, name } = JSON.parse(fs.readFileSync(`${extensionDevelopmentPath}/package.json`));
const kinds = extensionDevelopmentKind && { [`${publisher}.${name}`]: [extensionDevelopmentKind] };

const settings = JSON.parse(fs.readFileSync(`${values['user-data-dir']}/User/settings.json`));
const server = await startServer({
  settings: { ...settings, 'remote.extensionKind': kinds },
  extensions: values['extensions-dir'],
});
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });

async function exit(code, reason) {
  if (reason) console.error(reason);
  await browser.close();
  process.exit(code);
}

const watchdog = setTimeout(() => exit(1, 'The editor stopped answering.'), silenceLimit);
page.on('crash', () => exit(1, 'The browser crashed.'));
await page.exposeFunction('codeAutomationExit', (code) => void exit(code));
await page.exposeFunction('codeAutomationLog', (type, args) => {
  watchdog.refresh();
  const message = format(...args);
  if (!noise.test(message)) console.log(message);
});
await page.goto(server.address(positionals[0], { extensionDevelopmentPath, extensionTestsPath }), {
  timeout: silenceLimit,
});
