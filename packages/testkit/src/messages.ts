import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/**
 * Short sentences in a language, such as `de` or `zh-hant`, that the model of language is not
 * trained on: the messages of Blockly, by its translators at translatewiki.net.
 */
export function messagesIn(language: string): string[] {
  const load = (name: string): string[] =>
    Object.values(createRequire(import.meta.url)(`blockly/msg/${name}`));
  const english = new Set(language === 'en' ? [] : load('en'));
  return [...new Set(load(language))].filter(
    (message) => !english.has(message) && !/^https?:|[\r\n]/.test(message) && message !== '',
  );
}

/** Every language that `messagesIn` has. */
export function messageLanguages(): string[] {
  const folder = dirname(createRequire(import.meta.url).resolve('blockly/msg/en'));
  return readdirSync(folder).flatMap((name) => /^([a-z-]+)\.js$/.exec(name)?.[1] ?? []);
}
