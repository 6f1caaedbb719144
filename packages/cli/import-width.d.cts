declare function importWidth(): Promise<typeof import('string-width')>;

export = importWidth;
