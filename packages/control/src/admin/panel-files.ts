// The build runs this module and ships its result in its place, so that a bundle needs no files beside it.
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../panel/', import.meta.url);

/** The text of each file of the panel, by name. */
export const PANEL_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  readdirSync(FOLDER)
    .sort()
    .map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')]),
);
