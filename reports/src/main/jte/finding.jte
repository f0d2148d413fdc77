@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.PublishedAudit
@import org.meshaudit.reports.internal.ReportFolder
@import org.meshaudit.reports.internal.finding.Finding
@import org.meshaudit.reports.internal.page.Diagram
@import org.meshaudit.reports.internal.page.Page
@import org.meshaudit.reports.internal.story.Story
@param PublishedAudit audit
@param Finding finding
!{CheckResult example = finding.example();}
!{Story story = Story.of(example, 24).orElse(null);}
!{Diagram diagram = Diagram.of(example.worlds()).orElse(null);}
<article class="found" id="${Page.anchor(finding.anchor())}">
  <h3>${finding.heading()} <small>${finding.property().toString()}${finding.claimed() ? "" : ", not claimed"}</small></h3>
  <p class="finding">${finding.weakness().gain()}</p>
  <p class="aside blame"><b>To mend it.</b> ${finding.weakness().mend()}</p>
  @if(finding.caution().isPresent())
    <p class="aside"><b>Warning.</b> ${finding.caution().get()}</p>
  @endif
  @if(audit.acceptance(finding).isPresent())
    <p class="aside"><b>Accepted.</b> ${audit.acceptance(finding).get()}</p>
  @endif
  <h4>What happened</h4>
  <p>${finding.happened()}</p>
  @if(example.explanation().conversation().isPresent())
    <figure>
      <figcaption>The conversation, shrunk and saved as ${ReportFolder.conversationFile(example).get()}</figcaption>
      <pre class="command">${example.explanation().conversation().get()}</pre>
    </figure>
  @endif
  @if(finding.blame().isPresent())
    !{var blame = finding.blame().get();}
    <p><b>Blame: ${blame.cause().words()}</b> (${blame.hop()}). ${blame.explanation()}</p>
  @endif
  @if(story != null)
    @if(story.exhibit().isPresent())
      @template.bytes(story.exhibit().get())
    @endif
    <details>
      <summary>The trial, shrunk, round by round</summary>
      @if(diagram != null)
        @template.graph(diagram)
      @endif
      @template.rounds(story)
    </details>
  @endif
  <p class="note">Failed:
    @for(int i = 0; i < finding.ids().size(); i++)
      <a href="#${Page.anchor(finding.ids().get(i))}">${finding.ids().get(i)}</a>${i + 1 < finding.ids().size() ? "," : ""}
    @endfor
  </p>
  <pre class="command">${audit.replayCommand("report.json", example)}</pre>
</article>
