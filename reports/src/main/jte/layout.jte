@import gg.jte.Content
@import org.meshaudit.reports.internal.Headline
@import org.meshaudit.reports.internal.page.Page
@param Headline headline
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${headline.tone().isPresent() ? headline.banner() + " · " : ""}${headline.title()}</title>
<style>
$unsafe{Page.style()}
</style>
</head>
<body>
<header>
  <h1>${headline.title()}</h1>
  <p class="note">${headline.subtitle()}</p>
  <div class="banner ${headline.tone().map(Object::toString).orElse("")}">
    <p id="verdict"><span aria-hidden="true">${headline.tone().map(Page::sign).orElse("")}</span> ${headline.banner()}</p>
    <p>${headline.lead()}</p>
  </div>
</header>
<main>
${content}
</main>
</body>
</html>
