import type { WeighedReading } from "../../read/scraper/reading.js";
import { type Html, html } from "../../use/html.js";

/** The winner and its nearest rivals. */
const SHOWN = 4;

const rounded = (points: number): string => String(Math.round(points * 100) / 100);
const signed = (points: number): string => (points > 0 ? `+${rounded(points)}` : rounded(points));

function readingsTitle(weighed: readonly WeighedReading[]): string {
  return `Readings weighed${weighed.length > SHOWN ? ` (the best ${SHOWN} of ${weighed.length})` : ""}`;
}

function standingOf(weighed: readonly WeighedReading[], rank: number, refused: boolean): string {
  const score = weighed[rank]?.score ?? 0;
  if (rank === 0) return `${refused ? "best, and the page is refused" : "chosen"}; score ${rounded(score)}`;
  return `score ${rounded(score)}, ${rounded((weighed[0]?.score ?? 0) - score)} behind`;
}

export function readingsLines(weighed: readonly WeighedReading[], refused: boolean): string[] {
  if (weighed.length === 0) return [];
  const lines = weighed
    .slice(0, SHOWN)
    .flatMap(({ description, evidence }, rank) => [
      `  ${rank + 1}. ${description} (${standingOf(weighed, rank, refused)})`,
      ...evidence.map(({ reason, points }) => `${signed(points).padStart(12)}  ${reason}`),
    ]);
  return [`${readingsTitle(weighed)}:`, ...lines, ""];
}

export function readingsHtml(weighed: readonly WeighedReading[], refused: boolean): Html | false {
  const cards = weighed.slice(0, SHOWN).map(({ description, evidence }, rank) => {
    const rows = evidence.map(
      ({ reason, points }) => html`<tr><th>${signed(points)}</th><td>${reason}</td></tr>`,
    );
    return html`<li><b>${rank + 1}. ${description}</b><div class="quiet">${standingOf(weighed, rank, refused)}</div>
<table>${rows}</table></li>`;
  });
  return cards.length > 0 && html`<h2>${readingsTitle(weighed)}</h2><ol class="readings">${cards}</ol>`;
}
