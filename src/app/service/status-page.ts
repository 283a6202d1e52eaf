import { describeHeld } from "../../gather/crawl/run.js";
import type { CrawlSummary, Held } from "../../gather/crawl/summary.js";
import { plural } from "../../model/log.js";
import { remedyFor } from "../../model/remedies.js";
import { fileOf } from "../../store/dataset/layout.js";
import { describeChange } from "../../store/diff/file-change.js";
import { type Html, html, htmlPage } from "../../use/html.js";
import { describeCounts, describePages, describePause } from "../summary-text.js";
import type { SourceStatus } from "./scheduler.js";

const MOST_CHANGES = 200;
const MOST_WARNED = 20;

export function statusPage(sources: readonly SourceStatus[], timeZone: string): string {
  const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium", timeZone });
  const time = (iso: string | null | undefined): Html =>
    iso ? html`<time datetime="${iso}">${format.format(new Date(iso))}</time>` : html`never`;
  const sourceHtml = (status: SourceStatus): Html => {
    const { source, schedule, next_run, last_run: run } = status;
    return html`<section><h2>${source} ${badge(status)}</h2>
<table>
<tr><th>Last run</th><td>${time(run?.finished_at)}</td></tr>
<tr><th>Last success</th><td>${time(run?.last_success_at)}</td></tr>
<tr><th>Next run</th><td>${time(next_run)} <code class="quiet">${schedule}</code></td></tr>
${
  run &&
  html`<tr><th>Chapters</th><td>${describeCounts(run)}</td></tr>
<tr><th>Pages</th><td>${describePages(run)}</td></tr>
${run.commit && html`<tr><th>Commit</th><td><code>${run.commit.slice(0, 12)}</code>${run.pushed && ", pushed"}</td></tr>`}
${run.paused && html`<tr><th>Paused</th><td>${describePause(run)}; the next run goes on from there</td></tr>`}`
}
${datasetRows(status)}
</table>
${run && lastRunHtml(run, status.command)}</section>`;
  };
  const footer = html`<p class="quiet">Times are in ${timeZone}. <a href="status.json">JSON</a> · <a href="metrics">Metrics</a></p>`;
  return htmlPage("catchline status", "", html`${sources.map(sourceHtml)}${footer}`);
}

function datasetRows({ source, dataset }: SourceStatus): Html {
  if (!dataset) return html`<tr><th>Dataset</th><td>Nothing is published yet</td></tr>`;
  const warned = Object.entries(dataset.audit_warnings).sort(([, a], [, b]) => b - a);
  const total = warned.reduce((sum, [, count]) => sum + count, 0);
  const links = warned
    .slice(0, MOST_WARNED)
    .map(
      ([number, count]) =>
        html` · <a href="datasets/${source}/${fileOf("chapter", number)}">${number}</a> (${count})`,
    );
  return html`${total > 0 && html`<tr><th>Audit</th><td>${plural(total, "warning")} in ${plural(warned.length, "chapter")}${links}</td></tr>`}
<tr><th>Dataset</th><td><a href="sites/${source}/">Read</a> · <a href="sites/${source}/search.html">Search</a> · <a href="datasets/${source}/index.json">index.json</a></td></tr>`;
}

function badge({ running, last_run: run }: SourceStatus): Html {
  if (running || !run) return html`<span class="badge">${running ? "running" : "not run yet"}</span>`;
  if (run.ok && run.paused) return html`<span class="badge">paused</span>`;
  if (run.ok) return html`<span class="badge good">ok</span>`;
  return html`<span class="badge bad">${run.error ? "failed" : `${run.held.length} held back`}</span>`;
}

function remedy(command: string, { number, code, reason, saved }: Held): Html {
  const look = saved && html`See how the page was read with <code>catchline inspect ${saved}</code>. `;
  const then = reason.includes("--accept")
    ? html`If the change is real, run <code>${command} --accept ${number}</code>.`
    : `The next run tries again. ${remedyFor(code) ?? "If it stays held, compare the page with the publisher's site."}`;
  return html`Any published file stays as it was. ${look}${then}`;
}

function lastRunHtml({ error, held, warnings, changes }: CrawlSummary, command: string): Html {
  const list = (title: string, items: readonly (Html | string)[]): Html | false =>
    items.length > 0 && html`<h3>${title}</h3><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
  const changed: (Html | string)[] = changes.slice(0, MOST_CHANGES).map((change) => {
    const { heading, details } = describeChange(change);
    return html`${heading}${details.map((detail) => html`<br><span class="quiet">${detail}</span>`)}`;
  });
  if (changes.length > MOST_CHANGES) changed.push(`and ${changes.length - MOST_CHANGES} more`);
  return html`${list("Failed", error ? [error] : [])}
${list(
  "Held back",
  held.map((each) => html`${describeHeld(each)}<br><span class="quiet">${remedy(command, each)}</span>`),
)}
${list("Warnings", warnings)}
${list("What changed in the last run", changed.length > 0 ? changed : ["Nothing"])}`;
}
