/**
 * Fills in the contents' page numbers, and heads each page with its protocol. Browsers tell no script where pages
 * break, so each sheet is poured into page-sized columns, which break by the same rules, and the columns are counted.
 */
export function numberPages(packet: HTMLElement): void {
  // A browser that cannot print in the margins numbers no page, and then the contents have nothing to point at.
  if (!("CSSMarginRule" in window)) return;

  const sheets = [...packet.querySelectorAll<HTMLElement>("[data-sheet]")];
  packet.classList.add("is-counted");
  const counts = pageCounts(sheets);
  let first = 1;
  for (const [index, sheet] of sheets.entries()) {
    const cell = sheet.id && packet.querySelector(`[data-page-of="${sheet.id}"]`);
    if (cell) cell.textContent = String(first);
    first += counts[index] ?? 1;
  }
  addRunningHeads(sheets);
}

function pageCounts(sheets: HTMLElement[]): number[] {
  document.documentElement.classList.add("is-counting");
  const counts = sheets.map((sheet) => Math.round(sheet.scrollWidth / sheet.clientWidth));
  document.documentElement.classList.remove("is-counting");
  return counts;
}

function addRunningHeads(sheets: HTMLElement[]): void {
  const rules = new CSSStyleSheet();
  for (const [index, sheet] of sheets.entries()) {
    rules.insertRule(`@page sheet-${index} { @top-right { content: "${CSS.escape(sheet.dataset.sheet ?? "")}" } }`);
    sheet.style.setProperty("page", `sheet-${index}`);
  }
  document.adoptedStyleSheets.push(rules);
}
