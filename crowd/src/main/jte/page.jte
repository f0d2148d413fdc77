@import org.meshaudit.crowd.internal.report.PlotPage
@param PlotPage page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="meshaudit model, page version 1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title()}</title>
<style>
:root { color-scheme: light dark; --rule: #8884; --c0: #0072b2; --c1: #d55e00; --c2: #008a64; --c3: #b3599a; --c4: #b88000; --c5: #777; }
@media (prefers-color-scheme: dark) { :root { --c0: #56b4e9; --c1: #f5853f; --c2: #35c79f; --c3: #e19ccb; --c4: #e8c547; --c5: #aaa; } }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 2rem auto; padding: 0 1rem; }
p { max-width: 50rem; }
h2 { margin-top: 2.5rem; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); gap: 1.5rem; }
figure { margin: 0; }
figcaption { font-weight: 600; }
svg { width: 100%; height: auto; }
svg text { font-size: 12px; fill: CanvasText; }
.grid { stroke: var(--rule); }
polyline { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; }
polyline.limit { stroke-dasharray: 5 4; stroke-width: 1.5; }
circle { fill: currentColor; }
circle.published { fill: none; stroke: currentColor; stroke-width: 2; }
.c0 { color: var(--c0); } .c1 { color: var(--c1); } .c2 { color: var(--c2); }
.c3 { color: var(--c3); } .c4 { color: var(--c4); } .c5 { color: var(--c5); }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; list-style: none; margin: 0; padding: 0; font-size: .85rem; }
.scroll { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .8rem; border-bottom: 1px solid var(--rule); text-align: right; }
th:first-child, td:first-child { text-align: left; }
</style>
</head>
<body>
<main>
<h1>${page.title()}</h1>
<p>${page.summary()}</p>
@for(PlotPage.Section section : page.sections())
<h2>${section.title()}</h2>
<p>${section.text()}</p>
@if(!section.table().isEmpty())
<div class="scroll"><table>
<tr>@for(String heading : section.table().get(0))<th scope="col">${heading}</th>@endfor</tr>
@for(var row : section.table().subList(1, section.table().size()))
<tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
@endfor
</table></div>
@endif
<div class="charts">
@for(var chart : section.charts())
@template.chart(chart)
@endfor
</div>
@endfor
</main>
</body>
</html>
