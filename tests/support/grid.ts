/** A screen kept up to date from Neovim's redraw events. See `:help ui-linegrid`. */
export class Grid {
  private cells: string[][] = [];
  /** The screen at the last flush, as what comes between two flushes is never seen. */
  lines: string[] = [];

  apply(batch: [string, ...unknown[][]][]): void {
    for (const event of batch) {
      for (const args of event.slice(1) as number[][]) {
        if (event[0] === "grid_resize") this.resize(args[1], args[2]);
        else if (event[0] === "grid_clear") this.cells.forEach((row) => row.fill(" "));
        else if (event[0] === "grid_line") this.draw(args[1], args[2], args[3] as never);
        else if (event[0] === "grid_scroll") this.scroll(args[1], args[2], args[3], args[4], args[5]);
        else if (event[0] === "flush") this.lines = this.cells.map((row) => string.gsub(row.join(""), " +$", "")[0]);
      }
    }
  }

  private resize(width: number, height: number): void {
    const old = this.cells;
    this.cells = [];
    for (let row = 0; row < height; row++) {
      this.cells.push([]);
      for (let column = 0; column < width; column++) this.cells[row].push(old[row]?.[column] ?? " ");
    }
  }

  private draw(row: number, column: number, runs: [string, number?, number?][]): void {
    for (const [text, , count] of runs) {
      for (let done = 0; done < (count ?? 1); done++) this.cells[row][column++] = text;
    }
  }

  private scroll(top: number, bottom: number, left: number, right: number, by: number): void {
    const before = vim.deepcopy(this.cells);
    for (let row = Math.max(top, top - by); row < Math.min(bottom, bottom - by); row++) {
      for (let column = left; column < right; column++) this.cells[row][column] = before[row + by][column];
    }
  }
}
