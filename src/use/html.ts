import { escapeAttribute } from "../read/page/simple-html.js";

/** Markup that we wrote. Any other value put into a template is escaped. */
export class Html {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = Html | string | number | null | undefined | false | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(render).join("");
  return content === null || content === undefined || content === false
    ? ""
    : escapeAttribute(String(content));
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, i) => part + render(values[i])).join(""));
}

export const CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const BASE_STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 56rem;
  margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem } h2 { font-size: 1.25rem; margin-top: 2rem; border-bottom: 1px solid #ccc }
h3 { font-size: 1.05rem; margin: 1.5rem 0 .25rem }
table { border-collapse: collapse } th, td { text-align: left; vertical-align: top; padding: .2rem 1rem .2rem 0 }
th { white-space: nowrap } .quiet { color: #595959 }
.badge { font: 600 .75rem system-ui, sans-serif; padding: .15rem .5rem; border-radius: .75rem; background: #e6e6e6;
  white-space: nowrap; vertical-align: middle }
.good { background: #d4f2da } .bad { background: #fcdcdc }`;

/** A self-contained page: no scripts, and nothing to fetch. */
export function htmlPage(title: string, style: string, body: Html): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<title>${title}</title>
<style>${new Html(BASE_STYLE + style)}</style>
</head>
<body>
<h1>${title}</h1>
${body}
</body>
</html>
`.source;
}
