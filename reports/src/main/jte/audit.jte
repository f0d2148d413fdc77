@import org.meshaudit.games.Verdict
@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.PublishedAudit
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.Summary
@import org.meshaudit.reports.internal.finding.Finding
@import org.meshaudit.reports.internal.gate.Gate
@param PublishedAudit audit
!{Summary summary = Summary.of(audit);}
!{var problems = audit.gate().map(Gate::problems).orElseGet(java.util.List::of);}
!{var played = audit.report().checks().stream().filter(check -> check.verdict() != Verdict.NOT_APPLICABLE).toList();}
@template.layout(headline = summary.headline(), content = @`
  @template.answers(summary.overview())
  @if(!problems.isEmpty())
    <section id="gate">
      <h2>What holds up the gate</h2>
      <ul>
        @for(Gate.Problem problem : problems)
          <li>${problem.message()}</li>
        @endfor
      </ul>
    </section>
  @endif
  @if(!summary.overview().findings().isEmpty())
    <section id="findings">
      <h2>Findings</h2>
      @for(Finding finding : summary.overview().findings())
        @template.finding(audit, finding)
      @endfor
    </section>
  @endif
  @if(!summary.overview().warnings().isEmpty())
    <section id="warnings">
      <h2>Warnings</h2>
      <ul>
        @for(String warning : summary.overview().warnings())
          <li>${warning}</li>
        @endfor
      </ul>
    </section>
  @endif
  @if(!audit.checks(Verdict.INCONCLUSIVE).isEmpty())
    <section id="undecided">
      <h2>Undecided</h2>
      @for(var cause : audit.undecided().entrySet())
        <div class="aside">
          <p>${cause.getKey()}</p>
          <p class="note">${cause.getValue()}</p>
        </div>
      @endfor
    </section>
  @endif
  @template.about(summary, "What a pass does not mean")
  @if(!played.isEmpty())
    <h2>The evidence</h2>
    @template.forest(audit, played)
    @template.hybrids(played)
    <details id="checks">
      <summary>Each check</summary>
      <p class="note">In each plot the band joins the intervals at each look, the line is the estimate and the dashes are epsilon.</p>
      @for(CheckResult check : played)
        @template.check(audit, check)
      @endfor
    </details>
  @endif
  <footer>Played in ${Numbers.exact(audit.report().elapsed().toMillis() / 100 / 10.0)} s on ${Numbers.counted(audit.report().threads(), "thread")}.@if(audit.report().survey().repeats()) The same target, options and seed give the same result.@endif</footer>
`)
