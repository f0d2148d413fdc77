@import java.util.List
@import org.meshaudit.games.internal.run.CheckResult
@import org.meshaudit.reports.internal.Numbers
@import org.meshaudit.reports.internal.page.HopRow
@import org.meshaudit.reports.internal.page.Page
@import org.meshaudit.reports.internal.page.Scale
@param List<CheckResult> checks
!{var chains = HopRow.chains(checks);}
!{Scale scale = Scale.of(chains.stream().flatMap(List::stream).map(HopRow::check).toList());}
@if(!chains.isEmpty())
  <details id="hybrids">
    <summary>The chain of hybrids</summary>
    <p class="note">The proof of confidentiality goes from b = 0 to b = 1 in hops. A hop's gap is the advantage of telling its two ends apart, and a hop that fails is a step that this target breaks.</p>
    @for(var chain : chains)
      <ol class="chain">
        @for(HopRow hop : chain)
          !{CheckResult check = hop.check();}
          <li class="hybrid">${hop.from()}</li>
          <li class="hop ${check.verdict().toString()}">
            <a href="#${Page.anchor(check.id())}">@template.badge(check.verdict())</a>
            @if(!check.searched().isEmpty())
              <small>no gap found in ${Numbers.counted(check.trials(), "trial")}</small>
            @elseif(!check.looks().isEmpty())
              @template.interval(check, scale)
              <small>gap ${Numbers.estimate(check.advantage().estimate())} in ${Numbers.interval(check.advantage())}</small>
            @endif
          </li>
        @endfor
        <li class="hybrid">${chain.get(chain.size() - 1).to()}</li>
      </ol>
    @endfor
  </details>
@endif
