@import org.meshaudit.games.Verdict
@import org.meshaudit.reports.internal.Words
@import org.meshaudit.reports.internal.page.Page
@param Verdict verdict
<span class="badge ${verdict.toString()}"><span aria-hidden="true">${Page.sign(verdict)}</span> ${Words.of(verdict)}</span>
