/** One check against the public test data. It fails by throwing. */
export interface Case {
  name: string;
  run(): void | Promise<void>;
}
