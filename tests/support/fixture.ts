/** A place in a fixture's file. Lines and byte columns count from 1, as in quickfix. */
export interface Place {
  file: string;
  line: number;
  col: number;
}

export interface Fixture {
  files: Record<string, string>;
  cursor?: Place;
  /** In file and line order. */
  targets: Place[];
}

const CURSOR = "‸";
const TARGET = "»";

export function comparePlaces(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line !== b.line ? a.line - b.line : a.col - b.col;
}

function dedent(text: string): string[] {
  const lines = text.split("\n");
  while (lines.length > 0 && lines[0].trim() === "") lines.shift();
  while (lines.length > 0 && lines[lines.length - 1].trim() === "") lines.pop();
  let indent = Infinity;
  for (const line of lines) {
    const [first] = string.find(line, "%S");
    if (first !== undefined) indent = Math.min(indent, first - 1);
  }
  return lines.map((line) => string.sub(line, indent + 1));
}

/** Takes the markers out of a line, telling `found` the column of the character after each. */
function unmark(line: string, found: (marker: string, col: number) => void): string {
  let text = "";
  for (const [character] of string.gmatch(line, ".")) {
    text += character;
    for (const marker of [CURSOR, TARGET]) {
      if (text.endsWith(marker)) {
        text = string.sub(text, 1, -marker.length - 1);
        found(marker, text.length + 1);
      }
    }
  }
  return text;
}

/**
 * Reads several files from one string. A line `--- path/in/project` begins each file, and common indentation is
 * stripped. `‸` stands before the character under the cursor, and `»` before each expected target.
 */
export function parseFixture(text: string): Fixture {
  const fixture: Fixture = { files: {}, targets: [] };
  let file: string | undefined;
  let line = 0;
  for (const marked of dedent(text)) {
    if (marked.startsWith("--- ")) {
      file = marked.slice(4).trim();
      if (file in fixture.files) error(`the fixture holds ${file} twice`);
      fixture.files[file] = "";
      line = 0;
      continue;
    }
    if (file === undefined) error('a fixture begins with a line "--- path/in/project"');
    line += 1;
    const plain = unmark(marked, (marker, col) => {
      if (marker === TARGET) fixture.targets.push({ file: file!, line, col });
      else if (fixture.cursor === undefined) fixture.cursor = { file: file!, line, col };
      else error("the fixture has two cursors");
    });
    fixture.files[file] += `${plain}\n`;
  }
  fixture.targets.sort((a, b) => comparePlaces(a, b));
  return fixture;
}
