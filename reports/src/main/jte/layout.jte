@import gg.jte.Content
@import org.meshaudit.reports.internal.Summary
@import org.meshaudit.reports.internal.page.Page
@param Summary summary
@param String caveats
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${summary.banner()} · ${summary.title()}</title>
<style>
$unsafe{Page.style()}
</style>
</head>
<body>
<header>
  <h1>${summary.title()}</h1>
  <div class="banner ${summary.verdict().toString()}">
    <p id="verdict"><span aria-hidden="true">${Page.sign(summary.verdict())}</span> ${summary.banner()}</p>
    <p>${summary.lead()}</p>
  </div>
  <div class="columns">
    <section>
      <h2>What was tested</h2>
      <dl>
        @for(Summary.Fact fact : summary.facts())
          <dt>${fact.name()}</dt><dd>${fact.value()}</dd>
        @endfor
      </dl>
    </section>
    @if(!summary.caveats().isEmpty())
      <section>
        <h2>${caveats}</h2>
        <ul>
          @for(String caveat : summary.caveats())
            <li>${caveat}</li>
          @endfor
        </ul>
      </section>
    @endif
  </div>
</header>
<main>
${content}
</main>
</body>
</html>
