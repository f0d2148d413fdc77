@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.PublishedAudit
@import org.meshaudit.reports.internal.ReportFolder
@import org.meshaudit.reports.internal.page.Diagram
@import org.meshaudit.reports.internal.story.TellingBytes
@import org.meshaudit.reports.internal.story.Story
@param PublishedAudit audit
@param CheckResult check
@param boolean isFirst
!{Story story = Story.of(check, 24).orElse(null);}
!{Diagram diagram = Diagram.of(check.worlds()).orElse(null);}
!{TellingBytes exhibit = story == null ? null : story.exhibit().orElse(null);}
@template.check(check = check, content = @`
  @if(audit.acceptance(check).isPresent())
    <p class="aside"><b>Accepted.</b> ${audit.acceptance(check).get()}</p>
  @endif
  @if(check.blame().isPresent())
    !{var blame = check.blame().get();}
    <p class="aside blame"><b>Blame: ${blame.cause().words()}</b> (${blame.hop()}). ${blame.explanation()}</p>
  @endif
  <pre class="command">${audit.replayCommand("report.json", check)}</pre>
  @if(check.explanation().conversation().isPresent())
    <details>
      <summary>The conversation, saved as ${ReportFolder.conversationFile(check).get()}</summary>
      <pre class="command">${check.explanation().conversation().get()}</pre>
    </details>
  @endif
  @if(story != null)
    <details open="${isFirst}">
      <summary>A trial that counted against the target</summary>
      @if(diagram != null)
        @template.graph(diagram)
      @endif
      @template.rounds(story)
      @if(exhibit != null)
        @template.bytes(exhibit)
      @endif
    </details>
  @endif
`)
