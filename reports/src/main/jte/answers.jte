@import org.meshaudit.reports.internal.Answer
@import org.meshaudit.reports.internal.Overview
@import org.meshaudit.reports.internal.Untested
@import org.meshaudit.reports.internal.page.Page
@param Overview overview
<table class="answers" id="answers">
  @for(Answer answer : overview.answers())
    <tr class="${answer.tone().toString()}">
      <th scope="row">${answer.name()}</th>
      <td class="state"><span aria-hidden="true">${Page.sign(answer.tone())}</span> ${answer.state()}</td>
      <td class="statement" colspan="${answer.effort().isEmpty() ? 2 : 1}">
        @if(!answer.claimed())<b class="tag">not claimed</b> @endif${answer.statement()}
        @for(Answer.Mend mend : answer.mends())
          <p class="mend"><a href="#${Page.anchor(mend.anchor())}">${mend.label()}</a>: ${mend.advice()}</p>
        @endfor
      </td>
      @if(!answer.effort().isEmpty())
        <td class="effort note">${answer.effort()}</td>
      @endif
    </tr>
  @endfor
</table>
@if(!overview.untested().isEmpty())
  <details id="untested">
    <summary>Not tested, and what would make it testable</summary>
    @for(Untested each : overview.untested())
      <div class="aside">
        <p>${each.why()}</p>
        <p class="note">${String.join(", ", each.names())}</p>
      </div>
    @endfor
  </details>
@endif
