/** The part of webpack's and Rspack's loader context that we use. */
export interface LoaderContext {
  query: { load: (context: LoaderContext) => string };
  resourceQuery: string;
  cacheable: (flag: boolean) => void;
  addDependency: (file: string) => void;
  /** Absent in webpack 4. */
  addMissingDependency?: (file: string) => void;
}

/** Answers before any other loader runs, since thread-loader would move us to a process without the project. */
export function pitch(this: LoaderContext): string {
  return this.query.load(this);
}

export default pitch;
