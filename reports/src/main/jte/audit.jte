@import org.meshaudit.games.Verdict
@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.PublishedAudit
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.Summary
@import org.meshaudit.reports.internal.gate.Gate
@param PublishedAudit audit
!{var failures = audit.checks(Verdict.FAIL);}
!{var problems = audit.gate().map(Gate::problems).orElseGet(java.util.List::of);}
@template.layout(summary = Summary.of(audit), caveats = "What a pass does not mean", content = @`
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
  @template.properties(audit.report())
  @template.forest(audit)
  @if(!failures.isEmpty())
    <section id="failures">
      <h2>The failures</h2>
      @for(int i = 0; i < failures.size(); i++)
        @template.failure(audit = audit, check = failures.get(i), isFirst = i == 0)
      @endfor
    </section>
  @endif
  @template.hybrids(audit.report())
  @if(failures.size() < audit.report().checks().size())
    <section id="checks">
      <h2>${failures.isEmpty() ? "The checks" : "The other checks"}</h2>
      <p class="note">In each plot the band joins the intervals at each look, the line is the estimate and the dashes are epsilon.</p>
      @for(CheckResult check : audit.report().checks())
        @if(check.verdict() != Verdict.FAIL)
          @template.check(check = check, content = null)
        @endif
      @endfor
    </section>
  @endif
  <footer>Played in ${Numbers.exact(audit.report().elapsed().toMillis() / 100 / 10.0)} s on ${Numbers.counted(audit.report().threads(), "thread")}. The same target, options and seed give the same result.</footer>
`)
