export interface ExpandOptions {
  /** Names the file in errors and in the map. Its extension decides how the code is parsed. */
  filename: string;
}

export interface Expanded {
  code: string;
  /** A version 3 source map from `code` to the input. */
  map: {
    version: number;
    sources: string[];
    sourcesContent: string[];
    names: string[];
    mappings: string;
  };
}
