export { type CommitChanges, recentChanges } from "./changes.js";
export { datasetAt } from "./dataset-at.js";
export { type LogEntry, sectionLog } from "./section-log.js";
