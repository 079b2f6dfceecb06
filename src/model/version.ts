/** A test holds this to `package.json`, which plain Node and a browser cannot both import. */
export const TOOL_VERSION: string = '0.1.0';
