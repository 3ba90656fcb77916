/** Bounds far above real use, so that no file can hang the editor or exhaust its memory. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 500;
/** How many includes are followed from one statement. */
export const MAX_EXPANSIONS = 5000;
/** Aliases may multiply a YAML document without end. */
export const MAX_YAML_NODES = 50000;
/** From this size on, checking a whole mapper again takes long enough to notice. */
export const LONG_MAPPER_BYTES = 40 * 1024;
