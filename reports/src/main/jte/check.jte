@import org.meshaudit.games.Verdict
@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.AuditSummary
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.PublishedAudit
@import org.meshaudit.reports.internal.ReportFolder
@import org.meshaudit.reports.internal.page.Funnel
@import org.meshaudit.reports.internal.page.Page
@param PublishedAudit audit
@param CheckResult check
<article id="${Page.anchor(check.id())}">
  <div class="split">
    <div>
      <h3>${check.id()} @template.badge(check.verdict())</h3>
      <p>${check.check().description()}</p>
      @if(!check.finding().isEmpty())
        <p class="finding">${check.finding()}</p>
      @endif
      @if(!check.looks().isEmpty())
        <p class="note">${AuditSummary.figures(check)}</p>
      @endif
    </div>
    @if(!check.looks().isEmpty() && check.searched().isEmpty())
      !{Funnel funnel = new Funnel(check);}
      <svg class="funnel ${check.verdict().toString()}" viewBox="0 0 300 110" role="img" aria-label="The interval over ${Numbers.counted(check.trials(), "trial")}">
        <polygon class="band" points="${funnel.band()}"></polygon>
        <path class="axis" d="M52 8V90H292"></path>
        <line class="epsilon" x1="52" x2="292" y1="${funnel.y(check.epsilon())}" y2="${funnel.y(check.epsilon())}"></line>
        <polyline class="estimate" points="${funnel.estimates()}"></polyline>
        <line class="bar" x1="292" x2="292" y1="${funnel.y(check.advantage().lower())}" y2="${funnel.y(check.advantage().upper())}"></line>
        <circle class="mark" cx="292" cy="${funnel.y(check.advantage().estimate())}" r="3"></circle>
        <g text-anchor="end">
          @if(funnel.hasRoomForOne())
            <text x="47" y="12">1</text>
          @endif
          <text x="47" y="${funnel.y(check.epsilon())}" dy="4">${Numbers.exact(check.epsilon())}</text>
          <text x="47" y="96">0</text>
          <text x="292" y="105">${Numbers.counted(check.trials(), "trial")}</text>
        </g>
      </svg>
    @endif
  </div>
  @if(audit.acceptance(check).isPresent())
    <p class="aside"><b>Accepted.</b> ${audit.acceptance(check).get()}</p>
  @endif
  @if(check.explanation().conversation().isPresent())
    <p class="note">Its conversation is saved as ${ReportFolder.conversationFile(check).get()}.</p>
  @endif
  @if(check.verdict() == Verdict.FAIL)
    <pre class="command">${audit.replayCommand("report.json", check)}</pre>
  @endif
</article>
