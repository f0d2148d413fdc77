@import org.meshaudit.reports.internal.Summary
@param Summary summary
@param String caveats
<div class="columns" id="about">
  <section>
    <h2>What was tested</h2>
    <dl>
      @for(Summary.Fact fact : summary.facts())
        <dt>${fact.name()}</dt><dd>${fact.value()}</dd>
      @endfor
    </dl>
  </section>
  @if(!summary.caveats().isEmpty())
    <section>
      <h2>${caveats}</h2>
      <ul>
        @for(String caveat : summary.caveats())
          <li>${caveat}</li>
        @endfor
      </ul>
    </section>
  @endif
</div>
