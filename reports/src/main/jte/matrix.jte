@import org.meshaudit.games.Verdict
@import org.meshaudit.reports.internal.SelftestMatrix
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.Summary
@import org.meshaudit.reports.internal.page.Page
@param SelftestMatrix matrix
!{Summary summary = Summary.of(matrix);}
@template.layout(headline = summary.headline(), content = @`
  @template.about(summary, "What a pass does not mean")
  @if(!matrix.problems().isEmpty())
    <section>
      <h2>Problems</h2>
      <ul>
        @for(String problem : matrix.problems())
          <li>${problem}</li>
        @endfor
      </ul>
    </section>
  @endif
  <section class="wide">
    <h2>Which check catches which flaw</h2>
    <p class="note">A filled cell is a catch: it holds the trials needed, in thousands if it ends in k. ${Page.sign(Verdict.PASS)} passed, ~ cut short, ? inconclusive, ${Page.sign(Verdict.NOT_APPLICABLE)} not tested, ${Page.sign(Verdict.KNOWN_LIMIT)} known limit. An empty cell did not run.</p>
    <div class="scroll" tabindex="0" role="region" aria-label="The matrix">
      <table class="matrix">
        <thead>
          <tr>
            <td></td>
            @for(String check : matrix.checks())
              <th scope="col"><span>${check}</span></th>
            @endfor
          </tr>
        </thead>
        <tbody>
          @for(SelftestMatrix.Row row : matrix.rows())
            <tr>
              <th scope="row"><a href="#${Page.anchor(row.target())}">${row.target()}</a>@if(!row.asExpected()) <b class="badge fail">wrong</b>@endif</th>
              @for(String check : matrix.checks())
                !{SelftestMatrix.Cell cell = row.cell(check).orElse(null);}
                @if(cell == null)
                  <td></td>
                @elseif(cell.verdict() == Verdict.FAIL)
                  <td class="caught" title="${check}: ${Numbers.counted(cell.trials(), "trial")}">${cell.trials() < 1000 ? Long.toString(cell.trials()) : Math.round(cell.trials() / 1000.0) + "k"}</td>
                @else
                  <td>${cell.cutShort() ? "~" : Page.sign(cell.verdict())}</td>
                @endif
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  </section>
  <section>
    <h2>The targets</h2>
    @for(SelftestMatrix.Row row : matrix.rows())
      <article id="${Page.anchor(row.target())}">
        <h3>${row.target()} <span class="badge ${row.asExpected() ? "pass" : "fail"}">${row.asExpected() ? "as expected" : "wrong"}</span> <small>${row.kind()}</small></h3>
        <p>${row.description()}</p>
        <p class="note">${row.outcome()}</p>
        @for(String blame : row.blame())
          <p class="note">Blame: ${blame}</p>
        @endfor
      </article>
    @endfor
  </section>
`)
