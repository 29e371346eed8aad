/** The options of the bundler plugins. */
export interface PluginOptions {
  /** The tsconfig.json to read types with. The default is the one nearest to each file. */
  readonly project?: string;
}
