@import org.meshaudit.games.PropertyOutcome
@import org.meshaudit.games.internal.run.Report
@import org.meshaudit.reports.internal.page.Page
@param Report report
<section id="properties">
  <h2>The properties</h2>
  <p class="note">Only claimed properties decide the verdict. Unbroken means that no check found an attack.</p>
  <table class="properties">
    @for(PropertyOutcome each : report.properties())
      <tr class="${Page.verdictOf(each).toString()}">
        <th scope="row">${each.property().toString()}</th>
        <td class="state"><span aria-hidden="true">${Page.sign(Page.verdictOf(each))}</span> ${each.state().toString()}@if(!each.claimed())<small>not claimed</small>@endif</td>
        <td>${each.property().description()}</td>
      </tr>
    @endfor
  </table>
</section>
