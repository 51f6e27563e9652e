import type { MaintenanceNotice } from './options.ts';

const STYLE = `
:root{color-scheme:light dark;--page:#f4f5f7;--card:#fff;--line:#e1e4ea;--text:#171b24;--soft:#515a6b;--mark:#a85200;--halo:#fff1dc}
@media(prefers-color-scheme:dark){:root{--page:#0f1218;--card:#181c25;--line:#2a303d;--text:#eef0f5;--soft:#a5adbd;--mark:#ffbd66;--halo:#382a14}}
*{box-sizing:border-box}
body{margin:0;min-height:100vh;display:grid;place-items:center;padding:1.25rem;background:var(--page);color:var(--text);font:1.0625rem/1.55 system-ui,sans-serif}
main{width:100%;max-width:32rem;padding:clamp(1.5rem,6vw,2.75rem);background:var(--card);border:1px solid var(--line);border-radius:1rem;box-shadow:0 12px 32px -16px #0003;overflow-wrap:anywhere}
svg{display:block;padding:.75rem;border-radius:.75rem;background:var(--halo);color:var(--mark)}
h1{margin:1.5rem 0 .5rem;font-size:clamp(1.4rem,5vw,1.75rem);line-height:1.2;letter-spacing:-.015em}
p{margin:0;color:var(--soft);white-space:pre-line}
footer{margin-top:1.75rem;padding-top:1.25rem;border-top:1px solid var(--line);font-size:.9375rem;color:var(--soft)}
b{color:var(--text);font-weight:600;white-space:nowrap}`;

/** The default page. It has no script and loads nothing, because the app's assets are down as well. */
export function renderPage(notice: MaintenanceNotice): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${notice.html.title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<svg width="52" height="52" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" aria-hidden="true"><circle cx="12" cy="12" r="10"/><path d="M9.5 8.5v7m5-7v7"/></svg>
<h1 dir="auto">${notice.html.title}</h1>
<p dir="auto">${notice.html.message}</p>
${footer(notice)}
</main>
</body>
</html>
`;
}

function footer({ until, retryAfterSeconds }: MaintenanceNotice): string {
  if (until) {
    const time = new Date(until).toUTCString().replace(/:\d\d GMT$/, ' UTC');
    return `<footer>Expected back by <b><time datetime="${until}">${time}</time></b></footer>`;
  }
  return retryAfterSeconds ? `<footer>Try again in about <b>${inWords(retryAfterSeconds)}</b>.</footer>` : '';
}

function inWords(seconds: number): string {
  const [size, unit] = seconds < 60 ? [1, 'second'] : seconds < 7200 ? [60, 'minute'] : [3600, 'hour'];
  const count = Math.round(seconds / size);
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}
