import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** Starts a headless Chromium: the one that `CHROMIUM_PATH` names, or else the first on `PATH`. */
export function launchChromium(): Promise<Browser> {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const executablePath =
    CHROMIUM_PATH ||
    commands
      .flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)))
      .find((path) => existsSync(path));
  if (!executablePath) {
    throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH to its executable.');
  }
  return chromium.launch({ executablePath });
}
