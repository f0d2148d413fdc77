@import org.meshaudit.reports.internal.RuleReport
@import org.meshaudit.reports.internal.Summary
@import org.meshaudit.reports.internal.page.Page
@param RuleReport findings
!{Summary summary = Summary.of(findings);}
@template.layout(headline = summary.headline(), content = @`
  @template.answers(summary.overview())
  @if(!findings.timeLine().tracks().isEmpty())
    @template.timeline(findings.timeLine())
  @endif
  <section id="checks">
    <h2>The evidence</h2>
    @for(RuleReport.Item item : findings.items())
      <article id="${Page.anchor(item.id())}">
        <div class="split">
          <div>
            <h3>${item.id()} @template.badge(item.verdict())</h3>
            <p>${item.description()}</p>
            @if(!item.finding().isEmpty())
              <p class="finding">${item.finding()}</p>
            @endif
          </div>
          <dl class="note">
            @for(var fact : Page.facts(item.brief()).entrySet())
              <dt>${fact.getKey()}</dt><dd>${fact.getValue()}</dd>
            @endfor
          </dl>
        </div>
      </article>
    @endfor
  </section>
  @template.about(summary, "How to read the verdict")
`)
