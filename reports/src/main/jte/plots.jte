@import org.meshaudit.reports.internal.plot.PlotPage
@param PlotPage page
@template.layout(headline = page.headline(), content = @`
  @for(PlotPage.Section section : page.sections())
    <section>
      <h2>${section.title()}</h2>
      <p>${section.text()}</p>
      @if(!section.table().isEmpty())
        <div class="sideways" tabindex="0" role="region" aria-label="${section.title()}">
          <table class="figures">
            <tr>@for(String heading : section.table().get(0))<th scope="col">${heading}</th>@endfor</tr>
            @for(var row : section.table().subList(1, section.table().size()))
              <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
            @endfor
          </table>
        </div>
      @endif
      <div class="charts">
        @for(var chart : section.charts())
          @template.chart(chart)
        @endfor
      </div>
    </section>
  @endfor
`)
